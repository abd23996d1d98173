import { isNode, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import type { Report } from './problems.ts';

/** Parses and validates YAML. Reports each problem on its line and returns undefined if there is any. */
export function readYaml<T>(text: string, schema: z.ZodType<T>, report: Report): T | undefined {
  const lineCounter = new LineCounter();
  const parsed = parseDocument(text, { lineCounter, prettyErrors: false });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  for (const error of parsed.errors) {
    report(lineAt(error.pos[0]), `${error.message}. Check the indentation, and quote text that has ": ".`);
  }
  if (parsed.errors.length > 0) return undefined;

  const result = schema.safeParse(parsed.toJS());
  for (const { path, message } of result.error?.issues ?? []) {
    // A missing key has no node, so its parent's line is the nearest.
    const node = [parsed.getIn(path, true), parsed.getIn(path.slice(0, -1), true)].find(isNode);
    const fix = message.endsWith('.') ? '' : '. See docs/authoring.md for the format.';
    report(lineAt(node?.range?.[0] ?? 0), `${path.length ? `${path.join('.')}: ` : ''}${message}${fix}`);
  }
  return result.data;
}
