import { z } from 'zod';
import { id, text, uniqueList } from '../../../plan/load/schema.ts';
import { checker, count, notes } from '../../../plan/load/tool-schema.ts';
import type { LevelData } from './levels.ts';

export function levelFile(phases: string[]): z.ZodType<LevelData> {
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
  const answer = z.strictObject({
    text,
    level: id.optional(),
    note: text.optional(),
    noteAbove: count.optional(),
  });
  return z
    .strictObject({
      question: z
        .strictObject({ text, hint: text.optional(), answers: uniqueList(answer, 'text').min(2) })
        .optional(),
      quantity: text,
      unit: text,
      source: text,
      levels: uniqueList(level, 'phase').min(1),
      modules: uniqueList(module, 'code').default([]),
      notes,
    })
    .superRefine(({ question, levels, modules }, context) => {
      const { report, known } = checker(context);
      question?.answers.forEach(({ level: named }, index) => {
        // A level that is not a phase is reported where the level is.
        const allowed = levels.every(({ phase }) => phases.includes(phase))
          ? levels.map(({ phase }) => phase)
          : phases;
        if (named) known(['question', 'answers', index, 'level'], [named], 'level', allowed);
      });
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
