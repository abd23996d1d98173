// What the schemas of the tools' data files have in common.
import { z } from 'zod';
import { oneOf } from './problems.ts';
import { text } from './schema.ts';

export type Path = (string | number)[];

export const count = z.int().min(0);
export const notes = z.array(text).default([]);

/** Reports a problem at a place in the file, such as a name that is not among those allowed. */
export function checker(context: z.RefinementCtx): {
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
