import { z } from 'zod';
import { id, text, uniqueList } from '../../plan/load/schema.ts';
import { checker, count, notes, type Path } from '../../plan/load/tool-schema.ts';
import { COUNTS, type RouterData } from './types.ts';

const destination = z.strictObject({
  id,
  name: text,
  onSheet: text.optional(),
  closure: text.optional(),
  psap2: z.boolean().optional(),
});

const event = z.strictObject({
  name: text,
  to: z.array(id).min(1),
  copy: z.array(id).default([]),
  note: text.optional(),
  fills: z.record(id, text).optional(),
  force: id.optional(),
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

const police = z.strictObject({
  competent: id,
  other: id,
  forces: z.array(id).length(2),
  criteria: uniqueList(
    z.strictObject({ name: text, when: text, then: text, even: z.boolean().optional() }),
    'name',
  ),
});

const PREFIX_RULE = 'Write a prefix in quotes, with its zero, such as "030".';
const prefix = z.string(PREFIX_RULE).regex(/^0\d{1,3}$/, PREFIX_RULE);

const seat = z.strictObject({
  name: text,
  prefix,
  has: z.array(id),
  doubt: z.array(id).default([]),
  note: text.optional(),
});

const province = z.strictObject({
  name: text,
  code: text,
  prefixes: z.array(prefix),
  seats: uniqueList(seat, 'name'),
  note: text.optional(),
});

const centre = z.strictObject({
  name: text,
  totals: z.record(id, count),
  provinces: uniqueList(province, 'name'),
});

const measure = z
  .strictObject({
    name: text,
    count: z.enum(COUNTS).optional(),
    how: text.optional(),
    missing: text.optional(),
  })
  .refine(
    (each) => (each.count ? each.how : each.missing && !each.how),
    'Give a measure "count" and "how", or say in "missing" why a diary cannot know it.',
  );

const quality = z.strictObject({
  source: text,
  scope: text,
  falseCalls: z.array(text),
  ownLanguage: text,
  longestSeconds: count,
  measures: uniqueList(measure, 'name'),
});

function checkReferences(data: RouterData, context: z.RefinementCtx): void {
  const { known, report } = checker(context);
  const destinations = data.destinations.map((each) => each.id);
  const names = (items: { name: string }[]): string[] => items.map(({ name }) => name);
  const checkRoute = (path: Path, route: { to?: string[]; copy?: string[]; force?: string }): void => {
    for (const key of ['to', 'copy'] as const) known([...path, key], route[key], 'destination', destinations);
    if (route.force) known([...path, 'force'], [route.force], 'force', data.police?.forces ?? []);
  };
  data.categories.forEach(({ events, uncertain }, at) => {
    events.forEach((each, index) => checkRoute(['categories', at, 'events', index], each));
    if (uncertain) checkRoute(['categories', at, 'uncertain'], uncertain);
  });
  const events = names(data.categories.flatMap((each) => each.events));
  data.rules.forEach((each, index) => {
    checkRoute(['rules', index], each);
    known(['rules', index, 'events'], each.events, 'event', events);
    known(['rules', index, 'categories'], each.categories, 'category', names(data.categories));
  });
  if (data.police) {
    const { competent, other, forces } = data.police;
    known(['police'], [competent, other, ...forces], 'destination', destinations);
  }
  data.centres?.forEach(({ totals, provinces }, at) => {
    const seats = provinces.flatMap((each) => each.seats);
    const [sure, doubtful] = [seats.flatMap(({ has }) => has), seats.flatMap(({ doubt }) => doubt)];
    known(['centres', at], [...sure, ...doubtful, ...Object.keys(totals)], 'destination', destinations);
    for (const [service, total] of Object.entries(totals)) {
      const least = sure.filter((each) => each === service).length;
      const most = least + doubtful.filter((each) => each === service).length;
      if (total >= least && total <= most) continue;
      const found = most > least ? `${least} to ${most}` : least;
      report(
        ['centres', at, 'totals'],
        `The seats give ${found} for "${service}", not ${total}. Check each.`,
      );
    }
  });
}

export const routerFile: z.ZodType<RouterData> = z
  .strictObject({
    source: text,
    destinations: uniqueList(destination, 'id').min(1),
    categories: uniqueList(
      z.strictObject({ name: text, events: uniqueList(event, 'name').min(1), uncertain: event.optional() }),
      'name',
    ).min(1),
    rules: uniqueList(rule, 'id').default([]),
    notes,
    police: police.optional(),
    centres: uniqueList(centre, 'name').optional(),
    quality: quality.optional(),
  })
  .superRefine(checkReferences);

/** The data that a form carries. A diary can come from a file, so they are checked again. */
export const carriedData = (form: { data?: unknown }): RouterData | undefined =>
  routerFile.safeParse(form.data).data;
