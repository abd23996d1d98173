import { z } from 'zod';
import { id, text, uniqueList } from '../../plan/load/schema.ts';
import { checker, notes, type Path } from '../../plan/load/tool-schema.ts';
import type { RouterData } from './routing.ts';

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

export const routerFile: z.ZodType<RouterData> = z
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
