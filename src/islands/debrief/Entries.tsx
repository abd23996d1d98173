import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isWithdrawn } from '../../debrief/judge/timeline.ts';
import type { Row } from '../../debrief/types.ts';
import { countUntil } from '../../debrief/view/replay.ts';
import { describeRow } from '../../debrief/wording/entries.ts';
import { signed } from '../../debrief/wording/quantities.ts';
import { timeOf } from '../../diary/state.ts';
import { formatDate, formatNear, formatTime, formatZone } from '../../base/time.ts';
import { formatNumber } from '../../base/typed-values.ts';
import { Flag } from './Flag.tsx';
import { banded, Notes, Table, type TableRow } from './Table.tsx';

const PAGE = 20;

function entryRow(row: Row): TableRow {
  const { log, entry, clock } = row;
  const { label, text, lines, remarks } = describeRow(row);
  return {
    class: log.unverified ? 'flagged tone-danger' : undefined,
    cells: [
      <>
        <time>{formatTime(row)}</time>
        <Notes
          lines={[
            clock.offset !== 0 && `${formatNear(timeOf(log.state, entry), row)} ${signed(clock.offset)}`,
          ]}
        />
      </>,
      <>
        <b>{log.label}</b>
        <Notes lines={[`n. ${entry.seq} · ${entry.operator}`]} />
      </>,
      <>
        <b>{label}:</b> {isWithdrawn(row) ? <s>{text}</s> : text}
        <Notes lines={lines} />
        <Notes lines={remarks} tone="warning" />
      </>,
      <Flag about={`${log.label}, voce n. ${entry.seq}`} rows={[row]} />,
    ],
  };
}

/** A page of the timeline. During a replay it follows the latest entries. */
export function Entries({ rows, moment }: { rows: Row[]; moment?: number }): JSX.Element {
  const [turned, setTurned] = useState<{ rows: Row[]; moment?: number; page: number }>();
  const count = moment === undefined ? rows.length : countUntil(rows, moment);
  if (count === 0) return <p role="status">Nessuna voce corrisponde ai filtri e al momento scelti.</p>;
  const last = Math.ceil(count / PAGE) - 1;
  const page =
    turned?.rows === rows && turned.moment === moment ? turned.page : moment === undefined ? 0 : last;
  const [from, to] = [page * PAGE, Math.min(count, (page + 1) * PAGE)];
  const turn = (name: string, target: number): JSX.Element => (
    // Not `disabled`, which would drop the keyboard's focus on reaching the last page.
    <button
      type="button"
      class="button"
      aria-disabled={target === page}
      onClick={() => setTurned({ rows, moment, page: target })}
    >
      {name}
    </button>
  );
  return (
    <>
      <div class="heading-row">
        <p role={moment === undefined ? 'status' : undefined}>
          Voci da {formatNumber(from + 1)} a {formatNumber(to)} di {formatNumber(count)}
        </p>
        {last > 0 && (
          <div class="pager">
            {turn('Inizio', 0)}
            {turn('Prima', Math.max(0, page - 1))}
            {turn('Dopo', Math.min(last, page + 1))}
            {turn('Fine', last)}
          </div>
        )}
      </div>
      <Table
        label="Cronologia"
        class="entries"
        columns={['Ora', 'Postazione', 'Voce', '']}
        rows={banded(rows.slice(from, to), (row) => `${formatDate(row)} (${formatZone(row)})`, entryRow)}
      />
    </>
  );
}
