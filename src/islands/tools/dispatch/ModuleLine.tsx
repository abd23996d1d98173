import type { JSX } from 'preact';
import { formatNumber } from '../../../base/typed-values.ts';
import { isFinal, othersOf, reasonFor, whyChosen } from '../../../tools/dispatch/choice/reasons.ts';
import type { Departure, Line } from '../../../tools/dispatch/choice/types.ts';
import { Disclosure } from './Disclosure.tsx';
import type { ResultProps } from './props.ts';
import { TeamList, TeamRow } from './TeamRow.tsx';

type Props = ResultProps & { line: Line; onSwap: (team: Departure) => void; onAdd: (key: string) => void };

/** One module: who leaves, who stays, and why. */
export function ModuleLine({ data, allocation, line, onSwap, onAdd }: Props): JSX.Element {
  const { module, needed, missing, chosen, sentBefore, scene } = line;
  const summary = (
    <>
      {module}{' '}
      <span class={`chip tone-${missing > 0 ? 'danger' : 'ok'}`}>
        {chosen.length + sentBefore.length} su {needed}
        {missing > 0 && (missing === 1 ? ', ne manca 1' : `, ne mancano ${missing}`)}
      </span>{' '}
      <span class="hint">{data.modules.find(({ code }) => code === module)!.name}</span>
    </>
  );
  const contents = (): JSX.Element => {
    const others = othersOf(allocation, line);
    return (
      <>
        {sentBefore.length > 0 && <p>Già inviate: {sentBefore.map(({ id }) => id).join(', ')}.</p>}
        {chosen.length > 0 && <h4>Partono</h4>}
        <ul class="dispatch-list">
          {chosen.map((team) => (
            <TeamRow
              key={team.key}
              team={team}
              minutes={team.minutes}
              why={whyChosen(allocation, line, team)}
              action={{ text: 'Cambia', run: () => onSwap(team) }}
            />
          ))}
        </ul>
        <h4>Non scelte ({formatNumber(others.length)})</h4>
        <TeamList
          teams={others}
          row={(team) => {
            const reason = reasonFor(allocation, scene, team);
            const action = missing > 0 &&
              !isFinal(reason) && { text: 'Aggiungi', run: () => onAdd(team.key) };
            return (
              <TeamRow
                key={team.key}
                team={team}
                minutes={scene.minutesOf(team)}
                why={reason.text}
                action={action}
              />
            );
          }}
        />
      </>
    );
  };
  return <Disclosure summary={summary}>{contents}</Disclosure>;
}
