import { z } from 'zod';
import type { RouterData } from '../../tools/call-router.ts';
import type { LevelData } from '../../tools/level-calculator.ts';
import type { Tools } from '../types.ts';
import type { PlanFolder } from './folder.ts';
import { oneOf } from './problems.ts';
import { id, text, uniqueList } from './schema.ts';

type Path = (string | number)[];

const count = z.int().min(0);
const notes = z.array(text).default([]);

function checker(context: z.RefinementCtx): {
  report: (path: Path, message: string) => void;
  known: (path: Path, found: string[] | undefined, what: string, allowed: string[]) => void;
} {
  const report = (path: Path, message: string): void => context.addIssue({ code: 'custom', path, message });
  return {
    report,
    known(path, found, what, allowed) {
      for (const name of found?.filter((each) => !allowed.includes(each)) ?? [])
        report(path, `Unknown ${what} "${name}". Use one of: ${oneOf(allowed)}.`);
    },
  };
}

function levelFile(phases: string[]): z.ZodType<LevelData> {
  const level = z.strictObject({
    phase: id,
    name: text,
    upTo: count.optional(),
    description: text,
    contingent: count.nullable(),
    note: text.optional(),
  });
  const module = z.strictObject({
    number: count,
    name: text,
    code: text,
    counts: z.record(z.string(), count),
  });
  return z
    .strictObject({
      quantity: text,
      unit: text,
      source: text,
      levels: uniqueList(level, 'phase').min(1),
      modules: uniqueList(module, 'code').default([]),
      notes,
    })
    .superRefine(({ levels, modules }, context) => {
      const { report, known } = checker(context);
      levels.forEach(({ phase, upTo }, index) => {
        known(['levels', index, 'phase'], [phase], 'phase', phases);
        const path = ['levels', index, 'upTo'];
        if ((upTo === undefined) !== (index === levels.length - 1))
          report(path, 'Give "upTo" to every level but the last, which has no ceiling.');
        else if (upTo !== undefined && upTo <= (levels[index - 1]?.upTo ?? -1))
          report(path, `${upTo} is not above the level before. List the levels in rising order.`);
      });
      const sized = levels.filter(({ contingent }) => contingent !== null).map(({ phase }) => phase);
      modules.forEach(({ counts }, index) => {
        const path = ['modules', index, 'counts'];
        known(path, Object.keys(counts), 'level with a contingent', sized);
        for (const phase of sized.filter((each) => !Object.hasOwn(counts, each)))
          report(path, `The count for "${phase}" is missing. Add it, with 0 for none.`);
      });
    });
}

const event = z.strictObject({
  name: text,
  to: z.array(id).min(1),
  copy: z.array(id).default([]),
  note: text.optional(),
});

const rule = z
  .strictObject({
    id,
    question: text,
    events: z.array(text).optional(),
    categories: z.array(text).optional(),
    to: z.array(id).min(1).optional(),
    copy: z.array(id).optional(),
    note: text,
    source: text,
  })
  .refine(
    (each) => each.events?.length || each.categories?.length,
    'Nothing asks this rule. Give it "events" or "categories".',
  )
  .refine((each) => !(each.to && each.copy), '"to" drops every copy. Keep either "to" or "copy".');

const routerFile: z.ZodType<RouterData> = z
  .strictObject({
    source: text,
    destinations: uniqueList(z.strictObject({ id, name: text }), 'id').min(1),
    categories: uniqueList(
      z.strictObject({ name: text, events: uniqueList(event, 'name').min(1) }),
      'name',
    ).min(1),
    rules: uniqueList(rule, 'id').default([]),
    notes,
  })
  .superRefine(({ destinations, categories, rules }, context) => {
    const { known } = checker(context);
    const checkRoute = (path: Path, route: { to?: string[]; copy?: string[] }): void => {
      for (const key of ['to', 'copy'] as const)
        known(
          [...path, key],
          route[key],
          'destination',
          destinations.map((each) => each.id),
        );
    };
    const names = (items: { name: string }[]): string[] => items.map(({ name }) => name);
    categories.forEach(({ events }, at) =>
      events.forEach((each, index) => checkRoute(['categories', at, 'events', index], each)),
    );
    rules.forEach((each, index) => {
      checkRoute(['rules', index], each);
      known(
        ['rules', index, 'events'],
        each.events,
        'event',
        names(categories.flatMap(({ events }) => events)),
      );
      known(['rules', index, 'categories'], each.categories, 'category', names(categories));
    });
  });

/** Reads `tools/`. A file with a problem keeps its name, so that chapters do not also report it missing. */
export function readTools(folder: PlanFolder, phases: string[]): Tools {
  const schemas = new Map<string, z.ZodType>([
    ['level-calculator', levelFile(phases)],
    ['call-router', routerFile],
  ]);
  const tools = folder.list('tools', '.yaml').map((name) => {
    const [path, schema] = [`tools/${name}.yaml`, schemas.get(name)];
    if (!schema)
      folder.reporter(path)(
        1,
        `Unknown tool "${name}". Name the file after one of: ${oneOf([...schemas.keys()])}.`,
      );
    return [name, schema && folder.yaml(path, schema)];
  });
  return Object.fromEntries(tools);
}
