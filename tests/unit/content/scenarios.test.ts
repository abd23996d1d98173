// The rules under "Making it a good drill" in docs/scenarios.md.
import { describe, expect, it } from 'vitest';
import { loadScenarios } from '../../../src/drill/load/scenarios.ts';
import { planData } from '../../../src/plan/checklists.ts';
import { parseRef, stepRef } from '../../../src/plan/refs.ts';
import { loadPlans } from '../../../src/tools/load-plans.ts';

const all = loadPlans().flatMap((plan) =>
  loadScenarios(plan).map((scenario) => ({ plan: planData(plan), scenario })),
);

it('has the scenarios of every plan, with every kind of trigger', () => {
  const least = { pea: 4, sar: 2, comunale: 2, nue112: 2, 'bottone-rosso': 1 };
  for (const [id, count] of Object.entries(least)) {
    const scenarios = all.filter(({ plan }) => plan.id === id).map(({ scenario }) => scenario);
    expect(scenarios.length).toBeGreaterThanOrEqual(count);
    const kinds = scenarios.flatMap(({ injects }) => injects.map(({ trigger }) => trigger.kind));
    expect(new Set(kinds)).toEqual(new Set(['time', 'after', 'late', 'hand']));
  }
});

describe.each(all)('$scenario.plan/$scenario.id', ({ plan, scenario }) => {
  const { injects, briefing } = scenario;
  const phases = [scenario.phase, ...injects.flatMap(({ phase }) => phase ?? [])];
  const steps = new Map(
    plan.checklists
      .filter(({ phase, variant }) => phases.includes(phase) && [null, scenario.variant].includes(variant))
      .flatMap(({ phase, role, steps }) => steps.map((step) => [stepRef(phase, role, step.id), step])),
  );
  // A reminder may never be sent, so nothing may rest on it.
  const script = injects.filter(({ trigger }) => trigger.kind !== 'late');
  const expected = script.flatMap(({ expects }) => expects);
  const roleOf = (ref: string) => parseRef(ref).role;

  it("says that it is made up and that its deadlines are the exercise's", () => {
    expect(briefing).toMatch(/^Scenario inventato.*le scadenze sono dell'esercitazione/);
  });

  it('starts at once, has five injects and a complication, and tests every objective', () => {
    expect(injects[0].trigger).toEqual({ kind: 'time', at: 0 });
    expect(script.length).toBeGreaterThanOrEqual(5);
    expect(script.some(({ complication }) => complication)).toBe(true);
    const tested = script.filter(({ expects }) => expects.length > 0).map(({ objective }) => objective);
    expect(new Set(tested)).toEqual(new Set(scenario.objectives.map(({ id }) => id)));
  });

  it('has no registration, mobile number or flight that could be real, and speaks for no post', () => {
    const words = [scenario.name, briefing, ...injects.flatMap(({ from, text }) => [from, text])].join('\n');
    expect(words).not.toMatch(/\b[A-Z]{1,2}-[A-Z]{3,4}\b|\bN\d{2,5}[A-Z]{0,2}\b/);
    expect(words).not.toMatch(/\b3\d\d[ .]?\d{3}[ .]?\d{3,4}\b/);
    expect(words).not.toMatch(/\b(?!ESEMPIO|NUE|DEF|CF)[A-Z]{2,} ?\d{2,4}\b/);
    expect(injects.filter(({ from }) => plan.roles.some(({ id }) => id === from))).toEqual([]);
  });

  it('calls for each step once, and gives work to everyone it speaks to', () => {
    expect(expected.filter((ref, index) => expected.indexOf(ref) < index)).toEqual([]);
    expect(injects.flatMap(({ expects }) => expects).filter((ref) => !expected.includes(ref))).toEqual([]);
    expect(injects.map(({ to }) => to).filter((to) => !expected.map(roleOf).includes(to))).toEqual([]);
  });

  it('tells each post the values that it must record and the conditions that it must judge', () => {
    for (const { to, text, values, expects } of script) {
      const fields = expects.flatMap((ref) =>
        steps.get(ref).parts.flatMap((part) => (part.kind === 'value' ? `${ref}#${part.id}` : [])),
      );
      expect(values.map(({ step, field }) => `${step}#${field}`).sort()).toEqual(fields.sort());
      for (const value of values) {
        expect(text).toContain(value.text);
        expect(roleOf(value.step)).toBe(to);
      }
      const untold = expects.filter(
        (ref) => steps.get(ref).conditional && !steps.get(ref).answers && roleOf(ref) !== to,
      );
      expect(untold).toEqual([]);
    }
  });

  it('has someone send each message that is received', () => {
    const unsent = expected.filter((ref) => {
      const senders = (steps.get(ref).answers ?? []).map((sender) => sender.split('#')[0]);
      // A sender that is conditional may not apply: the TWR announces an accident with no word from VIGILE UNO.
      const sure = senders.filter((sender) => !steps.get(sender)?.conditional);
      const isNeeded = sure.length > 0 || (senders.length > 0 && steps.get(ref).conditional);
      return isNeeded && !senders.some((sender) => expected.includes(sender));
    });
    expect(unsent).toEqual([]);
  });

  it('has someone receive each message that is sent', () => {
    const unheard = expected
      .flatMap((ref) => steps.get(ref).answeredBy ?? [])
      .map(({ ref }) => ref)
      .filter((ref) => steps.has(ref) && !steps.get(ref).conditional && !expected.includes(ref));
    expect(unheard).toEqual([]);
  });

  it('expects every step that its own choices make due', () => {
    const sheetOf = (ref: string) => ref.slice(0, ref.lastIndexOf('/'));
    const options = script.flatMap((inject) => inject.options).map(({ step, option }) => `${step}=${option}`);
    const outcomesOf = (ref: string) =>
      (steps.get(ref).when ?? []).map((each) =>
        'anyOf' in each ? each.anyOf.map((id) => `${sheetOf(ref)}/${each.on}=${id}`) : [],
      );
    const implied = expected.flatMap(outcomesOf).filter((outcomes) => outcomes.length === 1);
    const chosen = [...options, ...implied.flat()];
    const due = [...steps.keys()].filter(
      (ref) =>
        steps.get(ref).when &&
        outcomesOf(ref).every((outcomes) => outcomes.some((each) => chosen.includes(each))),
    );
    expect(due.filter((ref) => !expected.includes(ref))).toEqual([]);
  });
});
