import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { z } from 'zod';
import { decodePlanText } from '../../base/decode-text.ts';
import type { Problem, Report } from './problems.ts';
import { readYaml } from './yaml.ts';

/** One plan's folder: reads its files and collects what is wrong in them. */
export class PlanFolder {
  readonly problems: Problem[] = [];
  readonly #root: string;

  constructor(root: string) {
    this.#root = root;
  }

  reporter(path: string): Report {
    return (line, message) => this.problems.push({ file: join(this.#root, path), line, message });
  }

  has(path: string): boolean {
    return existsSync(join(this.#root, path));
  }

  /** The files under `folder`, without their extension. A file with another one would be lost, so it is reported. */
  list(folder: string, extension: string): string[] {
    if (!this.has(folder)) return [];
    const names = readdirSync(join(this.#root, folder), { recursive: true, encoding: 'utf8' })
      .map((name) => name.replaceAll(sep, '/'))
      .filter((name) => !/(^|\/)\./.test(name))
      .sort();
    for (const name of names.filter(
      (each) => /\.(mdx?|ya?ml|txt)$/i.test(each) && !each.endsWith(extension),
    )) {
      this.reporter(`${folder}/${name}`)(1, `This file would be ignored. End its name with ${extension}.`);
    }
    return names.filter((name) => name.endsWith(extension)).map((name) => name.slice(0, -extension.length));
  }

  text(path: string): string | undefined {
    const text = decodePlanText(readFileSync(join(this.#root, path)));
    if (text === undefined)
      this.reporter(path)(1, 'The file is not UTF-8; it may be Windows-1252 (ANSI). Save it as UTF-8.');
    return text;
  }

  /** Undefined if the file is absent or has a problem. */
  yaml<T>(path: string, schema: z.ZodType<T>): T | undefined {
    const text = this.has(path) ? this.text(path) : undefined;
    return text === undefined ? undefined : readYaml(text, schema, this.reporter(path));
  }

  /** Reports on the first line of `path` that holds `needle`. */
  reportAt(path: string, needle: string, message: string): void {
    const index =
      this.text(path)
        ?.split('\n')
        .findIndex((line) => line.includes(needle)) ?? 0;
    this.reporter(path)(Math.max(index, 0) + 1, message);
  }
}
