import type { Trigger } from '../diary/staff.ts';
import type { Named, StepRef } from '../plan/types.ts';

export type { Trigger };

/** A value that an inject gives, and the place in a checklist where it should be recorded. */
export type ExpectedValue = { step: StepRef; field: string; text: string };

/** One message of a script: who tells whom what, and what the plan then asks of the posts. */
export type Inject = {
  id: string;
  trigger: Trigger;
  /** A role's id, or the name of someone outside the plan, such as "Pilota". */
  from: string;
  /** A role's id. */
  to: string;
  channel: string;
  text: string;
  /** The phase that this news opens. */
  phase?: string;
  /** The steps that it calls for, of any role, in the order in which they are expected. */
  expects: StepRef[];
  /** Seconds from the inject within which those steps are expected. It is the exercise's limit, not the plan's. */
  within?: number;
  values: ExpectedValue[];
  /** The right alternative, for each expected step that has several. */
  options: { step: StepRef; option: string }[];
  /** The id of the objective that it tests. */
  objective?: string;
  complication?: boolean;
};

/** A made-up event, with the script that drives it. */
export type Scenario = Named & {
  plan: string;
  briefing: string;
  /** Where every post starts. */
  phase: string;
  variant: string | null;
  objectives: { id: string; text: string }[];
  injects: Inject[];
};

/** One entry of `dati/scenari/<plan>.json`. A public interface: add fields, never rename or remove one. */
export type PublishedScenario = Omit<Scenario, 'injects'> & {
  madeUp: true;
  /** `at` is seconds from the start, or null for an inject sent on a condition or by hand. */
  injects: (Inject & { at: number | null })[];
};

export function publishScenario(scenario: Scenario): PublishedScenario {
  const injects = scenario.injects.map((inject) => ({
    ...inject,
    at: inject.trigger.kind === 'time' ? inject.trigger.at : null,
  }));
  return { ...scenario, madeUp: true, injects };
}
