// What the diaries of an exercise's staff hold. The director and the observers are not posts of the plan.
import type { Named, StepRef, ValueType } from '../plan/types.ts';

export type Objective = { id: string; text: string };

export type Staff = { job: 'director' | 'observer'; objectives: Objective[] };

/** What sends an inject. Times are seconds on the exercise clock, which stops during a pause. */
export type Trigger =
  | { kind: 'time'; at: number }
  /** `delay` after someone does `step`. */
  | { kind: 'after'; step: StepRef; delay: number }
  /** When `step`, which an earlier inject expects, is still not done at that inject's deadline. */
  | { kind: 'late'; step: StepRef }
  | { kind: 'hand' };

/** A step that an inject calls for, with the plan's words, so that no reader needs the plan. */
export type ExpectedStep = {
  step: StepRef;
  text: string;
  option?: Named;
  values?: (Named & { type: ValueType; text: string })[];
};

export type ScriptedInject = {
  id: string;
  trigger: Trigger;
  /** A role's id, or the name of someone outside the plan. */
  from: string;
  /** A role's id. */
  to: string;
  channel: string;
  text: string;
  /** The name of the phase that this news opens. */
  opens?: string;
  expects: ExpectedStep[];
  /** An expected response in the director's own words. */
  response?: string;
  /** Seconds from the delivery within which the steps are expected. */
  within?: number;
  objective?: string;
  complication?: boolean;
};

/** `start` names the checklist at which the posts begin. */
export type Script = { name: string; briefing: string; start?: string; injects: ScriptedInject[] };

export type Rating = 'good' | 'improve' | 'neutral';

export type StaffBody =
  | { kind: 'script'; script: Script }
  /** An inject that the director adds to the script. */
  | { kind: 'unscripted'; inject: ScriptedInject }
  | { kind: 'clock'; action: 'start' | 'pause' | 'resume' }
  /** Moves every timed inject that is still to be delivered. */
  | { kind: 'shift'; seconds: number }
  /** It repeats the inject's words, with the roles' names, so that the log reads on its own. */
  | {
      kind: 'inject';
      inject: string;
      status: 'delivered' | 'skipped';
      from: string;
      to: string;
      channel: string;
      text: string;
    }
  /** `post` is a role's id. It and `objective` are empty for a remark on the whole exercise. */
  | { kind: 'observation'; post: string; objective: string; rating: Rating; text: string };

export const STAFF_KINDS: StaffBody['kind'][] = [
  'script',
  'unscripted',
  'clock',
  'shift',
  'inject',
  'observation',
];

export const RATING_NAMES: Record<Rating, string> = {
  good: 'Punto di forza',
  improve: 'Da migliorare',
  neutral: 'Solo un fatto',
};
