import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Span } from '../../../../debrief/view/chart.ts';

/** The whole search plays in about a minute. */
const FRAMES = 400;
const FRAME_MILLISECONDS = 150;
const MINUTE = 60_000;

type Props = {
  span: Span;
  at: number;
  /** The moment in words. */
  shown: string;
  /** The times of the events, in order. */
  stops: number[];
  onMoment: (at: number) => void;
};

export function Player({ span: { from, to }, at, shown, stops, onMoment }: Props): JSX.Element {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    if (at >= to) return setPlaying(false);
    const next = Math.min(to, at + Math.ceil((to - from) / FRAMES));
    const timer = setTimeout(() => onMoment(next), FRAME_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [playing, at, from, to]);
  const toggle = (): void => {
    if (!playing && at >= to) onMoment(from);
    setPlaying(!playing);
  };
  const jump = (moment: number): void => {
    setPlaying(false);
    onMoment(Math.max(from, Math.min(to, moment)));
  };
  // Not `disabled`, which would take the focus from someone stepping through by keyboard.
  const step = (label: string, target: number | undefined): JSX.Element => (
    <button
      type="button"
      class="button"
      data-repeats
      aria-disabled={target === undefined}
      onClick={() => target !== undefined && jump(target)}
    >
      {label}
    </button>
  );
  const [first, last] = [Math.floor(from / MINUTE), Math.ceil(to / MINUTE)];
  return (
    <div class="search-player no-print">
      <button type="button" class="button primary" onClick={toggle}>
        {playing ? 'Ferma la ricerca' : 'Rivedi la ricerca'}
      </button>
      {step(
        'Evento precedente',
        stops.findLast((stop) => stop < at),
      )}
      {step(
        'Evento successivo',
        stops.find((stop) => stop > at),
      )}
      <input
        type="range"
        aria-label="Momento della ricerca"
        aria-valuetext={shown}
        min={0}
        max={last - first}
        value={(at >= to ? last : Math.floor(at / MINUTE)) - first}
        onInput={({ currentTarget }) => jump((first + currentTarget.valueAsNumber) * MINUTE)}
      />
    </div>
  );
}
