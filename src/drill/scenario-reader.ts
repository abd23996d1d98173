// Checks a parsed scenario against its plan. It takes both the form that authors write and the published JSON.
import type { PlanData } from '../plan/types.ts';
import { checkConditions, type Story } from './scenario-conditions.ts';
import { MESSAGES, type Language, type Path } from './scenario-messages.ts';
import { Source } from './scenario-source.ts';
import {
  idsOf,
  readExpected,
  readOptions,
  readValues,
  type NamedStep,
  type Setting,
} from './scenario-steps.ts';
import { readTrigger, TRIGGER_KEYS } from './scenario-trigger.ts';
import type { Inject, Scenario, Trigger } from './scenario.ts';

export type ScenarioProblem = { path: Path; message: string };

/** `scenario` is there exactly when `problems` is empty. */
export type ScenarioReading = { scenario?: Scenario; problems: ScenarioProblem[] };

/** `id` serves a scenario that has none of its own, such as one named after its file. */
export type ReadingOptions = { id?: string; language?: Language };

const SCENARIO_KEYS = 'id name plan madeUp briefing phase variant objectives injects'.split(' ');
const INJECT_KEYS = [
  ...'id from to channel text phase expects within values options objective complication'.split(' '),
  ...TRIGGER_KEYS,
];

/** Written as `id: text`, or published as a list of `{ id, text }`. */
function readObjectives(objectives: Source): Scenario['objectives'] {
  const ids = new Set<string>();
  return objectives.isMap
    ? objectives.entries().map(([id, text]) => ({ id: text.newId(ids, id), text: text.text() }))
    : objectives
        .list()
        .filter((entry) => entry.hasShape(['id', 'text']))
        .map((entry) => ({ id: entry.get('id').newId(ids), text: entry.get('text').text() }));
}

/** A name in lower case reads as a role's id, so a misspelt role is not taken for an outsider. */
function readSender(from: Source, plan: PlanData): string {
  const looksLikeId = typeof from.value === 'string' && /^[a-z][a-z0-9-]*$/.test(from.value);
  return looksLikeId ? (from.oneOf('role', idsOf(plan.roles)) ?? '') : from.text();
}

function isOpen(phase: string, trigger: Trigger, scenario: Scenario): boolean {
  const comesLater = ({ trigger: other }: Inject): boolean =>
    other.kind === 'time' && trigger.kind === 'time' && other.at > trigger.at;
  return (
    phase === scenario.phase || scenario.injects.some((each) => each.phase === phase && !comesLater(each))
  );
}

/** `scenario` holds the injects before this one. */
function readInject(
  source: Source,
  id: string,
  scenario: Scenario,
  plan: PlanData,
): { inject: Inject; expected: NamedStep[] } {
  const earlier = scenario.injects;
  const optional = <T>(key: string, read: (value: Source) => T): T | undefined =>
    source.get(key).given ? read(source.get(key)) : undefined;
  const current = earlier.findLast((each) => each.phase)?.phase ?? scenario.phase;
  const before: Setting = { plan, variant: scenario.variant, phase: current };
  const trigger = readTrigger(source, earlier, before);
  const phase = optional('phase', (value) => value.oneOf('phase', idsOf(plan.phases)));
  const setting = { ...before, phase: phase ?? current };

  const expected = readExpected(source.get('expects'), setting);
  const unopened = expected.find((each) => each.phase !== phase && !isOpen(each.phase, trigger, scenario));
  unopened?.source.report(MESSAGES.phaseNotOpen(unopened.phase));

  const within = optional('within', (value) => value.seconds());
  if (within === 0) source.get('within').report(MESSAGES.zeroDeadline);
  if (within && source.get('expects').oneOrMany().length === 0)
    source.get('within').report(MESSAGES.idleDeadline);

  const chosen = earlier.flatMap(({ options }) => options);
  const inject: Inject = {
    id,
    trigger,
    from: readSender(source.get('from'), plan),
    to: source.get('to').oneOf('role', idsOf(plan.roles)) ?? '',
    channel: source.get('channel').text(),
    text: source.get('text').text(),
    phase,
    expects: expected.map(({ ref }) => ref),
    within,
    values: readValues(source.get('values'), expected, setting),
    options: readOptions(source.get('options'), expected, chosen, setting),
    objective: optional('objective', (value) => value.oneOf('objective', idsOf(scenario.objectives))),
    complication: source.get('complication').flag() || undefined,
  };
  return { inject, expected };
}

/** Undefined if the plan, phase or variant is wrong, since every step would then be reported too. */
function readSetting(root: Source, plan: PlanData): Setting | undefined {
  const named = root.get('plan').given ? root.get('plan').text() : plan.id;
  if (named !== plan.id) return void root.get('plan').report(MESSAGES.otherPlan(named, plan.id));
  const phase = root.get('phase').oneOf('phase', idsOf(plan.phases));
  const variant = root.get('variant').given
    ? root.get('variant').oneOf('variant', idsOf(plan.variants))
    : null;
  if (phase === undefined || variant === undefined) return undefined;
  const opened = root.get('injects').oneOrMany();
  const phases = [phase, ...opened.map((inject) => inject.get('phase').value)];
  if (variant === null && plan.phases.some(({ id, variants }) => variants && phases.includes(id)))
    return void root.get('variant').report(MESSAGES.needsVariant(idsOf(plan.variants)));
  return { plan, phase, variant };
}

function readRoot(root: Source, plan: PlanData, defaultId: string): Scenario | undefined {
  if (!root.isMap) return void root.report(MESSAGES.noScenario);
  root.hasShape(SCENARIO_KEYS);
  const heading = {
    id: root.get('id').given ? root.get('id').newId(new Set()) : defaultId,
    name: root.get('name').text(),
    plan: plan.id,
    briefing: root.get('briefing').text(),
    objectives: readObjectives(root.get('objectives')),
  };
  const setting = readSetting(root, plan);
  if (!setting) return undefined;
  const scenario: Scenario = { ...heading, phase: setting.phase, variant: setting.variant, injects: [] };
  const injects = root.get('injects');
  if (Array.isArray(injects.value) && injects.value.length === 0) injects.report(MESSAGES.emptyList);
  const ids = new Set<string>();
  const story: Story = { injects: scenario.injects, steps: [] };
  for (const source of injects.list().filter((each) => each.hasShape(INJECT_KEYS))) {
    const { inject, expected } = readInject(source, source.get('id').newId(ids), scenario, plan);
    scenario.injects.push(inject);
    checkConditions(expected, story);
  }
  return scenario;
}

/** The scenario in `parsed`, or everything that is wrong in it. Messages are in Italian unless asked otherwise. */
export function readScenario(
  parsed: unknown,
  plan: PlanData,
  { id = 'scenario', language = 'it' }: ReadingOptions = {},
): ScenarioReading {
  const problems: ScenarioProblem[] = [];
  const root = new Source(parsed, [], (path, message) => problems.push({ path, message: message[language] }));
  const scenario = readRoot(root, plan, id);
  return problems.length > 0 ? { problems } : { scenario, problems };
}
