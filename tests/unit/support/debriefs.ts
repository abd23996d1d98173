import { analyse } from '../../../src/debrief/analyse.ts';
import type { Choices, Source } from '../../../src/debrief/types.ts';
import { diaryOf, randomId } from '../../../src/diary/chain.ts';
import { headerFor, moveTo, snapshotOf } from '../../../src/diary/opening.ts';
import { draftOf, nextEntry, Recorder, type Input } from '../../../src/diary/recorder.ts';
import { apply, fold, type DiaryState } from '../../../src/diary/state.ts';
import type { Diary, Mode } from '../../../src/diary/types.ts';
import type { PlanData } from '../../../src/plan/types.ts';
import { after, dataOf } from './diaries.ts';

/** A diary as a verified file. */
export function sourceOf(diary: Diary, more: Partial<Source> = {}): Source {
  return {
    file: `${diary.count}.pdf`,
    sha256: randomId(),
    status: 'intact',
    statusName: '',
    reason: '',
    diary,
    signatures: [],
    ...more,
  };
}

/** Times are true seconds from the start. The device's clock runs `skew` seconds ahead. */
function writer(state: DiaryState, plan: PlanData, skew: number) {
  const post = {
    state,
    add(input: Input, seconds: number) {
      apply(state, nextEntry(state, draftOf(input, state.operator, after(seconds + skew)))!);
      return post;
    },
    move: (phase: string, seconds: number, variant = 'oltre-due') =>
      post.add(moveTo(snapshotOf(plan, state.header.role.id, phase, variant)!, state), seconds),
    tick: (step: string, seconds: number, more = {}) =>
      post.add({ kind: 'step', phase: state.current!.phase, step, status: 'done', ...more }, seconds),
    say: (text: string, seconds: number, more = {}) =>
      post.add({ kind: 'message', from: '', to: '', channel: '', text, ...more }, seconds),
    /** Corrects the latest entry. */
    amend: (change: object, seconds: number) =>
      post.add({ kind: 'correction', amends: state.entries.length, ...change } as Input, seconds),
    zero: (seconds: number) => post.add({ kind: 'zero' }, seconds),
    close: (seconds: number) => post.add({ kind: 'close', openSteps: [] }, seconds),
    /** The same chain, going on elsewhere. */
    fork: (otherSkew = skew) => writer(fold([...state.entries]), plan, otherSkew),
    diary: () => diaryOf([...state.entries]),
    file: (more: Partial<Source> = {}) => sourceOf(post.diary(), more),
  };
  return post;
}

export type TestPost = ReturnType<typeof writer>;

export function openPost(
  role: string,
  phase = 'allarme',
  {
    plan = dataOf('pea'),
    skew = 0,
    start = 0,
    event = 'prova',
    shared = true,
    mode = 'esercitazione' as Mode,
    variant = 'oltre-due',
  } = {},
) {
  const header = headerFor(plan, role, {
    id: randomId(),
    mode,
    event: { id: shared ? event : randomId(), name: event, shared },
  });
  const { state } = new Recorder(header, `Operatore ${role}`, after(start + skew));
  return writer(state, plan, skew).move(phase, start, variant);
}

export const debriefOf = (posts: (TestPost | Source)[], choices?: Choices) =>
  analyse(
    posts.map((post) => ('state' in post ? post.file() : post)),
    choices,
  );

/** The PEA, after `edit` has changed one checklist's steps in every variant. */
export function revisedPlan(
  phase: string,
  role: string,
  edit: (steps: PlanData['checklists'][0]['steps']) => typeof steps,
) {
  const plan = structuredClone(dataOf('pea'));
  for (const list of plan.checklists)
    if (list.phase === phase && list.role === role) list.steps = edit(list.steps);
  return { ...plan, hash: 'f'.repeat(64), version: 'Edizione 3' };
}
