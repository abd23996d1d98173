import { z } from 'zod';
import type { Form } from '../plan/types.ts';
import { LIMITS } from '../base/limits.ts';
import { injectSchema, scriptSchema, staffSchema } from './staff-schema.ts';
import type { Diary, Entry, Snapshot } from './types.ts';

// Compiling validators needs `eval`, which the Content-Security-Policy forbids.
z.config({ jitless: true });

const text = z.string().max(LIMITS.fieldCharacters);
const hash = z.string().regex(/^[0-9a-f]{64}$/);
const named = { id: text, name: text };
const YEAR_9000 = 221_845_392_000_000;

const stamp = {
  at: z.int().min(0).max(YEAR_9000).describe('UTC milliseconds'),
  offset: z.int().min(-1440).max(1440).describe("The zone's offset, in minutes east of UTC"),
};
export const stampSchema = z.object(stamp).meta({ id: 'Stamp' });

const passage = {
  text,
  only: text.optional(),
  phones: z.array(text).optional(),
  links: z.array(z.object({ text, href: text })).optional(),
};
const asideKind = z.enum(['note', 'warning', 'reading']);

const part = z.discriminatedUnion('kind', [
  z.object({ ...passage, kind: z.enum(['detail', ...asideKind.options]) }),
  z.object({ ...passage, kind: z.enum(['item', 'option']), id: text }),
  z.object({
    ...passage,
    kind: z.literal('value'),
    id: text,
    type: z.enum(['text', 'number', 'time']),
    personal: z.boolean(),
  }),
  z.object({
    ...passage,
    kind: z.literal('target'),
    within: z.number(),
    aim: z.number().optional(),
    from: text.optional(),
    source: text,
  }),
]);

const condition = z
  .discriminatedUnion('kind', [
    z.object({ kind: z.enum(['option', 'answer']), on: text, anyOf: z.array(text) }),
    z.object({
      kind: z.literal('value'),
      on: text,
      field: text,
      is: z.enum(['<', '=', '>']),
      number: z.number(),
    }),
  ])
  .meta({ id: 'Condition' });
const when = z.array(condition).optional();

const question = z.object({
  id: text,
  text,
  answers: z.array(z.object({ id: text, text })),
  group: text.optional(),
  only: text.optional(),
  when,
  before: text.nullable(),
});

const step = z.object({
  ...passage,
  id: text,
  source: text,
  parts: z.array(part),
  group: text.optional(),
  conditional: z.boolean().optional(),
  optional: z.boolean().optional(),
  when,
  forms: z.array(text).optional(),
  answers: z.array(text).optional(),
  answeredBy: z.array(z.object({ ref: text, item: text.optional() })).optional(),
});

const snapshot: z.ZodType<Snapshot> = z
  .object({
    phase: text,
    role: text,
    variant: text.nullable(),
    involved: z.boolean(),
    ordered: z.boolean().optional(),
    source: text,
    steps: z.array(step),
    asides: z.array(z.object({ ...passage, kind: asideKind, before: text.nullable(), when })),
    questions: z.array(question).optional(),
    phaseName: text,
    tone: z.enum(['neutral', 'notice', 'warning', 'danger']),
    variantName: text.nullable(),
    planVersion: text,
    planHash: hash,
    peers: z.array(text),
  })
  .meta({ id: 'Checklist' });

const form: z.ZodType<Form> = z
  .object({
    id: text,
    title: text,
    source: text,
    intro: text.optional(),
    kind: z.enum(['single', 'list']),
    tool: text.optional(),
    data: z.record(z.string(), z.unknown()).optional(),
    roles: z.array(text).optional(),
    fields: z.array(
      z.object({
        id: text,
        label: text,
        type: z.enum(['text', 'long-text', 'number', 'time', 'date', 'choice', 'yes-no', 'photo']),
        section: text.optional(),
        hint: text.optional(),
        unit: text.optional(),
        options: z.array(text).optional(),
        required: z.boolean().optional(),
        personal: z.boolean().optional(),
        auto: z.boolean().optional(),
        colours: z.array(z.enum(['red', 'yellow', 'green', 'white', 'black'])).optional(),
        lists: z.array(text).optional(),
      }),
    ),
    key: text.optional(),
    split: text.optional(),
    tally: z.array(text).optional(),
    views: z
      .array(z.object({ id: text, title: text, fields: z.array(text), note: text.optional() }))
      .optional(),
  })
  .meta({ id: 'Form' });

const mode = z.enum(['esercitazione', 'reale', 'simulazione']);

const header = z.object({
  id: text,
  mode,
  event: z.object({ ...named, shared: z.boolean() }),
  plan: z.object({ id: text, title: text, version: text, hash, roles: z.array(z.object(named)) }),
  role: z.object(named),
  practice: z.object({ scenario: text, guided: z.boolean() }).optional(),
  staff: staffSchema.optional(),
});

