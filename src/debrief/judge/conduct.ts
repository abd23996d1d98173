// What each post did with its checklists.
import { itemsOf } from '../../diary/steps.ts';
import type { Entry } from '../../diary/types.ts';
import type { Tone } from '../../plan/types.ts';
import type { Log, Row } from '../types.ts';
import { StepIndex, type LoggedStep } from './step-index.ts';
import { isCorrected, isLate, ownEntries } from './timeline.ts';

/**
 * `missed` has no mark and was due. `not-done` was declared so, with a reason. The last three have no
 * mark but are not omissions: the phase was left, the condition may not have held, or another diary of
 * the same role settled it.
 */
export type Outcome =
  'done' | 'not-applicable' | 'not-done' | 'missed' | 'overtaken' | 'conditional' | 'elsewhere';

export type JudgedStep = LoggedStep & {
  outcome: Outcome;
  /** The entry that settled it. */
  row?: Row;
  outOfOrder: boolean;
  /** The sub-items still open, when some were ticked. */
  openItems: string[];
};

export type Conduct = { log: Log; steps: JudgedStep[]; corrected: Row[]; late: Row[] };

const GRAVITY: Tone[] = ['neutral', 'notice', 'warning', 'danger'];

/** Whether an open step was left behind by a change of phase, and not skipped while the phase ran. */
function isOvertaken({ log: { state }, list, step }: LoggedStep, siblings: LoggedStep[]): boolean {
  const later = state.openings.slice(
    state.openings.findLastIndex((each) => each.list.phase === list.phase) + 1,
  );
  if (later.length === 0) return false;
  // A phase left with nothing ticked was opened by mistake, or only to read it.
  if (siblings.every(({ progress }) => !progress.mark && progress.items.size === 0)) return true;
  if (!later.some((each) => GRAVITY.indexOf(each.list.tone) > GRAVITY.indexOf(list.tone))) return false;
  // A receipt or a conditional step comes when it comes, so it does not show that the post had moved on.
  return !siblings
    .slice(siblings.findIndex((each) => each.step === step) + 1)
    .some(
      (each) =>
        each.list === list && each.progress.status === 'done' && !each.step.answers && !each.step.conditional,
    );
}

function outcomeOf(placed: LoggedStep, siblings: LoggedStep[], index: StepIndex): Outcome {
  const { progress, step, log, list, ref } = placed;
  if (progress.status !== 'open') return progress.status;
  if (index.at(ref).some((each) => !each.log.unverified && each.progress.status !== 'open'))
    return 'elsewhere';
  if (step.conditional && progress.items.size === 0) return 'conditional';
  const inForce = log.state.openings.findLast((each) => each.list.phase === list.phase)?.list;
  return list !== inForce || isOvertaken(placed, siblings) ? 'overtaken' : 'missed';
}

/** The fewest steps that must be set aside for the rest to follow the checklist's order. */
function outOfOrder(steps: JudgedStep[], before: (a: Row, b: Row) => boolean): JudgedStep[] {
  const runs: JudgedStep[][] = [];
  const longest = (candidates: JudgedStep[][]): JudgedStep[] =>
    candidates.reduce((kept, run) => (run.length > kept.length ? run : kept), []);
  for (const step of steps)
    runs.push([...longest(runs.filter((run) => before(run.at(-1)!.row!, step.row!))), step]);
  const kept = longest(runs);
  return steps.filter((step) => !kept.includes(step));
}

function conductOf(log: Log, index: StepIndex): Conduct {
  const own = index.steps.filter((each) => each.log === log);
  const steps = own.map((placed): JudgedStep => {
    const { progress, step, list } = placed;
    const open = progress.items.size > 0 ? itemsOf(step).filter((id) => !progress.items.has(id)) : [];
    return {
      ...placed,
      outcome: outcomeOf(
        placed,
        own.filter((each) => each.list.phase === list.phase),
        index,
      ),
      row: progress.mark && index.rowOf(log, progress.mark),
      outOfOrder: false,
      openItems: step.parts.flatMap((part) =>
        part.kind === 'item' && open.includes(part.id) ? [part.text] : [],
      ),
    };
  });
  // The sequence gives the order even if the clock was set back. Only a declared time overrides it.
  const declared = (row: Row): boolean => isLate(row) || isCorrected(row);
  const before = (a: Row, b: Row): boolean =>
    declared(a) || declared(b) ? a.at <= b.at : a.entry.seq < b.entry.seq;
  for (const list of new Set(steps.map((each) => each.list))) {
    const done = steps.filter(
      (each) => each.list === list && each.outcome === 'done' && !each.step.conditional,
    );
    for (const step of outOfOrder(done, before)) step.outOfOrder = true;
  }
  const rows = (test: (entry: Entry) => boolean): Row[] =>
    ownEntries(log)
      .filter(test)
      .map((entry) => index.rowOf(log, entry));
  return {
    log,
    steps,
    corrected: rows(({ seq }) => log.state.corrections.has(seq)),
    late: rows(({ happened }) => !!happened),
  };
}

export const conductsOf = (index: StepIndex): Conduct[] => index.logs.map((log) => conductOf(log, index));

/** The steps with one of these outcomes. Branches of one diary give a step once. */
export function stepsWith(conducts: Conduct[], ...outcomes: Outcome[]): JudgedStep[] {
  const seen = new Set<string>();
  return conducts
    .flatMap(({ steps }) => steps)
    .filter(({ log, ref, outcome }) => {
      const key = `${log.unverified ? log.source.sha256 : log.state.header.id}/${ref}`;
      return outcomes.includes(outcome) && !seen.has(key) && seen.add(key);
    });
}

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
