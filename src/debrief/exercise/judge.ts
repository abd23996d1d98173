// A directed exercise: each inject against what the posts did, and the observations, objective by objective.
import type { Objective } from '../../diary/staff.ts';
import type { Entry } from '../../diary/types.ts';
import { runOf, type Pause, type Run, type RunInject } from '../../drill/directing/run.ts';
import type { Cast } from '../../drill/directing/wording.ts';
import { postOf } from '../files/branches.ts';
import { doubtIfOpen, doubtsAmong } from '../judge/doubts.ts';
import { StepIndex } from '../judge/step-index.ts';
import { isWithdrawn, ownEntries } from '../judge/timeline.ts';
import type { Doubt, Log, Row, RowOf } from '../types.ts';
import { delayOf, fallsShort, responsesTo, type Delay, type Delivery, type Response } from './responses.ts';

/** These names appear in the JSON. */
export type InjectVerdict = 'met' | 'late' | 'incomplete' | 'before' | 'not-judged' | 'skipped' | 'not-sent';

export type JudgedInject = RunInject<Row> & {
  /** The director's diary, and what names this inject's roles and steps. */
  log: Log;
  cast: Cast;
  run: Run<Row>;
  verdict: InjectVerdict;
  responses: Response[];
  /** The last of the expected steps, if every post with a diary did them all. */
  completed?: Delay;
  /** Where no step is expected: the addressee's next entry, which may or may not be about the inject. */
  nextEntry?: Delay;
  doubts: Doubt[];
};

/** `objective` is missing in the last group, which holds whatever has none. */
export type ObjectiveResult = { objective?: Objective; injects: JudgedInject[]; observations: Row[] };

export type DirectedExercise = {
  injects: JudgedInject[];
  pauses: Pause<Row>[];
  objectives: ObjectiveResult[];
};

export const isPost = ({ state }: Log): boolean => !state.header.staff;

const isInForce = (row: Row): boolean => !isWithdrawn(row) && !row.log.overruled.has(row.entry);

const ACTIONS: Entry['kind'][] = ['step', 'message', 'note', 'value', 'form', 'checklist', 'case'];

function verdictOf(responses: Response[]): InjectVerdict {
  const outcomes = responses.map(({ outcome }) => outcome).filter((outcome) => outcome !== 'no-diary');
  if (outcomes.length === 0) return 'not-judged';
  if (responses.some(fallsShort)) return 'incomplete';
  if (outcomes.includes('late')) return 'late';
  return outcomes.every((outcome) => outcome === 'before') ? 'before' : 'met';
}

type Judgement = Pick<JudgedInject, 'verdict' | 'responses' | 'completed' | 'nextEntry' | 'doubts'>;

function judgeDelivery({ inject }: RunInject<Row>, delivery: Delivery, timeline: Row[]): Judgement {
  if (inject.expects.length === 0) {
    const next = timeline.find(
      (row) =>
        row.at >= delivery.row.at &&
        row.log.role === inject.to &&
        delivery.index.logs.includes(row.log) &&
        ACTIONS.includes(row.entry.kind) &&
        isInForce(row),
    );
    const nextEntry = next && delayOf(delivery, next);
    return { verdict: 'not-judged', responses: [], nextEntry, doubts: nextEntry?.doubts ?? [] };
  }
  const responses = inject.expects.flatMap((expected) => responsesTo(expected, delivery));
  const delays = responses.filter(({ log }) => log).map(({ delay }) => delay);
  const completed = delays.every((delay) => !!delay)
    ? delays.sort((a, b) => a.row.at - b.row.at).at(-1)
    : undefined;
  return {
    verdict: verdictOf(responses),
    responses,
    completed,
    doubts: doubtsAmong(...responses.flatMap(({ doubts }) => doubts)),
  };
}

type DirectorDiary = { logs: Log[]; run: Run<Row> };

/** Each director's diary, with its branches joined. An altered copy never competes with a signed one. */
function consolesOf(logs: Log[], rowOf: RowOf): DirectorDiary[] {
  const directors = logs.filter(({ state }) => state.header.staff?.job === 'director');
  const consoles = [...new Set(directors.map(postOf))].map((post) => {
    const copies = directors.filter((log) => postOf(log) === post);
    const signed = copies.filter(({ unverified }) => !unverified);
    const own = signed.length > 0 ? signed : copies.slice(0, 1);
    const rows = own.flatMap((log) => ownEntries(log).map((entry) => rowOf(log, entry))).filter(isInForce);
    // Within one chain the entries' numbers give the order. Between branches only the time can.
    return { logs: own, run: runOf(own.length > 1 ? rows.sort((a, b) => a.at - b.at) : rows) };
  });
  // One that was opened with the wrong script, and left before the start, directed nothing.
  const started = consoles.filter(({ run }) => run.start);
  return started.length > 0 ? started : consoles;
}

function judgeConsole(
  { logs: copies, run }: DirectorDiary,
  logs: Log[],
  timeline: Row[],
  rowOf: RowOf,
): JudgedInject[] {
  const log = copies[0]!;
  const { plan, staff } = log.state.header;
  const posts = logs.filter(
    (each) => isPost(each) && !each.mistaken && each.state.header.plan.id === plan.id,
  );
  const index = new StepIndex(posts, rowOf);
  const cast = {
    roles: plan.roles,
    objectives: staff!.objectives,
    injects: run.injects.map(({ inject }) => inject),
  };
  return run.injects.map((item) => {
    const { status, settled, inject } = item;
    const judgement: Judgement =
      status === 'delivered'
        ? judgeDelivery(item, { row: settled!, within: inject.within, pauses: run.pauses, index }, timeline)
        : {
            verdict: settled ? 'skipped' : 'not-sent',
            responses: [],
            doubts: doubtsAmong(!settled && doubtIfOpen(copies)),
          };
    return { ...item, log, cast, run, ...judgement };
  });
}

/** Two scripts may give one id to different objectives, so diaries agree on an objective by its words. */
const objectiveText = ({ state }: Log, id: string | undefined): string | undefined =>
  state.header.staff?.objectives.find((each) => each.id === id)?.text;

/** Undefined if no director or observer has a diary in the event. */
export function judgeExercise(logs: Log[], timeline: Row[], rowOf: RowOf): DirectedExercise | undefined {
  if (logs.every(isPost)) return undefined;
  const consoles = consolesOf(logs, rowOf);
  const injects = consoles.flatMap((each) => judgeConsole(each, logs, timeline, rowOf));
  const observations = timeline.filter((row) => row.entry.kind === 'observation' && isInForce(row));
  const observers = logs.filter(({ state }) => state.header.staff?.job === 'observer');
  const declared = [
    ...consoles.map((each) => each.logs[0]!),
    ...observers,
    ...observations.map(({ log }) => log),
  ].flatMap(({ state }) => state.header.staff?.objectives ?? []);
  const distinct = declared.filter(({ text }, at) => declared.findIndex((each) => each.text === text) === at);
  const objectives = [...distinct, undefined].map((objective) => ({
    objective,
    injects: injects.filter(({ log, inject }) => objectiveText(log, inject.objective) === objective?.text),
    observations: observations.filter(
      ({ log, entry }) =>
        entry.kind === 'observation' && objectiveText(log, entry.objective) === objective?.text,
    ),
  }));
  return {
    injects,
    pauses: consoles.flatMap(({ run }) => run.pauses),
    objectives: objectives.filter(
      (each) => each.objective || each.injects.length + each.observations.length > 0,
    ),
  };
}
