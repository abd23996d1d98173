import { useStore } from '@nanostores/preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { analyse } from '../../debrief/analyse.ts';
import { hasPersonalData } from '../../diary/chain.ts';
import { sourcesOf } from '../../verify/debrief-sources.ts';
import {
  $files,
  $saving,
  $unsaved,
  $work,
  loadDebrief,
  saveDebrief,
  type KeptFile,
} from '../../storage/debrief.ts';
import { $knownKeys } from '../../storage/known-keys.ts';
import { Check, ErrorText } from '../shared/fields.tsx';
import { FileButton } from '../shared/FileButton.tsx';
import { EventHead } from './EventHead.tsx';
import { Results } from './Results.tsx';
import { toolExamples, type ToolPlans } from './tools.ts';
import { useDrop } from './useDrop.ts';
import { useIntake, type Intake } from './useIntake.ts';

function Saving(): JSX.Element {
  const [saving, unsaved] = [useStore($saving), useStore($unsaved)];
  return unsaved ? (
    <div class="notice tone-danger saving" role="alert">
      <p>
        <b>Il lavoro non è salvato</b> e si perde se chiudi la pagina; puoi comunque creare il rapporto.{' '}
        {unsaved}
      </p>
      <button type="button" class="button" onClick={saveDebrief}>
        Riprova
      </button>
    </div>
  ) : (
    <p class="hint saving">{saving ? 'Salvo il lavoro…' : 'Il lavoro è salvato in questo browser.'}</p>
  );
}

function Workspace({ kept, intake }: { kept: KeptFile[]; intake: Intake }): JSX.Element {
  const [work, known] = [useStore($work), useStore($knownKeys)];
  // Off at every visit, because a debrief is often on a projector.
  const [personal, setPersonal] = useState(false);
  const sources = useMemo(() => sourcesOf(kept, known), [kept, known]);
  const debrief = useMemo(
    () => analyse(sources, { ...work.choices, personal }),
    [sources, work.choices, personal],
  );
  const sensitive = useMemo(
    () => sources.some(({ diary }) => diary && hasPersonalData(diary.entries)),
    [sources],
  );
  return (
    <>
      <EventHead debrief={debrief} onFiles={intake.addFiles} />
      {sensitive && (
        <Check checked={personal} onChange={setPersonal}>
          Mostra sullo schermo i dati personali
        </Check>
      )}
      <Results debrief={debrief} kept={kept} work={work} intake={intake} sensitive={sensitive} />
      <Saving />
    </>
  );
}

function Desk({ kept, toolPlans }: { kept: KeptFile[]; toolPlans: ToolPlans }): JSX.Element {
  const intake = useIntake();
  const { progress, outcome, error } = intake;
  const hovering = useDrop(intake.addFiles);
  return (
    <div class={hovering ? 'desk hovering' : 'desk'}>
      {kept.length > 0 ? (
        <Workspace kept={kept} intake={intake} />
      ) : (
        <div class="dropzone">
          <h2>Trascina qui i diari delle postazioni</h2>
          <p>
            PDF firmati, anche controfirmati, in busta .p7m, in un archivio .zip o in una PEC. I file restano
            su questo dispositivo: non viene caricato nulla.
          </p>
          <div class="actions">
            <FileButton label="Scegli i file" multiple primary onFiles={intake.addFiles} />
            <button type="button" class="button" onClick={() => intake.addExample()}>
              Prova con un esempio
            </button>
            {toolExamples(toolPlans).map((example) => (
              <button type="button" class="button" onClick={() => intake.addToolExample(example)}>
                {example.label}
              </button>
            ))}
          </div>
        </div>
      )}
      <div class={progress || error ? 'intake card' : 'visually-hidden'}>
        <p role="status">{progress?.text ?? outcome}</p>
        {progress && <progress aria-label={progress.text} value={progress.fraction} />}
        <ErrorText>{error}</ErrorText>
        {error && (
          <button type="button" class="button" onClick={intake.dismiss}>
            Chiudi
          </button>
        )}
      </div>
    </div>
  );
}

export function Debriefing({ toolPlans }: { toolPlans: ToolPlans }): JSX.Element {
  const kept = useStore($files);
  useLayoutEffect(() => void loadDebrief(), []);
  return kept ? <Desk kept={kept} toolPlans={toolPlans} /> : <p role="status">Apro il debriefing…</p>;
}
