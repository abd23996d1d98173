import { z } from 'zod';
import { LIMITS } from '../base/limits.ts';
import type { Script, ScriptedInject, Staff } from './staff.ts';

// This module is evaluated before schema.ts, and compiling validators needs `eval`, which the policy forbids.
z.config({ jitless: true });

const text = z.string().max(LIMITS.fieldCharacters);
const seconds = z.int().min(0);
const named = { id: text, name: text };

export const staffSchema: z.ZodType<Staff> = z.object({
  job: z.enum(['director', 'observer']),
  objectives: z.array(z.object({ id: text, text })),
});

export const injectSchema: z.ZodType<ScriptedInject> = z
  .object({
    id: text,
    trigger: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('time'), at: seconds }),
      z.object({ kind: z.literal('after'), step: text, delay: seconds }),
      z.object({ kind: z.literal('late'), step: text }),
      z.object({ kind: z.literal('hand') }),
    ]),
    from: text,
    to: text,
    channel: text,
    text,
    opens: text.optional(),
    expects: z.array(
      z.object({
        step: text,
        text,
        option: z.object(named).optional(),
        values: z.array(z.object({ ...named, type: z.enum(['text', 'number', 'time']), text })).optional(),
      }),
    ),
    response: text.optional(),
    within: seconds.optional(),
    objective: text.optional(),
    complication: z.boolean().optional(),
  })
  .meta({ id: 'Inject' });

export const scriptSchema: z.ZodType<Script> = z.object({
  name: text,
  briefing: text,
  start: text.optional(),
  injects: z.array(injectSchema).max(LIMITS.injects),
});
