import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import type { Log } from '../../debrief/types.ts';
import {
  chartOf,
  MARK_NAMES,
  type Band,
  type Chart,
  type Lane,
  type Mark,
  type Span,
} from '../../debrief/view/chart.ts';
import { rowText } from '../../debrief/wording/entries.ts';
import { formatTime } from '../../base/time.ts';

// The style sheet gives the lanes' names the same heights.
const HEAD = 28;
const LANE = 44;
const REACH = 14;

const SHAPES: Record<Mark['kind'], string> = {
  step: 'M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  other: 'M-1.5-7h3v14h-3z',
  amended: 'M0-8l7 8-7 8-7-8z',
  problem: 'M0-8l8 14h-16z',
};

const percent = (fraction: number): string => `${(fraction * 100).toFixed(2)}%`;
const middle = (lane: number): number => HEAD + (lane + 0.5) * LANE;
const heightOf = (lanes: Lane[]): number => HEAD + lanes.length * LANE;

/** The common marks as strokes of one path, which a browser lays out far faster than thousands of shapes. */
const strokes = (lanes: Lane[], kind: Mark['kind'], length: number): string =>
  lanes
    .flatMap(({ marks }, lane) =>
      marks
        .filter((mark) => mark.kind === kind)
        .map(({ x }) => `M${(x * 1000).toFixed(1)} ${middle(lane) - length / 2}v${length}`),
    )
    .join('');

function drawing({ lanes, arrows, ticks }: Chart): JSX.Element {
  return (
    <g>
      {lanes.flatMap(({ bands }, lane) =>
        bands.map(({ from, to, tone }) => (
          <rect
            class={`lane-band tone-${tone}`}
            x={percent(from)}
            width={percent(to - from)}
            y={middle(lane) - 17}
            height={34}
            rx={5}
          />
        )),
      )}
      {lanes.flatMap(({ bands }, lane) =>
        bands
          .filter(({ pause }) => pause)
          .map(({ from, to, name }) => (
            <svg x={percent(from)} width={percent(to - from)} y={middle(lane) - 17} height={34}>
              <text class="lane-pause" x={6} y={21}>
                {name}
              </text>
            </svg>
          )),
      )}
      {ticks.map(({ x, label }, index) => (
        <g class={index % 2 ? 'lane-tick minor' : 'lane-tick'}>
          <line x1={percent(x)} x2={percent(x)} y1={HEAD - 4} y2="100%" />
          <text x={percent(x)} y={HEAD - 9}>
            {label}
          </text>
        </g>
      ))}
      {arrows.map(({ from, to, flagged }) => (
        <line
          class={flagged ? 'lane-link flagged' : 'lane-link'}
          x1={percent(from[0])}
          y1={middle(from[1])}
          x2={percent(to[0])}
          y2={middle(to[1])}
        />
      ))}
      <svg class="lane-marks" viewBox={`0 0 1000 ${heightOf(lanes)}`} preserveAspectRatio="none">
        <path class="others" d={strokes(lanes, 'other', 14)} />
        <path class="steps" d={strokes(lanes, 'step', 0.1)} />
      </svg>
      {lanes.flatMap(({ marks }, lane) =>
        marks
          .filter(({ kind }) => kind === 'amended' || kind === 'problem')
          .map(({ x, kind }) => <use href={`#segno-${kind}`} x={percent(x)} y={middle(lane)} />),
      )}
    </g>
  );
}

/**
 * A row for each phase, because a short phase's bar has no room for its name. The name starts where
 * the bar does, and moves left or wraps when it must.
 */
function Phases({ phases }: { phases: Band[] }): JSX.Element {
  return (
    <div class="lane-phases">
      {phases.map(({ from, to, tone, name }) => (
        <div
          class={`lane-phase tone-${tone}`}
          style={{ '--from': percent(from), '--length': percent(to - from) }}
        >
          <b>{name}</b>
        </div>
      ))}
    </div>
  );
}

type Props = { debrief: Debrief; span: Span; logs?: Log[]; moment?: number; onMoment: (at: number) => void };

/** One lane per post. The slider and the table beside it give the same by keyboard and in words. */
export function Lanes({ debrief, span, logs, moment, onMoment }: Props): JSX.Element {
  const chart = useMemo(() => chartOf(debrief, span, { logs, spots: 130 }), [debrief, span, logs]);
  const still = useMemo(() => drawing(chart), [chart]);
  const [pointed, setPointed] = useState<Mark>();
  const locate = ({
    currentTarget,
    clientX,
    clientY,
  }: JSX.TargetedMouseEvent<SVGSVGElement>): [number, Mark?] => {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const x = Math.min(1, Math.max(0, (clientX - left) / width));
    const marks = chart.lanes[Math.floor((clientY - top - HEAD) / LANE)]?.marks ?? [];
    const [nearest] = marks.toSorted((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x));
    return nearest && Math.abs(nearest.x - x) * width <= REACH
      ? [nearest.row.at, nearest]
      : [span.from + x * (span.to - span.from)];
  };
  const cursor =
    moment === undefined ? undefined : Math.min(1, Math.max(0, (moment - span.from) / (span.to - span.from)));
  return (
    <figure class="lanes">
      <Phases phases={chart.phases} />
      <div class="lane-names">
        {chart.lanes.map(({ log }) => (
          <b class={log.unverified ? 'toned tone-danger' : undefined} title={log.label}>
            {log.label}
          </b>
        ))}
      </div>
      <svg
        role="img"
        aria-label="Corsie delle postazioni nel tempo. Le stesse voci sono nella tabella che segue."
        height={heightOf(chart.lanes)}
        onClick={(event) => onMoment(Math.round(locate(event)[0]))}
        onPointerMove={(event) => setPointed(locate(event)[1])}
        onPointerLeave={() => setPointed(undefined)}
      >
        <defs>
          {Object.entries(SHAPES).map(([kind, path]) => (
            <path id={`segno-${kind}`} class={`mark-${kind}`} d={path} />
          ))}
        </defs>
        {still}
        {cursor !== undefined && (
          <>
            <rect
              class="lane-future"
              x={percent(cursor)}
              width={percent(1.01 - cursor)}
              y={HEAD}
              height={chart.lanes.length * LANE}
            />
            <line class="lane-cursor" x1={percent(cursor)} x2={percent(cursor)} y1={HEAD - 4} y2="100%" />
          </>
        )}
      </svg>
      <figcaption>
        <ul class="legend">
          {Object.entries(MARK_NAMES).map(([kind, name]) => (
            <li>
              <svg viewBox="-10 -10 20 20" aria-hidden="true">
                <use href={`#segno-${kind}`} />
              </svg>
              {name}
            </li>
          ))}
          {['Passaggio', 'Passaggio lento o anomalo'].map((name, flagged) => (
            <li>
              <svg viewBox="-10 -10 20 20" aria-hidden="true">
                <line class={flagged ? 'lane-link flagged' : 'lane-link'} x1={-10} x2={10} />
              </svg>
              {name}
            </li>
          ))}
        </ul>
        <p class="pointed">
          {pointed
            ? `${formatTime(pointed.row)} · ${pointed.row.log.label}${pointed.count > 1 ? ` (una di ${pointed.count} voci vicine)` : ''} · ${rowText(pointed.row)}`
            : 'Scegli un punto del grafico per vedere la situazione in quel momento.'}
        </p>
      </figcaption>
    </figure>
  );
}
