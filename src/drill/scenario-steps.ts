// Reads what an inject expects (steps, alternatives and values) and finds each in the plan.
import { normalise } from '../base/typed-values.ts';
import { stepRef } from '../plan/refs.ts';
import type { PlanData, Step, StepRef } from '../plan/types.ts';
import { MESSAGES, type Message } from './scenario-messages.ts';
import type { Source } from './scenario-source.ts';
import type { ExpectedValue, Inject } from './scenario.ts';

/** `phase` is the one that a step written as `role/step` belongs to. */
export type Setting = { plan: PlanData; variant: string | null; phase: string };

/** A step of the plan, and the place in the file that names it. */
export type NamedStep = { ref: StepRef; phase: string; step: Step; source: Source };

export const idsOf = (list: { id: string }[]): string[] => list.map(({ id }) => id);

const optionsOf = (step: Step): string[] =>
  step.parts.flatMap((part) => (part.kind === 'option' ? [part.id] : []));

export function findStep(written: string, source: Source, setting: Setting): NamedStep | undefined {
  const { plan, variant } = setting;
  const refuse = (message: Message): undefined => void source.report(message);
  if (written === '') return undefined;
  const parts = written.split('/');
  if (parts.length !== 2 && parts.length !== 3) return refuse(MESSAGES.notStep(written));
  const [phase = '', role = '', id = ''] = parts.length === 2 ? [setting.phase, ...parts] : parts;
  if (!idsOf(plan.phases).includes(phase))
    return refuse(MESSAGES.unknown('phase', phase, idsOf(plan.phases)));
  if (!idsOf(plan.roles).includes(role)) return refuse(MESSAGES.unknown('role', role, idsOf(plan.roles)));
  const lists = plan.checklists.filter((list) => list.phase === phase && list.role === role);
  if (lists.length === 0) return refuse(MESSAGES.noSheet(role, phase));
  const ref = stepRef(phase, role, id);
  const steps = lists.find((list) => list.variant === null || list.variant === variant)?.steps ?? [];
  const step = steps.find((each) => each.id === id);
  if (step) return { ref, phase, step, source };
  const inOtherVariant = lists.some((list) => idsOf(list.steps).includes(id));
  return refuse(
    inOtherVariant ? MESSAGES.otherVariant(ref, variant ?? '') : MESSAGES.unknown('step', ref, idsOf(steps)),
  );
}

/** Each entry is one step, or `role: [step, step]` for several of one role. */
export function readExpected(expects: Source, setting: Setting): NamedStep[] {
  const written = expects.oneOrMany().flatMap((entry) => {
    if (!entry.isMap) return [{ text: entry.text(), source: entry }];
    return entry.entries().flatMap(([role, steps]) => {
      if (steps.oneOrMany().length === 0) steps.report(MESSAGES.emptyList);
      return steps.oneOrMany().map((source) => ({ text: `${role}/${source.text()}`, source }));
    });
  });
  const found = written.flatMap(({ text, source }) => findStep(text, source, setting) ?? []);
  return found.filter(({ ref, source }, index) => {
    const isFirst = found.findIndex((other) => other.ref === ref) === index;
    if (!isFirst) source.report(MESSAGES.repeated(ref));
    return isFirst;
  });
}

function findExpected(
  written: string,
  source: Source,
  expected: NamedStep[],
  setting: Setting,
): NamedStep | undefined {
  const found = findStep(written, source, setting);
  if (!found || expected.some(({ ref }) => ref === found.ref)) return found;
  source.report(MESSAGES.notExpected(found.ref));
  return undefined;
}

/** Written as `role/step: option`, or published as a list of `{ step, option }`. */
export function readOptions(
  options: Source,
  expected: NamedStep[],
  earlier: Inject['options'],
  setting: Setting,
): Inject['options'] {
  const written = options.isMap
    ? options.entries()
    : options
        .oneOrMany()
        .filter((entry) => entry.hasShape(['step', 'option']))
        .map((entry) => [entry.get('step').text(), entry.get('option')] as const);
  const answered = new Set(earlier.map(({ step }) => step));
  const read: Inject['options'] = [];
  for (const [name, source] of written) {
    const found = findExpected(name, source, expected, setting);
    if (!found) continue;
    answered.add(found.ref);
    const option = source.oneOf('option', optionsOf(found.step));
    const rival = [...earlier, ...read].find((each) => each.step === found.ref && each.option !== option);
    if (option && rival) source.report(MESSAGES.otherOption(found.ref, rival.option));
    else if (option) read.push({ step: found.ref, option });
  }
  for (const { ref, step, source } of expected)
    if (optionsOf(step).length > 0 && !answered.has(ref))
      source.report(MESSAGES.needsOption(ref, optionsOf(step)));
  return read;
}

/** Written as `role/step#field: text`, or published as a list of `{ step, field, text }`. */
export function readValues(values: Source, expected: NamedStep[], setting: Setting): ExpectedValue[] {
  const written = values.isMap
    ? values.entries()
    : values
        .oneOrMany()
        .filter((entry) => entry.hasShape(['step', 'field', 'text']))
        .map(
          (entry) => [`${entry.get('step').text()}#${entry.get('field').text()}`, entry.get('text')] as const,
        );
  return written.flatMap(([name, source]) => {
    const [stepName = '', field] = name.split('#');
    if (!field) source.report(MESSAGES.notField(name));
    const found = field && findExpected(stepName, source, expected, setting);
    if (!found) return [];
    const fields = found.step.parts.filter((part) => part.kind === 'value');
    const type = fields.find(({ id }) => id === field)?.type;
    const text = source.text();
    if (!type) source.report(MESSAGES.unknown('field', field, idsOf(fields)));
    else if (text && type !== 'text' && normalise(type, text) === undefined)
      source.report(MESSAGES.wrongType(text, type));
    return [{ step: found.ref, field, text }];
  });
}
