// What each post did about one delivered inject.
import { normalise } from '../../base/typed-values.ts';
import type { ExpectedStep } from '../../diary/staff.ts';
import { isRetracted, keyOf, OMITTED, textOf } from '../../diary/state.ts';
import type { EntryOf } from '../../diary/types.ts';
import { pausedSeconds, runningSeconds, type Pause } from '../../drill/directing/run.ts';
import { parseRef } from '../../plan/refs.ts';
import { postOf } from '../files/branches.ts';
import { doubtIfOpen, doubtsAmong, doubtsBetween, doubtsOfTiming } from '../judge/doubts.ts';
import type { LoggedStep, StepIndex } from '../judge/step-index.ts';
import type { Doubt, Log, Row } from '../types.ts';

/** These names appear in the JSON. `done` has no deadline to meet. */
export type ResponseOutcome =
  | 'in-time'
  | 'late'
  | 'done'
  | 'before'
  | 'partial'
  | 'not-done'
  | 'not-applicable'
  | 'ruled-out'
  | 'missing'
  | 'no-diary';

/** `seconds` is from the delivery, without the `paused` ones. */
export type Delay = { row: Row; seconds: number; paused: number; doubts: Doubt[] };

/** A choice or a value that the inject gave. Free text is never judged, since wording varies. */
export type Datum = { name: string; expected: string; recorded?: string; differs: boolean };

export type Response = {
  expected: ExpectedStep;
  /** Missing if the role has no diary. */
  log?: Log;
  outcome: ResponseOutcome;
  delay?: Delay;
  reason?: string;
  data: Datum[];
  doubts: Doubt[];
};

/** A delivered inject, and all that its responses are measured against. */
export type Delivery = { row: Row; within?: number; pauses: Pause<Row>[]; index: StepIndex };

export function delayOf({ row: from, pauses, index: { rowOf } }: Delivery, row: Row): Delay {
  const [early, late] = [Math.min(from.at, row.at), Math.max(from.at, row.at)];
  const boundaries = pauses
    .filter((pause) => pause.from.at < late && (pause.to?.at ?? Infinity) > early)
    .flatMap((pause) => (pause.to ? [pause.from, pause.to] : [pause.from]));
  // A console exported while open may lack a later pause, or the end of one.
  const { closed, entries } = from.log.state;
  const outlastsConsole = !closed && row.at > rowOf(from.log, entries.at(-1)!).at;
  return {
    row,
    seconds: runningSeconds(pauses, from.at, row.at),
    paused: pausedSeconds(pauses, early, late),
    doubts: doubtsAmong(
      ...doubtsOfTiming(from, row, rowOf),
      ...boundaries.flatMap((boundary) => doubtsBetween(from, boundary, rowOf)),
      outlastsConsole && 'diary-open',
    ),
  };
}

type ExpectedValue = NonNullable<ExpectedStep['values']>[number];

/** Every time that the post wrote a field, and what it wrote. A later inject may have it written again. */
function writings(
  { log, list, step }: LoggedStep,
  { id }: ExpectedValue,
  index: StepIndex,
): { row: Row; text: string }[] {
  return (log.state.byStep.get(keyOf({ phase: list.phase, step: step.id })) ?? [])
    .filter(
      (entry): entry is EntryOf<'value'> =>
        entry.kind === 'value' && entry.field === id && !isRetracted(log.state, entry),
    )
    .map((entry) => ({ row: index.rowOf(log, entry), text: textOf(log.state, entry) }));
}

function valueDatum(placed: LoggedStep, value: ExpectedValue, { index, row }: Delivery): Datum {
  const { name, type, text: expected } = value;
  const all = writings(placed, value, index);
  // What the field held at the delivery, and all that was written after it.
  const held = all
    .slice(
      Math.max(
        0,
        all.findLastIndex((each) => each.row.at < row.at),
      ),
    )
    .map(({ text }) => text);
  const spelt = (text: string): string | undefined =>
    type === 'text' ? text.toLowerCase() : normalise(type, text);
  const match = held.find((text) => spelt(text) === spelt(expected));
  const recorded = match ?? held.at(-1);
  return {
    name,
    expected,
    recorded,
    differs: recorded === undefined || (!match && type !== 'text' && recorded !== OMITTED),
  };
}

