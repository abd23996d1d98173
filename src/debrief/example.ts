// A made-up drill is a script, played through the same Recorder and rules as a real post's diary.
import { randomId } from '../diary/chain.ts';
import { headerFor, moveTo, snapshotOf } from '../diary/opening.ts';
import { Recorder, type Input } from '../diary/recorder.ts';
import { Refusal } from '../diary/rules.ts';
import { keyOf, stepAt, type DiaryState } from '../diary/state.ts';
import { openStepKeys } from '../diary/steps.ts';
import type { Diary, Header, Stamp } from '../diary/types.ts';
import type { PlanData } from '../plan/types.ts';

/** Times are true seconds from the drill's start. */
export type Action = { at: number; happened?: number } & (
  | { phase: string }
  | { done: string; option?: string }
  | { 'not-done': string; reason: string }
  | { 'not-applicable': string; reason: string }
  | { undo: string; reason: string }
  | { retime: string; to: number; reason: string }
  | { value: string; step: string; text: string }
  | { message: string; from?: string; to?: string; channel?: string }
  | { zero: true }
  | { close: true }
);

/** `clock` is how many seconds the post's device runs ahead. */
export type Post = { role: string; operator: string; clock: number; log: Action[] };

export type Example = {
  id: string;
  plan: string;
  name: string;
  start: Stamp;
  variant: string | null;
  posts: Post[];
};

export const EXAMPLES_PATH = '/dati/esempi/esercitazioni.json';

export const EXAMPLE_PREFIX = 'esempio-';
export const isExample = ({ event }: Header): boolean => event.id.startsWith(EXAMPLE_PREFIX);

export const exampleName = ({ name }: Example): string => `Esempio inventato: ${name}`;

/** An action that the diary refused, with its place in the script. */
export class ScriptError extends Error {
  readonly path: (string | number)[];

  constructor(message: string, path: (string | number)[]) {
    super(message);
    this.path = path;
  }
}

type Stage = { plan: PlanData; example: Example; state: DiaryState; stamp: (seconds: number) => Stamp };

function inputOf(action: Action, { plan, example, state, stamp }: Stage): Input {
  const phase = state.current?.phase ?? '';
  const known = (step: string, part?: string): { phase: string; step: string } => {
    const found = stepAt(state, { phase, step, seq: Infinity });
    if (!found) throw new Refusal(`The open checklist has no step "${step}"`);
    if (part && !found.parts.some((each) => 'id' in each && each.id === part))
      throw new Refusal(`The step "${step}" has no part "${part}"`);
    return { phase, step };
  };
  const tickOf = (step: string): number => {
    const tick = state.byStep.get(keyOf(known(step)))?.findLast(({ kind }) => kind === 'step');
    if (!tick) throw new Refusal(`The step "${step}" has no tick to correct`);
    return tick.seq;
  };
  if ('phase' in action) {
    const list = snapshotOf(plan, state.header.role.id, action.phase, example.variant);
    if (!list) throw new Refusal(`This role has no checklist for "${action.phase}" in this variant`);
    return moveTo(list, state);
  }
  if ('done' in action)
    return { kind: 'step', ...known(action.done, action.option), status: 'done', option: action.option };
  if ('not-done' in action)
    return { kind: 'step', ...known(action['not-done']), status: 'not-done', reason: action.reason };
  if ('not-applicable' in action)
    return {
      kind: 'step',
      ...known(action['not-applicable']),
      status: 'not-applicable',
      reason: action.reason,
    };
  if ('undo' in action)
    return { kind: 'correction', amends: tickOf(action.undo), change: 'retract', reason: action.reason };
  if ('retime' in action)
    return {
      kind: 'correction',
      amends: tickOf(action.retime),
      change: 'time',
      time: stamp(action.to),
      reason: action.reason,
    };
  if ('value' in action)
    return { kind: 'value', ...known(action.step, action.value), field: action.value, text: action.text };
  if ('message' in action) {
    const { message: text, from = '', to = '', channel = '' } = action;
    return { kind: 'message', from, to, channel, text };
  }
  return 'zero' in action ? { kind: 'zero' } : { kind: 'close', openSteps: openStepKeys(state) };
}

/** The posts' diaries, as a new event each time. Throws a ScriptError. */
export function playExample(example: Example, plan: PlanData): Diary[] {
  const event = { id: EXAMPLE_PREFIX + randomId(), name: exampleName(example), shared: true };
  return example.posts.map(({ role, operator, clock, log }, post) => {
    const stamp = (seconds: number): Stamp => ({
      ...example.start,
      at: example.start.at + (seconds + clock) * 1000,
    });
    const header = headerFor(plan, role, { id: randomId(), mode: 'esercitazione', event });
    const recorder = new Recorder(header, operator, stamp(log[0]?.at ?? 0));
    for (const [index, action] of log.entries()) {
      try {
        if (action.at < (log[index - 1]?.at ?? 0)) throw new Refusal('It comes before the line above');
        const input = inputOf(action, { plan, example, state: recorder.state, stamp });
        const happened = action.happened === undefined ? undefined : stamp(action.happened);
        if (!recorder.add({ ...input, happened }, stamp(action.at)))
          throw new Refusal('The diary already says this');
      } catch (error) {
        throw error instanceof Refusal
          ? new ScriptError(error.message, ['posts', post, 'log', index])
          : error;
      }
    }
    return recorder.diary;
  });
}
