import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import { secondsBetween } from '../../debrief/judge/timeline.ts';
import type { Span } from '../../debrief/view/chart.ts';
import { standingsAt } from '../../debrief/view/replay.ts';
import { describeRow } from '../../debrief/wording/entries.ts';
import { formatDuration, formatNear, formatStamp } from '../../base/time.ts';
import { Notes } from './Table.tsx';

/** Whatever is on the chart plays in one minute. */
const FRAMES = 240;
const FRAME_MILLISECONDS = 250;

type Props = {
  debrief: Debrief;
  span: Span;
  moment?: number;
  onMoment: (at: number | undefined) => void;
  /** The chart, which goes between the controls and the posts' standings. */
  children: ComponentChildren;
};

function Standings({ debrief, moment }: { debrief: Debrief; moment: number }): JSX.Element {
  const now = debrief.stamp(moment);
  return (
    <ul class="standings" aria-label="Situazione delle postazioni">
      {standingsAt(debrief, moment).map(({ log, list, done, total, last, awaited }) => (
        <li class={`card tone-${list?.tone ?? 'neutral'}`}>
          <b>{log.label}</b> {list && <span class="chip">{list.phaseName}</span>}
          <Notes
            lines={[list ? `Passi fatti: ${done} su ${total}` : 'Non ha ancora aperto una checklist.']}
          />
          <Notes
            tone="danger"
            lines={awaited.map(
              (sent) => `Deve confermare a ${sent.log.label} da ${formatDuration(secondsBetween(sent, now))}`,
            )}
          />
          <p>{last && `${formatNear(last, now)} ${describeRow(last).label}: ${describeRow(last).text}`}</p>
        </li>
      ))}
    </ul>
  );
}

export function Replay({ debrief, span, moment, onMoment, children }: Props): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const at = moment ?? span.to;
  useEffect(() => {
    if (!playing) return;
    if (at >= span.to) return setPlaying(false);
    const next = Math.min(span.to, at + Math.ceil((span.to - span.from) / FRAMES));
    const timer = setTimeout(() => onMoment(next), FRAME_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [playing, at, span]);
  const toggle = (): void => {
    if (!playing && at >= span.to) onMoment(span.from);
    setPlaying(!playing);
  };
  const shown = formatStamp(debrief.stamp(at));
  return (
    <>
      <div class="replay">
        <button type="button" class="button" onClick={toggle}>
          {playing ? 'Pausa' : 'Riproduci'}
        </button>
        <input
          type="range"
          aria-label="Momento"
          aria-valuetext={shown}
          min={0}
          max={Math.floor(span.to / 1000) - Math.floor(span.from / 1000)}
          value={Math.floor(at / 1000) - Math.floor(span.from / 1000)}
          onInput={({ currentTarget }) =>
            onMoment((Math.floor(span.from / 1000) + currentTarget.valueAsNumber) * 1000 + 999)
          }
        />
      </div>
      {children}
      {moment !== undefined && (
        <>
          <div class="heading-row">
            <h3>Situazione al {shown}</h3>
            <button type="button" class="button quiet" onClick={() => onMoment(undefined)}>
              Torna alla fine
            </button>
          </div>
          <Standings debrief={debrief} moment={moment} />
        </>
      )}
    </>
  );
}
