import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { describe } from '../../diary/describe.ts';
import { amendmentsFor } from '../../diary/rules.ts';
import { isRetracted, type DiaryState } from '../../diary/state.ts';
import { formatDate, formatIso, formatTime, formatZone } from '../../base/time.ts';
import type { Entry } from '../../diary/types.ts';
import type { Show } from './panel.ts';

type Props = { state: DiaryState; entry: Entry; saved: boolean; show: Show };

export function LogRow({ state, entry, saved, show }: Props): JSX.Element {
  const retracted = isRetracted(state, entry);
  const amendments = [entry, ...(state.details.get(entry.seq) ?? [])].map(
    ({ seq }) => state.corrections.get(seq)?.length ?? 0,
  );
  return useMemo(() => {
    const { label, text, lines, remarks, additions } = describe(state, entry);
    const action = retracted ? 'Ripristina' : 'Correggi';
    return (
      <li class={retracted ? 'entry is-retracted' : 'entry'}>
        <p class="entry-head">
          <b>n. {entry.seq}</b>{' '}
          <time dateTime={formatIso(entry)}>
            <b>{formatTime(entry)}</b> {formatDate(entry)} {formatZone(entry)}
          </time>
          {!saved && <span class="chip tone-danger">NON SALVATA</span>}
        </p>
        <p class="entry-text">
          <b>{label}</b> {text}
        </p>
        {additions.map((addition) => (
          <p class="entry-addition">{addition}</p>
        ))}
        <p class="entry-lines">{[...lines, entry.operator].join('\n')}</p>
        {remarks.length > 0 && <p class="entry-remarks">{remarks.join(' ')}</p>}
        {amendmentsFor(state, entry).length > 0 && (
          <button
            class="button quiet"
            aria-label={`${action} la voce n. ${entry.seq}`}
            onClick={() =>
              show(entry.kind === 'close' ? { name: 'reopen' } : { name: 'entry', seq: entry.seq })
            }
          >
            {action}
          </button>
        )}
      </li>
    );
  }, [entry, saved, state.closed, retracted, amendments.join()]);
}
