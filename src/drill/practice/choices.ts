// From memory: what a trainee's choice writes in the diary.
import { HINTS, normalise } from '../../base/typed-values.ts';
import { written } from '../../diary/personal-text.ts';
import type { Input } from '../../diary/recorder.ts';
import type { DiaryState } from '../../diary/state.ts';
import type { EntryOf } from '../../diary/types.ts';
import type { Task } from './part.ts';
import { moveFor } from './situation.ts';

/** What the trainee first chose when this task was next. */
export const choiceFor = (state: DiaryState, { list, step }: Task): EntryOf<'choice'> | undefined =>
  state.entries
    .filter((entry) => entry.kind === 'choice')
    .find((entry) => entry.phase === list.phase && entry.step === step.id);

/** What the trainee enters with a step: its alternative, and its values by field. */
export type Filling = { option?: string; values?: Record<string, string> };

/** A right choice also does the step, unless there is something to fill in. */
export const isDoneByChoosing = ({ step }: Task, right: boolean): boolean =>
  right && !step.parts.some(({ kind }) => kind === 'option' || kind === 'value');

/** The entries that do a task. Throws, in words for the trainee, if the filling is incomplete or unreadable. */
export function perform({ list, step }: Task, { option, values = {} }: Filling): Input[] {
  const key = { phase: list.phase, step: step.id };
  if (!option && step.parts.some(({ kind }) => kind === 'option'))
    throw new Error('Scegli una delle alternative.');
  const recorded = step.parts.flatMap((part): Input[] => {
    const typed = part.kind === 'value' && values[part.id]?.trim();
    if (!typed) return [];
    const text = part.type === 'text' ? typed : normalise(part.type, typed);
    if (!text) throw new Error(`«${typed}» non si legge. ${HINTS[part.type as keyof typeof HINTS]}`);
    return [{ kind: 'value', ...key, field: part.id, ...written(text, part.personal) }];
  });
  return [...recorded, { kind: 'step', ...key, status: 'done', option }];
}

/** The entries that record a choice. */
export function choose(state: DiaryState, task: Task, text: string): Input[] {
  const { list, step } = task;
  const right = text === step.text;
  return [
    ...moveFor(task, state),
    { kind: 'choice', phase: list.phase, step: step.id, text, right },
    ...(isDoneByChoosing(task, right) ? perform(task, {}) : []),
  ];
}
