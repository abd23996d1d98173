// Reads `content/<plan>/examples/*.yaml`. Each drill is played once, so a line that its plan no longer allows fails the build.
import { join } from 'node:path';
import { z } from 'zod';
import { playExample, ScriptError, type Example } from '../debrief/example.ts';
import { planData } from '../plan/checklists.ts';
import { PlanFolder } from '../plan/load/folder.ts';
import { PlanError } from '../plan/load/problems.ts';
import type { Plan } from '../plan/types.ts';

const text = z.string().min(1);
const elapsed = z
  .string()
  .regex(/^(\d+:)?\d+:[0-5]\d$/, 'Write the time from the start as 4:05 or 1:04:05.')
  .transform((typed) => typed.split(':').reduce((total, part) => total * 60 + Number(part), 0));

const when = z.strictObject({ at: elapsed, happened: elapsed.optional() });

const action = z.union([
  when.extend({ phase: text }),
  when.extend({ done: text, option: text.optional() }),
  when.extend({ 'not-done': text, reason: text }),
  when.extend({ 'not-applicable': text, reason: text }),
  when.extend({ undo: text, reason: text }),
  when.extend({ retime: text, to: elapsed, reason: text }),
  when.extend({ value: text, step: text, text }),
  when.extend({ message: text, from: text.optional(), to: text.optional(), channel: text.optional() }),
  when.extend({ zero: z.literal(true) }),
  when.extend({ close: z.literal(true) }),
]);

const start = z.iso.datetime({ offset: true }).transform((typed) => {
  const at = Date.parse(typed);
  return { at, offset: Math.round((Date.parse(typed.replace(/[+-]\d\d:\d\d$/, 'Z')) - at) / 60_000) };
});

const script = z.strictObject({
  name: text,
  start,
  variant: text.nullable().default(null),
  posts: z
    .array(
      z.strictObject({ role: text, operator: text, clock: z.int().default(0), log: z.array(action).min(1) }),
    )
    .min(1),
});

/** A plan's made-up drills, in the order of their file names. Throws a PlanError. */
export function loadExamples(plan: Plan, path = join('content', plan.id)): Example[] {
  const folder = new PlanFolder(path);
  const examples = folder.list('examples', '.yaml').flatMap((id) => {
    const playable = script
      .transform((read): Example => ({ id, plan: plan.id, ...read }))
      .superRefine((example, context) => {
        try {
          playExample(example, planData(plan));
        } catch (error) {
          if (!(error instanceof ScriptError)) throw error;
          context.addIssue({ code: 'custom', path: error.path, message: error.message.replace(/\.$/, '') });
        }
      });
    return folder.yaml(`examples/${id}.yaml`, playable) ?? [];
  });
  if (folder.problems.length > 0) throw new PlanError(folder.problems);
  return examples;
}
