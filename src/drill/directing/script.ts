// Turns a scenario into the script that a director's diary carries.
import type { ExpectedStep, Objective, Script, ScriptedInject } from '../../diary/staff.ts';
import { parseRef, stepRef } from '../../plan/refs.ts';
import type { PlanData, Step, StepRef } from '../../plan/types.ts';
import type { Inject, Scenario } from '../scenario.ts';

/** All that a director prepares before opening the console. */
export type Exercise = { script: Script; objectives: Objective[] };

export const IMPROVISED: Exercise = {
  script: { name: 'Senza copione', briefing: '', injects: [] },
  objectives: [],
};

function stepOf(plan: PlanData, ref: StepRef, variant: string | null): Step | undefined {
  const { phase, role, step } = parseRef(ref);
  return plan.checklists
    .find((list) => list.phase === phase && list.role === role && [null, variant].includes(list.variant))
    ?.steps.find(({ id }) => id === step);
}

function expectedStep(ref: StepRef, step: Step | undefined, inject: Inject): ExpectedStep {
  const parts = step?.parts ?? [];
  const chosen = inject.options.find((each) => each.step === ref)?.option;
  const [option] = parts.flatMap((part) =>
    part.kind === 'option' && part.id === chosen ? [{ id: part.id, name: part.text }] : [],
  );
  const values = parts.flatMap((part) => {
    if (part.kind !== 'value') return [];
    const given = inject.values.find((each) => each.step === ref && each.field === part.id);
    return given ? [{ id: part.id, name: part.text, type: part.type, text: given.text }] : [];
  });
  return { step: ref, text: step?.text ?? ref, option, values: values.length > 0 ? values : undefined };
}

export function exerciseOf(scenario: Scenario, plan: PlanData): Exercise {
  const phaseName = (phase: string | undefined): string | undefined =>
    plan.phases.find(({ id }) => id === phase)?.name;
  const variantName = plan.variants.find(({ id }) => id === scenario.variant)?.name;
  const injects = scenario.injects.map((inject): ScriptedInject => {
    const { id, trigger, from, to, channel, text, within, objective, complication } = inject;
    return {
      ...{ id, trigger, from, to, channel, text, within, objective, complication },
      opens: phaseName(inject.phase),
      expects: inject.expects.map((ref) => expectedStep(ref, stepOf(plan, ref, scenario.variant), inject)),
    };
  });
  const start = [phaseName(scenario.phase), variantName].filter(Boolean).join(' · ');
  return {
    script: { name: scenario.name, briefing: scenario.briefing, start, injects },
    objectives: scenario.objectives,
  };
}

export type PlanStep = ExpectedStep & { phaseName: string };

/** Every step of the plan once, whatever its variant. */
export function stepsOfPlan(plan: PlanData): PlanStep[] {
  const steps = plan.phases.flatMap(({ id: phase, name: phaseName }) =>
    plan.checklists
      .filter((list) => list.phase === phase)
      .flatMap((list) =>
        list.steps.map(({ id, text }) => ({ step: stepRef(phase, list.role, id), text, phaseName })),
      ),
  );
  return [...new Map(steps.map((each) => [each.step, each])).values()];
}
