import type { JSX } from 'preact';
import { headerOf } from '../../debrief/files/events.ts';
import { formatStamp } from '../../base/time.ts';
import { STATUS_NAMES, type VerifiedFile } from '../../verify/verdict.ts';
import { Dialog } from '../shared/Dialog.tsx';

type Props = { files: VerifiedFile[]; onChoose: (file: VerifiedFile) => void; onClose: () => void };

/** The diaries of an archive or a message, each with its verdict. Only an intact one can be chosen. */
export function ChooseDiary({ files, onChoose, onClose }: Props): JSX.Element {
  return (
    <Dialog title="Quale diario?" onClose={onClose}>
      <div class="diary-card">
        {files.map((file) => {
          const { status, reason, diary } = file.verification;
          const header = headerOf(diary);
          return (
            <div class="card diary-card">
              <p class="fingerprint">{file.name}</p>
              {diary && header ? (
                <>
                  <p>
                    {header.event.name}. Voci: {diary.count}, l'ultima il {formatStamp(diary.entries.at(-1)!)}
                    .
                  </p>
                  <button type="button" class="button" onClick={() => onChoose(file)}>
                    Scegli: {header.role.name}
                  </button>
                </>
              ) : (
                <p class="notice tone-warning">
                  {status === 'intact'
                    ? 'È un rapporto di debriefing.'
                    : `${STATUS_NAMES[status]}. ${reason}`}
                </p>
              )}
            </div>
          );
        })}
      </div>
    </Dialog>
  );
}
