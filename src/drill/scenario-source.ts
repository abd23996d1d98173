import { LIMITS } from '../base/limits.ts';
import { MESSAGES, type Message, type Noun, type Path, type Report } from './scenario-messages.ts';

const ID = /^[a-z0-9]+(-[a-z0-9]+)*$/;
const UNIT_SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600 };

/**
 * One value of a parsed scenario file, with its place in the file. Each reading method reports a
 * value of the wrong shape and returns an empty one, so that a single pass finds every problem.
 */
export class Source {
  readonly value: unknown;
  readonly #path: Path;
  readonly #report: Report;

  constructor(value: unknown, path: Path, report: Report) {
    this.value = value;
    this.#path = path;
    this.#report = report;
  }

  get given(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get isMap(): boolean {
    return this.given && typeof this.value === 'object' && !Array.isArray(this.value);
  }

  report(message: Message): void {
    this.#report(this.#path, message);
  }

  #refuse(wrongShape: Message): void {
    this.report(this.given && this.value !== '' ? wrongShape : MESSAGES.missing(String(this.#path.at(-1))));
  }

  get(key: string): Source {
    const value = this.isMap ? (this.value as Record<string, unknown>)[key] : undefined;
    return new Source(value, [...this.#path, key], this.#report);
  }

  entries(): [string, Source][] {
    if (this.isMap) return Object.keys(this.value as object).map((key) => [key, this.get(key)]);
    this.#refuse(MESSAGES.notMap);
    return [];
  }

  /** Whether this is a map. A key outside `keys` is reported, since a misspelt one would be lost. */
  hasShape(keys: string[]): boolean {
    for (const [key, child] of this.entries())
      if (!keys.includes(key)) child.report(MESSAGES.unknown('key', key, keys));
    return this.isMap;
  }

  list(): Source[] {
    if (Array.isArray(this.value))
      return this.value.map((each, index) => new Source(each, [...this.#path, index], this.#report));
    this.#refuse(MESSAGES.notList);
    return [];
  }

  /** A list that may be left out, or written as its only entry. */
  oneOrMany(): Source[] {
    if (Array.isArray(this.value)) return this.list();
    return this.given ? [this] : [];
  }

  text(): string {
    // In JSON, the role 118 or a count of 94 may come as a number.
    const isText = typeof this.value === 'string' || typeof this.value === 'number';
    const text = isText ? String(this.value).trim() : '';
    if (text === '') this.#refuse(MESSAGES.notText);
    if (text.length > LIMITS.fieldCharacters) this.report(MESSAGES.tooLong(LIMITS.fieldCharacters));
    return text;
  }

  /** An id that `taken` does not hold yet, and then does. Pass `id` where it is this value's key. */
  newId(taken: Set<string>, id = this.text()): string {
    if (id && !ID.test(id)) this.report(MESSAGES.notId(id));
    else if (id && taken.has(id)) this.report(MESSAGES.repeated(id));
    taken.add(id);
    return id;
  }

  oneOf(noun: Noun, known: readonly string[]): string | undefined {
    const text = this.text();
    if (known.includes(text)) return text;
    if (text) this.report(MESSAGES.unknown(noun, text, known));
    return undefined;
  }

  flag(): boolean {
    if (this.given && typeof this.value !== 'boolean') this.report(MESSAGES.notFlag);
    return this.value === true;
  }

  /** Seconds, from 4:30, 1:04:30, 90s, 3m, 2h or, as the published JSON has them, a number. */
  seconds(): number | undefined {
    if (Number.isSafeInteger(this.value) && Number(this.value) >= 0) return Number(this.value);
    const text = typeof this.value === 'string' ? this.value.trim() : '';
    const [, count, unit = ''] = /^(\d{1,6}) ?([smh])$/.exec(text) ?? [];
    if (count) return Number(count) * UNIT_SECONDS[unit]!;
    if (/^\d{1,3}(:[0-5]\d){1,2}$/.test(text))
      return text.split(':').reduce((total, part) => total * 60 + Number(part), 0);
    this.#refuse(MESSAGES.notDuration);
    return undefined;
  }
}
