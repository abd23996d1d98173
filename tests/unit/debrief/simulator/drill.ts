// What really happened in a made-up drill, in true seconds. Nothing in this folder imports the debrief.
import type { PlanData, Step } from '../../../../src/plan/types.ts';
import { dataOf } from '../../support/diaries.ts';
import type { Chance } from './chance.ts';

export type List = PlanData['checklists'][0];

/** A step that was carried out. With `items`, each sub-item had its own moment, and `at` is the last. */
export type Deed = { step: Step; at: number; option?: string; items?: Map<string, number> };

/** A post's time in one phase. `left` is undefined in its last. `cases` are its answers, by question or step. */
export type Stay = {
  list: List;
  from: number;
  until: number;
  left?: number;
  deeds: Deed[];
  cases: Map<string, string>;
};

export type Post = { role: string; stays: Stay[]; hasTwin: boolean };

export type Drill = { plan: PlanData; variant: string | null; posts: Post[]; calls: number[]; end: number };

const COURSES: [plan: string, phases: string[]][] = [
  ['pea', ['incidente']],
  ['pea', ['emergenza', 'incidente']],
  ['pea', ['allarme', 'emergenza', 'incidente']],
  ['pea', ['incidente', 'emergenza']],
  ['pea', ['incidente', 'assistenza']],
  ['pea', ['emergenza', 'allarme']],
  ['sar', ['richiesta', 'ricerca', 'chiusura']],
  ['comunale', ['livello-2', 'livello-3']],
  ['nue112', ['chiamata', 'degradata']],
];

export const listOf = (
  plan: PlanData,
  role: string,
  phase: string,
  variant: string | null,
): List | undefined =>
  plan.checklists.find(
    (list) => list.role === role && list.phase === phase && [null, variant].includes(list.variant),
  );

export const idsOf = ({ parts }: Step, kind: 'item' | 'option'): string[] =>
  parts.flatMap((part) => (part.kind === kind ? [part.id] : []));

function deedsIn({ list, from, until }: Stay, chance: Chance): Deed[] {
  const effort = chance.pick(['all', 'all', 'most', 'most', 'some', 'first', 'none']);
  const reach = { some: chance.between(1, list.steps.length), first: 1, none: 0 }[effort];
  const steps = list.steps
    .slice(0, reach)
    .filter(({ conditional }) => !chance.odds(conditional ? 0.5 : effort === 'all' ? 0 : 0.2));
  const moments = steps
    .map(() => chance.between(from + 1, Math.min(until - 12, from + 400)))
    .sort((a, b) => a - b);
  return (chance.odds(0.2) ? chance.shuffle(steps) : steps).map((step, index) => ({
    step,
    at: moments[index],
    option: chance.pick(idsOf(step, 'option')),
  }));
}

/** Every answer that a list can take: to its questions, and to the conditions in its steps' own words. */
export function choicesIn({ steps, questions = [] }: List): Map<string, string[]> {
  const own = steps.filter(
    ({ id, conditional, when }) => conditional && (when?.some(({ on }) => on === id) ?? true),
  );
  return new Map([
    ...questions.map(({ id, answers }): [string, string[]] => [id, answers.map((answer) => answer.id)]),
    ...own.map(({ id }): [string, string[]] => [id, ['yes', 'no']]),
  ]);
}

const casesIn = (list: List, chance: Chance): Stay['cases'] =>
  new Map(
    [...choicesIn(list)].filter(() => chance.odds(0.7)).map(([id, answers]) => [id, chance.pick(answers)]),
  );

/** Most messages arrive after they are sent. The rest stand for a sender who did its step late. */
function followAlerts(posts: Post[], chance: Chance): void {
  const stays = posts.flatMap((post) => post.stays);
  const byRef = new Map(
    stays.flatMap(({ list, deeds }) =>
      deeds.map((deed) => [`${list.phase}/${list.role}/${deed.step.id}`, deed]),
    ),
  );
  for (const { from, until, deeds } of stays) {
    for (const deed of deeds) {
      const sender = byRef.get(deed.step.answers?.[0].split('#')[0] ?? '');
      if (sender) deed.at = Math.min(until - 12, Math.max(from + 1, sender.at + chance.between(10, 100)));
    }
  }
}

function spreadOverItems(deed: Deed, chance: Chance): void {
  const items = idsOf(deed.step, 'item');
  if (items.length === 0 || deed.option || !chance.odds(0.4)) return;
  deed.items = new Map(items.map((item) => [item, deed.at + chance.between(0, 9)]));
  deed.at = Math.max(...deed.items.values());
}

/** The director calls "ora zero" up to three times, at equal gaps or not, and once perhaps much later. */
function callsOf(chance: Chance): number[] {
  const gap = chance.pick([120, chance.between(40, 240)]);
  const third = gap + chance.pick([gap, chance.between(40, 240), 1500]);
  return [30, 30 + gap, 30 + third].slice(0, chance.pick([0, 1, 1, 1, 2, 2, 2, 3, 3]));
}

export function inventDrill(chance: Chance, format: 1 | 2): Drill {
  const [id, phases] = chance.pick(COURSES);
  const plan = dataOf(id);
  const variant = chance.pick(plan.variants)?.id ?? null;
  const starts = [0];
  for (let count = 0; count < phases.length; count++)
    starts.push(starts[count] + chance.pick([chance.between(60, 80), chance.between(200, 900), 900, 3600]));
  const involved = (role: string, phase: string): boolean =>
    !!listOf(plan, role, phase, variant)?.steps.length;
  const cast = plan.roles.map((role) => role.id).filter((role) => involved(role, phases[0]));
  // The first roles of a plan raise the alarm, and most links start from them.
  const roles = [
    ...new Set([
      ...cast.slice(0, 1),
      ...cast.filter((role) => role === 'vvf'),
      ...chance.shuffle(cast).slice(0, 3),
    ]),
  ];
  const twin = chance.odds(0.3) ? chance.pick(roles.filter((role) => role !== 'twr')) : undefined;
  const posts = [...roles, ...(twin ? [twin] : [])].map((role): Post => {
    const stays = phases.flatMap((phase, index): Stay[] => {
      if (!involved(role, phase) || (index > 0 && chance.odds(0.08))) return [];
      const [from, until] = [starts[index] + chance.between(1, 20), starts[index + 1]];
      const list = listOf(plan, role, phase, variant)!;
      return [{ list, from, until, deeds: [], cases: format === 2 ? casesIn(list, chance) : new Map() }];
    });
    for (const [index, stay] of stays.entries())
      [stay.left, stay.deeds] = [stays[index + 1]?.from, deedsIn(stay, chance)];
    return { role, stays, hasTwin: role === twin };
  });
  followAlerts(posts, chance);
  for (const deed of posts.flatMap(({ stays }) => stays.flatMap(({ deeds }) => deeds)))
    spreadOverItems(deed, chance);
  const calls = callsOf(chance);
  return { plan, variant, posts, calls, end: Math.max(starts.at(-1)!, ...calls) + 400 };
}
