import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Invitation } from '../../diary/invitation.ts';
import { exerciseOf, IMPROVISED, type Exercise } from '../../drill/directing/script.ts';
import { clockText } from '../../drill/directing/wording.ts';
import type { Scenario } from '../../drill/scenario.ts';
import { routes } from '../../plan/routes.ts';
import type { PlanData } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import type { Session } from '../../storage/session.ts';
import { Choices, ErrorText } from '../shared/fields.tsx';
import { settle } from '../shared/tapGuard.ts';
import { useDraft } from '../shared/useDraft.ts';
import { usePlan } from '../shared/usePlan.ts';
import { OpenStaffDiary } from './OpenStaffDiary.tsx';
import { PrintedScript, ScriptSheet } from './PrintedScript.tsx';
import { ScriptFile, type LoadedFile } from './ScriptFile.tsx';

type Props = { invitation: Invitation; onStart: (session: Session) => void };

/** Undefined while they load, null if they cannot be had. */
function useScenarios(plan: string): Scenario[] | null | undefined {
  const [scenarios, setScenarios] = useState<Scenario[] | null>();
  useEffect(() => {
    fetch(href(routes.scenarios(plan)))
      .then((response) => response.json())
      .then(setScenarios, () => setScenarios(null));
  }, [plan]);
  return scenarios;
}

function summaryOf({ script: { injects }, objectives }: Exercise): string {
  const times = injects.flatMap(({ trigger }) => (trigger.kind === 'time' ? [trigger.at] : []));
  const last = times.length > 0 ? ` Gli orari arrivano a ${clockText(Math.max(...times))}.` : '';
  return `Messaggi: ${injects.length}. Obiettivi: ${objectives.length}.${last}`;
}

function ChooseScript({
  plan,
  scenarios,
  invitation,
  onStart,
}: Props & { plan: PlanData; scenarios: Scenario[] }): JSX.Element {
  // A private script is not kept until the console holds it, so that deleting that diary leaves no copy.
  const [file, setFile] = useState<LoadedFile>();
  const [{ chosenId }, update] = useDraft('directed-script', { chosenId: '' });
  const offered = [
    ...scenarios.map((each) => ({
      id: `${plan.id}/${each.id}`,
      exercise: exerciseOf(each, plan),
      source: '',
    })),
    { id: 'none', exercise: IMPROVISED, source: '' },
    ...(file?.exercises ?? []).map((exercise, index) => ({
      id: `file-${index}`,
      exercise,
      source: `Da ${file!.name}. `,
    })),
  ];
  const chosen = offered.find(({ id }) => id === chosenId);
  const options = offered.map(({ id, exercise, source }) => ({
    id,
    name: exercise.script.name,
    hint:
      exercise === IMPROVISED
        ? 'Orologio, pause e messaggi scritti al momento.'
        : source + summaryOf(exercise),
  }));
  const { script, objectives } = chosen?.exercise ?? IMPROVISED;
  const cast = {
    roles: plan.roles.map(({ id, short }) => ({ id, name: short })),
    objectives,
    injects: script.injects,
  };
  return (
    <>
      <Choices
        legend="Scenario"
        value={chosenId}
        options={options}
        onChange={(id) => update({ chosenId: id })}
      />
      <ScriptFile
        plan={plan}
        onLoad={(loaded) => (setFile(loaded), update({ chosenId: 'file-0' }), settle())}
      />
      {chosen?.source && (
        <div class={`notice tone-${file!.notes.length > 0 ? 'notice' : 'ok'}`} role="status">
          <strong>Copione scelto: {script.name}.</strong> {summaryOf(chosen.exercise)}
          {file!.notes.map((note) => (
            <p>{note}</p>
          ))}
        </div>
      )}
      {script.injects.length > 0 && (
        <>
          <details>
            <summary>Leggi il copione</summary>
            <ScriptSheet script={script} cast={cast} />
          </details>
          <p>
            <button class="button" onClick={() => print()}>
              Stampa il copione
            </button>
          </p>
          <PrintedScript event={invitation.name} script={script} cast={cast} />
        </>
      )}
      {chosen && (
        <OpenStaffDiary
          invitation={invitation}
          staff={{ job: 'director', objectives }}
          script={script}
          label="Apri la console"
          onStart={onStart}
        />
      )}
    </>
  );
}

/** From the choice of a script to the open console. */
export function Prepare(props: Props): JSX.Element {
  const plan = usePlan(props.invitation.plan);
  const scenarios = useScenarios(props.invitation.plan);
  if (plan === null)
    return <ErrorText>Il piano non si carica. Controlla la rete e ricarica la pagina.</ErrorText>;
  if (!plan || scenarios === undefined) return <p>Carico gli scenari…</p>;
  return (
    <>
      {!scenarios && (
        <ErrorText>Gli scenari del sito non si caricano. Controlla la rete e ricarica la pagina.</ErrorText>
      )}
      <ChooseScript {...props} plan={plan} scenarios={scenarios ?? []} />
    </>
  );
}
