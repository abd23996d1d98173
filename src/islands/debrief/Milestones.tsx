import type { JSX } from 'preact';
import type { Milestone, Verdict } from '../../debrief/judge/milestones.ts';
import { startText, targetText, TICK_CAVEAT, verdictText } from '../../debrief/wording/timings.ts';
import { doubtNote, markIfUncertain } from '../../debrief/wording/doubts.ts';
import { isUncertain } from '../../debrief/judge/doubts.ts';
import { formatDuration } from '../../base/time.ts';
import { Flag } from './Flag.tsx';
import { Notes } from './Table.tsx';

const TONES: Record<Verdict, string> = {
  aim: 'ok',
  within: 'ok',
  over: 'danger',
  'not-reached': 'danger',
  'no-start': 'notice',
  clock: 'warning',
};

function Gauge({ target: { within, aim }, seconds = 0 }: Milestone): JSX.Element {
  const at = (value: number): string =>
    `${(100 * Math.max(0, value)) / (1.15 * Math.max(within, seconds, 1))}%`;
  return (
    <svg class="gauge" height={36} aria-hidden="true">
      <rect class="track" width="100%" y={4} height={12} rx={6} />
      <rect width={at(seconds)} y={4} height={12} rx={6} />
      {Object.entries({ obiettivo: aim, limite: within }).map(
        ([name, value]) =>
          value !== undefined && (
            <>
              <line x1={at(value)} x2={at(value)} y1={0} y2={20} />
              <text x={at(value)} y={34} text-anchor={name === 'limite' ? 'middle' : 'end'}>
                {name}
              </text>
            </>
          ),
      )}
    </svg>
  );
}

export function Milestones({ milestones }: { milestones: Milestone[] }): JSX.Element | null {
  if (milestones.length === 0) return null;
  return (
    <>
      <h3>Traguardi</h3>
      <ul class="milestones">
        {milestones.map((each) => {
          const { target, step, seconds, start, reached } = each;
          const time = seconds === undefined ? '' : formatDuration(seconds);
          return (
            <li class={`card tone-${isUncertain(each) ? 'warning' : TONES[each.verdict]}`}>
              <div class="milestone-head">
                <p>
                  <b>{target.text}</b> <span class="muted">· {step.log.label}</span>
                </p>
                <Flag
                  about={target.text}
                  rows={[start, reached].filter((row) => !!row)}
                  text={`${target.text}: ${time ? markIfUncertain(time, each) : verdictText(each)}. ${targetText(each)}.`}
                />
              </div>
              <p>
                <strong class="figure">{time}</strong> <span class="chip">{verdictText(each)}</span>
              </p>
              <Notes lines={[doubtNote(each)]} tone="warning" />
              <Gauge {...each} />
              <Notes
                lines={[`${targetText(each)}. Fonte: ${target.source}`, `Si conta da: ${startText(each)}`]}
              />
            </li>
          );
        })}
      </ul>
      <p class="hint">{TICK_CAVEAT}</p>
    </>
  );
}
