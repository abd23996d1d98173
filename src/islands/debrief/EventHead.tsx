import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import { isExample } from '../../debrief/example.ts';
import { eventName, eventTitle, headerOfDebrief } from '../../debrief/wording/event.ts';
import { MODE_NAMES } from '../../diary/describe.ts';
import { MODE_TONES } from '../../diary/mode.ts';
import { choose, clearDebrief } from '../../storage/debrief.ts';
import { writeDraft } from '../../storage/drafts.ts';
import { localNames } from '../../storage/local.ts';
import { FileButton } from '../shared/FileButton.tsx';
import { Confirm } from './Confirm.tsx';
import { FINDING_DRAFTS } from './FindingDialog.tsx';
import { Select } from './Select.tsx';

function startAfresh(): void {
  for (const name of localNames(FINDING_DRAFTS)) writeDraft(name, undefined);
  void clearDebrief();
}

export function EventHead({
  debrief,
  onFiles,
}: {
  debrief: Debrief;
  onFiles: (files: File[]) => void;
}): JSX.Element {
  const [clearing, setClearing] = useState(false);
  const { events, event, logs } = debrief;
  const header = logs.length > 0 && headerOfDebrief(debrief);
  return (
    <>
      <div class="event-head">
        <div>
          <h2>{header ? eventName(debrief) : 'Nessun diario utilizzabile'}</h2>
          {header && (
            <p class="muted">
              <span class={`chip tone-${MODE_TONES[header.mode]}`}>{MODE_NAMES[header.mode]}</span>{' '}
              {header.plan.title}
            </p>
          )}
        </div>
        <div class="actions no-print">
          <FileButton label="Aggiungi file" multiple onFiles={onFiles} />
          <button type="button" class="button" onClick={() => setClearing(true)}>
            Nuovo debriefing
          </button>
        </div>
      </div>
      {header && isExample(header) && (
        <p class="notice">
          <b>È un'esercitazione inventata:</b> fatti e tempi non sono reali. Per i tuoi diari scegli «Nuovo
          debriefing».
        </p>
      )}
      {events.length > 1 && (
        <Select
          label={`Evento da esaminare (i file ne contengono ${events.length})`}
          options={events.map(eventTitle)}
          index={events.indexOf(event!)}
          onChange={(index) =>
            choose(({ included = {} }) => ({
              event: events[index]!.header.id,
              // What was taken in by hand was taken into the other event.
              included: Object.fromEntries(Object.entries(included).filter(([, taken]) => !taken)),
            }))
          }
        />
      )}
      {clearing && (
        <Confirm
          title="Iniziare un nuovo debriefing?"
          verb="Cancella e ricomincia"
          onConfirm={startAfresh}
          onClose={() => setClearing(false)}
        >
          Da questo browser spariscono i file aggiunti, gli scarti degli orologi e le non conformità. I PDF
          originali restano dove sono. Se vuoi conservare il lavoro, crea prima il rapporto.
        </Confirm>
      )}
    </>
  );
}
