import type { JSX } from 'preact';
import { linesFor } from '../../../tools/dispatch/choice/allocate.ts';
import { activationNotes, draftNoteContext, type ActivationNote } from '../../../tools/dispatch/notes.ts';
import { teamCount } from '../../../tools/dispatch/wording.ts';
import { CopyButton } from '../../forms/CopyButton.tsx';
import { saveFile } from '../../shared/download.ts';
import { Disclosure } from './Disclosure.tsx';
import type { ResultProps } from './props.ts';

export function Notes({ notes }: { notes: ActivationNote[] }): JSX.Element {
  const save = ({ region, text }: ActivationNote): void =>
    saveFile(
      new File([`\ufeff${text}\n`], `nota-di-attivazione-${region.toLowerCase().replace(/\W+/g, '-')}.txt`, {
        type: 'text/plain',
      }),
    );
  return (
    <>
      <p class="hint">⚑ Il testo è nostro. Ogni nota contiene nomi e targhe della sua regione.</p>
      {notes.map((note) => (
        <Disclosure key={note.region} summary={`${note.region}: ${teamCount(note.teams.length)}`}>
          {() => (
            <>
              <div class="actions">
                <CopyButton text={note.text} name={note.region} />
                <button type="button" class="button" onClick={() => save(note)}>
                  Scarica
                </button>
              </div>
              <p class="dispatch-note">{note.text}</p>
            </>
          )}
        </Disclosure>
      ))}
    </>
  );
}

export function DraftNotes({ data, roster, allocation, scenario }: ResultProps): JSX.Element {
  const teams = linesFor(allocation, scenario.id).flatMap(({ chosen }) => chosen);
  if (teams.length === 0) return <p class="notice">Non parte nessuna squadra, quindi non ci sono note.</p>;
  return (
    <>
      <h3>Note di attivazione</h3>
      <Notes notes={activationNotes(teams, draftNoteContext(data, roster, scenario))} />
    </>
  );
}
