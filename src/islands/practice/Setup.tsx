import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { attemptsAt, bestOf } from '../../drill/practice/attempts.ts';
import { castOf, partOf } from '../../drill/practice/part.ts';
import { loadAttempts } from '../../storage/practice.ts';
import { counted } from '../../study/words.ts';
import { Choices, ErrorText } from '../shared/fields.tsx';
import { Select } from '../shared/Select.tsx';
import { settle } from '../shared/tapGuard.ts';
import { useAction } from '../shared/useAction.ts';
import { startGame, type Game, type Library } from './load.ts';
import { Unfinished } from './Unfinished.tsx';

const MODES = [
  { id: 'guided', name: 'Guidata', hint: 'Hai davanti la checklist vera.' },
  { id: 'memory', name: 'A memoria', hint: 'Scegli tu, ogni volta, la prossima azione.' },
];

type Props = { library: Library; onStart: (game: Game) => void };

export function Setup({ library: { plan, scenarios }, onStart }: Props): JSX.Element {
  const casts = useMemo(() => scenarios.map((scenario) => ({ scenario, cast: castOf(plan, scenario) })), []);
  const [attempts] = useState(() => loadAttempts(plan.id));
  const [asked] = useState(() =>
    plan.roles.find(({ id }) => id === new URLSearchParams(location.search).get('ruolo')),
  );
  const roles = plan.roles.filter((role) =>
    casts.some(({ cast }) => cast.some((each) => each.role === role)),
  );
  const [role, setRole] = useState(() =>
    [asked?.id, attempts.at(-1)?.role, roles[0]?.id].find((id) => roles.some((each) => each.id === id))!,
  );
  const [picked, setPicked] = useState<string>();
  const [mode, setMode] = useState(attempts.at(-1)?.guided === false ? 'memory' : 'guided');
  const { run, error } = useAction();
  useEffect(() => settle(), []);
  if (roles.length === 0) return <p class="notice">Questo piano non ha ancora scenari.</p>;

  const offered = casts.flatMap(({ scenario, cast }) => {
    const steps = cast.find((each) => each.role.id === role)?.steps;
    if (steps === undefined) return [];
    const own = attemptsAt(attempts, { scenario: scenario.id, role });
    const best = bestOf(own.filter(({ guided }) => guided === (mode === 'guided')));
    const record = best ? ` · il tuo migliore: ${best.right} su ${best.total}` : '';
    return [{ scenario, hint: `${counted(steps, 'passo', 'passi')}${record}` }];
  });
  const { scenario } = offered.find((each) => each.scenario.id === picked) ?? offered[0]!;
  const start = run(async () => onStart(await startGame(partOf(plan, scenario, role), mode === 'guided')));

  return (
    <form class="practice-setup" onSubmit={start}>
      {asked && !roles.includes(asked) && (
        <p class="notice">Nessuno scenario coinvolge ancora {asked.name}. Puoi provare un altro ruolo.</p>
      )}
      <Select label="Il tuo ruolo" value={role} options={roles} onChange={setRole} />
      <Choices
        legend="Scenario"
        value={scenario.id}
        onChange={setPicked}
        options={offered.map(({ scenario: { id, name }, hint }) => ({ id, name, hint }))}
      />
      <Choices legend="Modalità" value={mode} onChange={setMode} options={MODES} />
      <div class="notice tone-simulated">
        <strong class="callout-title">La situazione</strong> {scenario.briefing}
      </div>
      <ErrorText>{error}</ErrorText>
      <div class="actions">
        <button class="button primary">Inizia la simulazione</button>
      </div>
      <Unfinished plan={plan.id} />
    </form>
  );
}