function dataOf(placed: LoggedStep, { option, values = [] }: ExpectedStep, delivery: Delivery): Datum[] {
  const chosen = placed.progress.mark?.option;
  const recorded = placed.step.parts.find((part) => part.kind === 'option' && part.id === chosen)?.text;
  return [
    ...(option ? [{ name: 'Scelta', expected: option.name, recorded, differs: chosen !== option.id }] : []),
    ...values.map((value) => valueDatum(placed, value, delivery)),
  ];
}

/** A step done before the inject is answered by the first new writing of a value that the inject gives. */
function answeringRow(
  placed: LoggedStep,
  { step, values = [] }: ExpectedStep,
  { index, row }: Delivery,
): Row {
  const tick = index.sent(step, postOf(placed.log)) ?? index.settled(placed)!;
  if (tick.at >= row.at) return tick;
  const later = values
    .flatMap((value) => writings(placed, value, index))
    .filter((each) => each.row.at >= row.at);
  return later.sort((a, b) => a.row.at - b.row.at)[0]?.row ?? tick;
}

function timedOutcome({ row, seconds }: Delay, delivery: Delivery): ResponseOutcome {
  if (Math.floor(row.at / 1000) < Math.floor(delivery.row.at / 1000)) return 'before';
  if (delivery.within === undefined) return 'done';
  return seconds > delivery.within ? 'late' : 'in-time';
}

function responseOfPost(expected: ExpectedStep, post: string, delivery: Delivery): Response {
  const { index } = delivery;
  const logs = index.logsOfPost(post);
  // Of a diary's branches, a signed one that settled the step speaks for the post.
  const copies = index
    .at(expected.step, post)
    .toSorted((a, b) => Number(a.log.unverified) - Number(b.log.unverified));
  const marked = copies.filter(({ log, progress: { mark } }) => mark && !log.overruled.has(mark));
  const placed = marked.find(({ progress }) => progress.status === 'done') ?? marked[0];
  if (!placed && copies.length > 0 && copies.every(({ progress }) => progress.applicability === 'ruled-out'))
    return {
      expected,
      log: copies[0]!.log,
      outcome: 'ruled-out',
      data: [],
      doubts: doubtsAmong(doubtIfOpen(logs)),
    };
  if (!placed) {
    const begun = copies.find(({ progress }) => !progress.mark && progress.items.size > 0);
    const doubts = doubtsAmong(doubtIfOpen(logs), logs[0]!.maybeOtherEvent && 'maybe-other-event');
    return { expected, log: begun?.log ?? logs[0], outcome: begun ? 'partial' : 'missing', data: [], doubts };
  }
  const { log, progress } = placed;
  if (progress.status === 'not-done' || progress.status === 'not-applicable')
    return { expected, log, outcome: progress.status, reason: progress.mark?.reason, data: [], doubts: [] };
  const delay = delayOf(delivery, answeringRow(placed, expected, delivery));
  const data = dataOf(placed, expected, delivery);
  const doubts = doubtsAmong(...delay.doubts, data.some(({ differs }) => differs) && doubtIfOpen(logs));
  return { expected, log: delay.row.log, outcome: timedOutcome(delay, delivery), delay, data, doubts };
}

/** One for each post of the step's role. */
export function responsesTo(expected: ExpectedStep, delivery: Delivery): Response[] {
  const posts = delivery.index.postsOf(parseRef(expected.step).role);
  if (posts.length === 0) return [{ expected, outcome: 'no-diary', data: [], doubts: [] }];
  return posts.map((post) => responseOfPost(expected, post, delivery));
}

export const fallsShort = ({ outcome, data }: Response): boolean =>
  ['partial', 'not-done', 'not-applicable', 'ruled-out', 'missing'].includes(outcome) ||
  data.some(({ differs }) => differs);
