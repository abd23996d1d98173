import type { JSX } from 'preact';
import { describe } from '../../diary/describe.ts';
import { formatTime } from '../../base/time.ts';
import type { Session } from '../../storage/session.ts';
import { RestoredNotice } from '../diaries/RestoredNotice.tsx';
import type { Show } from './panel.ts';
import { reloadOnPurpose } from './useOnDuty.ts';

type Props = { session: Session; show: Show };

function StorageFailure({ session, show }: Props): JSX.Element {
  const { entries, error, needsReload, keptElsewhere } = session.$unsaved.get();
  const canReload = keptElsewhere || entries.length === 0;
  const reload = needsReload && canReload;
  return (
    <div class="notice tone-danger" role="alert">
      <strong>
        {entries.length > 0 ? `Voci non salvate: ${entries.length}.` : 'Diario letto dalla seconda copia.'}
      </strong>{' '}
      {!canReload && 'Sono solo in questa pagina: esportale prima di chiuderla o ricaricarla. '}
      {error} {canReload && 'Intanto puoi continuare: le voci sono tenute da parte, ed entrano nel PDF.'}
      <div class="shortcuts">
        {reload && (
          <button class="button primary" onClick={reloadOnPurpose}>
            Ricarica
          </button>
        )}
        <button class={reload ? 'button' : 'button primary'} onClick={() => session.retry()}>
          Riprova
        </button>
        <button class="button" onClick={() => show({ name: 'export' })}>
          Esporta
        </button>
      </div>
    </div>
  );
}

/** Whether the last entry is saved, and what to do if it is not. */
export function SaveStatus({ session, show }: Props): JSX.Element {
  const { state } = session;
  const { entries, error, refused } = session.$unsaved.get();
  const last = state.entries.at(-1)!;
  const { label, text } = describe(state, last);
  return (
    <>
      <RestoredNotice />
      {(entries.length > 0 || error) && <StorageFailure session={session} show={show} />}
      {refused.length > 0 && (
        <div class="notice tone-warning" role="alert">
          <strong>Voci non accettate, da riscrivere.</strong>
          {refused.map(({ entry, reason }) => (
            <p>
              {formatTime(entry)} «{describe(state, entry).text}»: {reason}
            </p>
          ))}
          <button class="button" onClick={() => session.dismissRefused()}>
            Le ho riscritte
          </button>
        </div>
      )}
      <p class={`last-entry tone-${entries.length > 0 ? 'danger' : 'ok'}`} role="status">
        <strong>
          {entries.length > 0 ? 'NON salvata' : 'Salvata'} n. {last.seq}
        </strong>{' '}
        {formatTime(last)} {label}: {text.slice(0, 120)}
      </p>
    </>
  );
}
