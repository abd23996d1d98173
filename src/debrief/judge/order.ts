// Which steps have a stated sequence, and which were done against it.
import type { Snapshot } from '../../diary/types.ts';
import type { Step } from '../../plan/types.ts';
import { timeDeclaredIn } from '../clocks/declared-times.ts';
import type { Doubt, Row, RowOf } from '../types.ts';
import { doubtsAmong, doubtsBetween } from './doubts.ts';

/** "3" and "3 (seguito)" are action 3. "3° compito" and "3.a" only count the items of a list. */
const actionNumber = ({ source }: Step): number => Number(/^\d+(?=$| \()/.exec(source)?.[0]);

/**
 * Each step's place in the sequence that its document states. Steps that restate one action share a
 * place, because the order among them is the editor's. A conditional step comes when it comes.
 */
export function placesOf({ steps, ordered }: Snapshot): Map<Step, number> {
  if (ordered === false) return new Map();
  const placed = steps.flatMap((step) => {
    const place = ordered ? steps.findIndex(({ source }) => source === step.source) : actionNumber(step);
    return step.conditional || Number.isNaN(place) ? [] : [{ step, place }];
  });
  // Where the checklist departs from the document's numbers, following either is right.
  const agreed = placed.filter(({ place }, index) =>
    placed.every((other, at) => (at < index ? other.place <= place : other.place >= place)),
  );
  return new Map(agreed.map(({ step, place }) => [step, place]));
}

export type DoneStep = { step: Step; row: Row };

const isDeclared = ({ log, entry }: Row): boolean => !!timeDeclaredIn(log.state, entry);

/** The entries' numbers give the order even if the clock was set back. Only a declared time overrides them. */
const compareDone = ({ row: a }: DoneStep, { row: b }: DoneStep): number =>
  isDeclared(a) || isDeclared(b) ? a.at - b.at : a.entry.seq - b.entry.seq;

const longest = <T>(runs: T[][]): T[] =>
  runs.reduce((kept, run) => (run.length > kept.length ? run : kept), []);

/** The fewest steps that must be set aside for the rest to follow the sequence, and any doubt about it. */
export function outOfSequence(list: Snapshot, done: DoneStep[], rowOf: RowOf): Map<Step, Doubt[]> {
  const places = placesOf(list);
  const placed = done
    .filter(({ step }) => places.has(step))
    .sort((a, b) => places.get(a.step)! - places.get(b.step)! || compareDone(a, b));
  const runs: DoneStep[][] = [];
  for (const each of placed)
    runs.push([...longest(runs.filter((run) => compareDone(run.at(-1)!, each) <= 0)), each]);
  const kept = longest(runs);
  if (kept.length === placed.length) return new Map();
  const doubts = doubtsAmong(
    ...placed
      .filter(({ row }) => isDeclared(row) || row.rivals?.some(isDeclared))
      .flatMap((declared) => placed.flatMap(({ row }) => doubtsBetween(declared.row, row, rowOf))),
  );
  return new Map(placed.filter((each) => !kept.includes(each)).map(({ step }) => [step, doubts]));
}
