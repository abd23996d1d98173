// What each post did with its checklists.
import { listsInForce } from '../../diary/steps.ts';
import type { Entry } from '../../diary/types.ts';
import { knowsLaterPhases, postOf } from '../files/branches.ts';
import type { Doubt, Log, Row } from '../types.ts';
import { decidesLater } from './cases.ts';
import { doubtIfOpen, doubtsAmong, isUncertain } from './doubts.ts';
import { outOfSequence } from './order.ts';
import { overtakenAmong, type Overtaken } from './overtaken.ts';
import { StepIndex, type LoggedStep } from './step-index.ts';
import { ownEntries } from './timeline.ts';

/**
 * `missed` has no mark and was due. `not-done` was declared so, with a reason. The last four have no
 * mark but are not omissions: the phase was left, nobody said whether the condition held, it was declared
 * not to, or another branch of the same diary settled it.
 */
export type Outcome =
  'done' | 'not-applicable' | 'not-done' | 'missed' | 'overtaken' | 'conditional' | 'ruled-out' | 'elsewhere';

export type JudgedStep = LoggedStep & {
  outcome: Outcome;
  /** The entry that settled it. */
  row?: Row;
  outOfOrder: boolean;
  /** The sub-items still open, when some were ticked. */
  openItems: string[];
  /** Why the outcome of a step with no mark, or the order of a done one, may be otherwise. */
  doubts: Doubt[];
};

export type Conduct = { log: Log; steps: JudgedStep[]; corrected: Row[]; late: Row[] };

function openItemsOf({ progress: { items }, step }: LoggedStep): string[] {
  if (items.size === 0) return [];
  return step.parts.flatMap((part) => (part.kind === 'item' && !items.has(part.id) ? [part.text] : []));
}

/** A step as its own diary has it. `overtaken` is undefined in a variant that the post has since left. */
function outcomeOf(
  placed: LoggedStep,
  overtaken: Overtaken | undefined,
  index: StepIndex,
): Pick<JudgedStep, 'outcome' | 'doubts'> {
  const { progress, log } = placed;
  if (progress.status !== 'open') return { outcome: progress.status, doubts: [] };
  if (progress.applicability === 'ruled-out') return { outcome: 'ruled-out', doubts: [] };
  if (progress.applicability === 'undecided') return { outcome: 'conditional', doubts: [] };
  if (!overtaken || overtaken.steps.includes(placed))
    return { outcome: 'overtaken', doubts: overtaken?.doubts ?? [] };
  const copies = index.logsOfPost(postOf(log)).filter((each) => each === log || !each.unverified);
  return { outcome: 'missed', doubts: doubtsAmong(doubtIfOpen(copies), ...overtaken.doubts) };
}

function judgeList(placed: LoggedStep[], index: StepIndex): JudgedStep[] {
  const { rowOf } = index;
  const { log, list } = placed[0]!;
  const overtaken = listsInForce(log.state).includes(list) ? overtakenAmong(placed, rowOf) : undefined;
  const steps = placed.map((each) => ({
    ...each,
    ...outcomeOf(each, overtaken, index),
    row: index.settled(each),
    openItems: openItemsOf(each),
  }));
  const done = steps.flatMap(({ step, row, outcome }) => (row && outcome === 'done' ? [{ step, row }] : []));
  const misplaced = outOfSequence(list, done, rowOf);
  return steps.map((each) => ({
    ...each,
    outOfOrder: misplaced.has(each.step),
    doubts: misplaced.get(each.step) ?? each.doubts,
  }));
}

const isOverruled = ({ log, progress: { mark } }: JudgedStep): boolean => !!mark && log.overruled.has(mark);

/** Whether another branch of the same diary knows better what became of the step. */
function isSettledElsewhere(step: JudgedStep, branches: Conduct[]): boolean {
  if (isOverruled(step)) return true;
  if (step.progress.status !== 'open') return false;
  return branches.some(({ log, steps }) => {
    const twin = steps.find(({ ref }) => ref === step.ref);
    if (twin && twin.progress.status !== 'open') return !isOverruled(twin);
    if (twin && decidesLater(twin, step)) return true;
    if (twin && decidesLater(step, twin)) return false;
    if (twin) {
      const keepsExcuse = step.outcome === 'overtaken' && knowsLaterPhases(step.log, log);
      return twin.outcome !== step.outcome && knowsLaterPhases(log, step.log) && !keepsExcuse;
    }
    // That branch withdrew the phase, or moved to a variant without the step.
    const { seq } = step.log.state.openings.findLast(({ list }) => list.phase === step.list.phase)!;
    return log.state.entries[seq - 1]?.hash === step.log.state.entries[seq - 1]?.hash;
  });
}

function conductOf(log: Log, index: StepIndex): Conduct {
  const own = index.steps.filter((each) => each.log === log);
  const lists = [...new Set(own.map(({ list }) => list))];
  const rowsOf = (test: (entry: Entry) => boolean): Row[] =>
    ownEntries(log)
      .filter(test)
      .map((entry) => index.rowOf(log, entry));
  return {
    log,
    steps: lists.flatMap((list) =>
      judgeList(
        own.filter((each) => each.list === list),
        index,
      ),
    ),
    corrected: rowsOf(({ seq }) => log.state.corrections.has(seq)),
    late: rowsOf(({ happened }) => !!happened),
  };
}

/** One for each of `logs`. A diary that the index leaves out has no steps. */
export function conductsOf(logs: Log[], index: StepIndex): Conduct[] {
  const conducts = logs.map((log) => conductOf(log, index));
  return conducts.map((conduct) => {
    const branches = conducts.filter(
      ({ log }) => log !== conduct.log && !log.unverified && postOf(log) === postOf(conduct.log),
    );
    const steps = conduct.steps.map((step): JudgedStep =>
      isSettledElsewhere(step, branches)
        ? { ...step, outcome: 'elsewhere', outOfOrder: false, doubts: [] }
        : step,
    );
    return { ...conduct, steps };
  });
}

/** The steps with one of these outcomes. Branches of one diary give a step once. */
export function stepsWith(conducts: Conduct[], ...outcomes: Outcome[]): JudgedStep[] {
  const seen = new Set<string>();
  return conducts
    .flatMap(({ steps }) => steps)
    .filter(({ log, ref, outcome }) => {
      const key = `${log.unverified ? log.source.sha256 : postOf(log)}/${ref}`;
      return outcomes.includes(outcome) && !seen.has(key) && seen.add(key);
    });
}

/** The steps that count as overtaken only on times that are in doubt. */
export const maybeMissed = (conducts: Conduct[]): JudgedStep[] =>
  stepsWith(conducts, 'overtaken').filter(isUncertain);

export type Counts = Record<
  'done' | 'notApplicable' | 'missed' | 'notDone' | 'overtaken' | 'outOfOrder' | 'corrected' | 'late',
  number
>;

export function countsOf({ steps, corrected, late }: Conduct): Counts {
  const count = (outcome: Outcome): number => steps.filter((step) => step.outcome === outcome).length;
  return {
    done: count('done'),
    notApplicable: count('not-applicable'),
    missed: count('missed'),
    notDone: count('not-done'),
    overtaken: count('overtaken'),
    outOfOrder: steps.filter((step) => step.outOfOrder).length,
    corrected: corrected.length,
    late: late.length,
  };
}
