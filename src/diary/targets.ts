import { parseRef } from '../plan/refs.ts';
import { phaseStart, timeOf, type DiaryState } from './state.ts';
import { stepsOf } from './steps.ts';

/** A time limit as one post can see it. `from` and `metAt` are UTC milliseconds. */
export type Countdown = {
  name: string;
  within: number;
  from: number;
  metAt?: number;
  dropped: boolean;
  ruledOut: boolean;
};

/**
 * The targets of the phases opened. One that starts at another post's step is counted from the
 * opening of the phase here, since this device cannot know better; the debrief can.
 */
export function countdowns(state: DiaryState): Countdown[] {
  if (
    !state.openings.some(({ list }) =>
      list.steps.some(({ parts }) => parts.some(({ kind }) => kind === 'target')),
    )
  )
    return [];
  const steps = stepsOf(state);
  return steps.flatMap(({ list, step, progress: { mark, status, applicability } }) =>
    step.parts.flatMap((part) => {
      if (part.kind !== 'target') return [];
      const ref = parseRef(part.from ?? '');
      const own = steps.find(
        (each) => ref.role === each.list.role && ref.phase === each.list.phase && ref.step === each.step.id,
      );
      const start = own?.progress.mark ?? phaseStart(state, list.phase)!;
      return {
        name: part.text,
        within: part.within,
        from: timeOf(state, start).at,
        metAt: mark && status === 'done' ? timeOf(state, mark).at : undefined,
        dropped: !!mark && status !== 'done',
        ruledOut: !mark && applicability === 'ruled-out',
      };
    }),
  );
}
