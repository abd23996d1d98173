import { z } from 'zod';
import { text, uniqueList } from '../../plan/load/schema.ts';
import { checker, count } from '../../plan/load/tool-schema.ts';
import { MOST_SCENARIOS, type DispatchFile } from './data.ts';

export const dispatchFile: z.ZodType<DispatchFile> = z
  .strictObject({
    source: text,
    share: z.number().min(0).max(100),
    hours: z.number().positive(),
    regions: uniqueList(z.strictObject({ name: text, aliases: z.array(text).default([]) }), 'name').min(2),
    example: z
      .array(z.strictObject({ struck: text, minutes: z.record(z.string(), count) }))
      .min(1)
      .max(MOST_SCENARIOS),
  })
  .superRefine(({ regions, example }, context) => {
    const { known } = checker(context);
    const names = regions.map(({ name }) => name);
    example.forEach(({ struck, minutes }, index) =>
      known(['example', index], [struck, ...Object.keys(minutes)], 'region', names),
    );
  });