const sealed = z
  .object({ digest: hash, salt: text.optional(), value: text.optional() })
  .meta({ id: 'Sealed' });

const common = z.object({
  seq: z.int().min(1),
  prev: hash.nullable(),
  hash,
  id: text,
  operator: text,
  ...stamp,
  happened: stampSchema.optional(),
  personal: z.record(z.string(), sealed).optional(),
});

const stepKey = { phase: text, step: text };
const openSteps = z.array(z.object(stepKey));
const route = { from: text, to: text, channel: text };
const amends = z.int().min(1);
const correction = common.extend({ kind: z.literal('correction'), amends, reason: text.optional() });

const corrections = [
  correction.extend({ change: z.literal('retract') }),
  correction.extend({ change: z.literal('restore') }),
  correction.extend({ change: z.literal('time'), time: stampSchema }),
  correction.extend({ change: z.literal('text'), text }),
  correction.extend({ change: z.literal('route'), ...route }),
  correction.extend({ change: z.literal('event'), mode, name: text }),
] as const;

const otherEntries = [
  common.extend({ kind: z.literal('open'), header }),
  common.extend({
    kind: z.literal('checklist'),
    phase: text,
    variant: text.nullable(),
    snapshot: snapshot.optional(),
  }),
  common.extend({
    kind: z.literal('step'),
    ...stepKey,
    status: z.enum(['done', 'not-applicable', 'not-done']),
    item: text.optional(),
    option: text.optional(),
    reason: text.optional(),
  }),
  common.extend({ kind: z.literal('note'), ...stepKey, text }),
  common.extend({ kind: z.literal('value'), ...stepKey, field: text, text }),
  common.extend({ kind: z.literal('message'), ...route, text, cue: text.optional() }),
  common.extend({ kind: z.literal('skip'), seconds: z.int().min(0) }),
  common.extend({ kind: z.literal('choice'), ...stepKey, text, right: z.boolean() }),
  common.extend({ kind: z.literal('case'), phase: text, question: text, answer: text }),
  common.extend({ kind: z.literal('detail'), amends, text }),
  common.extend({
    kind: z.literal('form'),
    form: text,
    record: text,
    values: z.record(z.string(), text),
    definition: form.optional(),
  }),
  common.extend({
    kind: z.literal('file'),
    name: text,
    size: z.int().min(0),
    sha256: hash.or(z.literal('')),
    form: text.optional(),
    record: text.optional(),
  }),
  common.extend({ kind: z.literal('script'), script: scriptSchema }),
  common.extend({ kind: z.literal('unscripted'), inject: injectSchema }),
  common.extend({ kind: z.literal('clock'), action: z.enum(['start', 'pause', 'resume']) }),
  common.extend({ kind: z.literal('shift'), seconds: z.int() }),
  common.extend({
    kind: z.literal('inject'),
    inject: text,
    status: z.enum(['delivered', 'skipped']),
    ...route,
    text,
  }),
  common.extend({
    kind: z.literal('observation'),
    post: text,
    objective: text,
    rating: z.enum(['good', 'improve', 'neutral']),
    text,
  }),
  common.extend({ kind: z.literal('zero') }),
  common.extend({
    kind: z.literal('handover'),
    from: text,
    to: text,
    openSteps,
    faults: text,
    fromKey: text.optional(),
  }),
  common.extend({ kind: z.literal('close'), openSteps, mistaken: z.literal(true).optional() }),
  common.extend({ kind: z.literal('addendum'), text }),
] as const;

const entry: z.ZodType<Entry> = z.discriminatedUnion('kind', [
  ...otherEntries,
  z.discriminatedUnion('change', corrections),
]);

const KINDS = new Set<string>(otherEntries.map(({ shape }) => shape.kind.value));
const CHANGES = new Set<string>(corrections.map(({ shape }) => shape.change.value));

/** Whether this names a kind of entry, or of correction, that the schema does not have. */
export function isOfUnknownKind(candidate: unknown): boolean {
  const { kind, change } = (candidate ?? {}) as Record<string, unknown>;
  const [name, known] = kind === 'correction' ? [change, CHANGES] : [kind, KINDS];
  return typeof name === 'string' && !known.has(name);
}

export const diarySchema: z.ZodType<Diary> = z
  .object({
    format: z.literal('diario-di-sala'),
    version: z.literal([1, 2]),
    count: z.int(),
    head: hash,
    entries: z.array(entry).min(1).max(LIMITS.entries),
    missingFiles: z.array(hash).optional(),
  })
  .meta({ title: 'diario.json', description: 'A diary of Diario di Sala, format versions 1 and 2' });
