import { z } from 'zod';
import { RESERVED_PHASE_IDS } from '../routes.ts';

export const ID = /^[a-z0-9]+(-[a-z0-9]+)*$/;
export const ID_RULE = 'Use lower-case letters, digits and hyphens.';

// YAML reads an unquoted 118 as a number; the author meant the text.
export const text = z.preprocess(
  (value) => (typeof value === 'number' ? String(value) : value),
  z.string().min(1),
);
export const id = text.refine((value) => ID.test(value), ID_RULE);

export function uniqueList<T extends z.ZodType<Record<K, string>>, K extends string>(
  item: T,
  key: K,
): z.ZodArray<T> {
  return z.array(item).superRefine((items, context) =>
    items.forEach((each, index) => {
      if (items.findIndex((other) => other[key] === each[key]) === index) return;
      context.addIssue({
        code: 'custom',
        path: [index, key],
        message: `"${each[key]}" is repeated. Keep one.`,
      });
    }),
  );
}

const role = z
  .strictObject({ id, name: text, short: text.optional(), summary: text.optional() })
  .transform((each) => ({ ...each, short: each.short ?? each.name }));

const phase = z.strictObject({
  id: id.refine(
    (value) => !RESERVED_PHASE_IDS.includes(value),
    'The site uses this path. Choose another id.',
  ),
  name: text,
  summary: text.optional(),
  tone: z.enum(['neutral', 'notice', 'warning', 'danger']).default('neutral'),
  variants: z.boolean().default(false),
});

const variant = z.strictObject({ id, name: text, default: z.boolean().optional(), hint: text.optional() });

export const planFile = z.strictObject({
  title: text,
  short: text,
  summary: text,
  version: text,
  document: text,
  order: z.number().default(100),
  channels: z.array(text).default(['Radio', 'Telefono', 'Di persona']),
  variantQuestion: text.optional(),
  // The style sheet that switches variants without JavaScript has a rule for each of six.
  variants: uniqueList(variant, 'id').max(6).default([]),
  roles: uniqueList(role, 'id').min(1),
  phases: uniqueList(phase, 'id').min(1),
});

export const sheetFrontmatter = z.strictObject({
  phase: id,
  role: id,
  source: text,
  ordered: z.boolean().optional(),
});

const questions = z
  .array(text.refine((value) => /^[^?]+\?$/.test(value), 'Write one question, and end it with "?".'))
  .optional();
const everyday = z
  .array(text.refine((value) => /[\p{L}\d]/u.test(value), 'Write a word or a short phrase.'))
  .optional();

export const searchFile = z.strictObject({
  everyday,
  roles: z.record(z.string(), z.strictObject({ everyday, questions })).default({}),
  phases: z.record(z.string(), z.strictObject({ everyday })).default({}),
  forms: z.record(z.string(), z.strictObject({ everyday, questions })).default({}),
});

export const chapterFrontmatter = z.strictObject({
  title: text,
  summary: text,
  source: text,
  group: text.default('Capitoli'),
  order: z.number().default(100),
  questions,
});

export const glossaryFile = uniqueList(
  z.strictObject({
    term: text,
    meaning: text,
    aliases: z.array(text).default([]),
    synonyms: z.array(text).default([]),
    everyday,
  }),
  'term',
);

export const annexesFile = uniqueList(z.strictObject({ id: text, title: text, page: text }), 'id');

export const decksFile = uniqueList(
  z.strictObject({
    id,
    title: text,
    question: text.refine((value) => value.includes('{key}'), 'Put {key} where the card goes.'),
    reverse: text.refine((value) => value.includes('{value}'), 'Put {value} where the card goes.').optional(),
    page: text,
    cards: uniqueList(z.strictObject({ key: text, value: text }), 'key').min(2),
  }),
  'id',
);
