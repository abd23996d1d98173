// PDF's objects (ISO 32000-1, 7.3), read one at a time at a given offset. pdf-lib cannot serve here:
// it takes the last definition of each object, where a viewer takes the one that the xref points to.
import { Rejection } from '../problems.ts';

export class Ref {
  readonly number: number;
  readonly generation: number;

  constructor(number: number, generation: number) {
    this.number = number;
    this.generation = generation;
  }
}

export type Dict = Map<string, Value>;

export class Stream {
  readonly dict: Dict;
  /** Still encoded. */
  readonly data: Uint8Array;

  constructor(dict: Dict, data: Uint8Array) {
    this.dict = dict;
    this.data = data;
  }
}

/** A name is a JavaScript string with its slash, a keyword one without, and a PDF string is bytes. */
export type Value = null | boolean | number | string | Uint8Array | Ref | Value[] | Dict | Stream;

export class Malformed extends Error {}

/** The work that one file may cost, in objects read or compared: many times what the longest diary takes. */
export class Budget {
  private left = 3_000_000;

  spend(steps = 1): void {
    if ((this.left -= steps) < 0) throw new Rejection('too-complex');
  }
}

const MAX_DEPTH = 50;
const MAX_WORD = 256;
const BYTES_PER_STEP = 64;
/** A string, an array or a dictionary takes far more memory than a number. */
const CONTAINER_STEPS = 3;
const code = (character: string): number => character.charCodeAt(0);
const [SPACE, DELIMITER] = [1, 2];
const KIND = new Uint8Array(256);
for (const character of '\0\t\n\f\r ') KIND[code(character)] = SPACE;
for (const character of '()<>[]{}/%') KIND[code(character)] = DELIMITER;
const HEX = Int8Array.from({ length: 256 }, (_, byte) => {
  const digit = parseInt(String.fromCharCode(byte), 16);
  return Number.isNaN(digit) ? -1 : digit;
});
const [LF, CR, PERCENT, BACKSLASH, OPEN, CLOSE] = [...'\n\r%\\()'].map(code);
const ESCAPES: Record<string, number> = { n: 10, r: 13, t: 9, b: 8, f: 12 };
const CONSTANTS = new Map<string, Value>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

export class Scanner {
  readonly bytes: Uint8Array;
  private readonly budget: Budget;
  at: number;

  constructor(bytes: Uint8Array, at: number, budget: Budget) {
    this.bytes = bytes;
    this.at = at;
    this.budget = budget;
  }

  /** Skips white space and comments, and says whether anything is left. */
  more(): boolean {
    const from = this.at;
    for (let comment = false; this.at < this.bytes.length; this.at++) {
      const byte = this.bytes[this.at]!;
      comment = byte === PERCENT || (comment && byte !== LF && byte !== CR);
      if (!comment && KIND[byte] !== SPACE) break;
    }
    this.budget.spend((this.at - from) / BYTES_PER_STEP);
    return this.at < this.bytes.length;
  }

  /** Steps over `text` if it comes next. */
  take(text: string): boolean {
    this.more();
    for (let index = 0; index < text.length; index++) {
      if (this.bytes[this.at + index] !== text.charCodeAt(index)) return false;
    }
    this.at += text.length;
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) throw new Malformed(`expected ${text} at ${this.at}`);
  }

  word(): string {
    let word = '';
    while (KIND[this.bytes[this.at] ?? 0] === 0) {
      word += String.fromCharCode(this.bytes[this.at++]!);
      if (word.length > MAX_WORD) throw new Malformed(`endless word at ${this.at}`);
    }
    return word;
  }

  integer(): number {
    this.more();
    const word = this.word();
    if (!/^\d{1,15}$/.test(word)) throw new Malformed(`expected an integer at ${this.at}`);
    return Number(word);
  }

  value(depth = 0): Value {
    this.budget.spend();
    if (depth > MAX_DEPTH || !this.more()) throw new Malformed(`unfinished object at ${this.at}`);
    const first = String.fromCharCode(this.bytes[this.at]!);
    if (!'/[(<'.includes(first)) return this.plain();
    this.at++;
    if (first === '/') return `/${this.name()}`;
    this.budget.spend(CONTAINER_STEPS);
    if (first === '(') return this.literal();
    if (first === '[') return this.array(depth);
    return this.bytes[this.at] === code('<') ? this.dict(depth) : this.hex();
  }

  protected name(): string {
    const word = this.word();
    if (!word.includes('#')) return word;
    return word.replace(/#([\da-f]{2})/gi, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
  }

  protected plain(): Value {
    const word = this.word();
    if (!word) throw new Malformed(`stray delimiter at ${this.at}`);
    if (!/^[+-]?(\d+\.?\d*|\.\d+)$/.test(word)) return CONSTANTS.has(word) ? CONSTANTS.get(word)! : word;
    const after = this.at;
    const generation = this.more() ? this.word() : '';
    if (/^\d+$/.test(generation) && this.more() && this.word() === 'R') {
      return new Ref(Number(word), Number(generation));
    }
    this.at = after;
    return Number(word);
  }

  private array(depth: number): Value[] {
    const items: Value[] = [];
    while (!this.take(']')) items.push(this.value(depth + 1));
    return items;
  }

  private dict(depth: number): Dict {
    const dict: Dict = new Map();
    this.at++;
    while (!this.take('>>')) {
      this.expect('/');
      const key = this.name();
      // Viewers disagree on which of the two counts.
      if (dict.has(key)) throw new Malformed(`${key} twice at ${this.at}`);
      dict.set(key, this.value(depth + 1));
    }
    return dict;
  }

  /** The bytes up to `end`, which closes a string. */
  protected upTo(end: number): Uint8Array {
    this.budget.spend(((end < 0 ? this.bytes.length : end) - this.at) / BYTES_PER_STEP);
    if (end < 0) throw new Malformed(`unfinished string at ${this.at}`);
    const body = this.bytes.subarray(this.at, end);
    this.at = end + 1;
    return body;
  }

  private hex(): Uint8Array {
    const body = this.upTo(this.bytes.indexOf(code('>'), this.at));
    const bytes = new Uint8Array(Math.ceil(body.length / 2));
    let count = 0;
    for (let at = 0; at < body.length; at++) {
      const byte = body[at]!;
      if (KIND[byte] === SPACE) continue;
      if (HEX[byte]! < 0) throw new Malformed(`bad hex string before ${this.at}`);
      bytes[count >> 1]! |= HEX[byte]! << (count++ % 2 ? 0 : 4);
    }
    return bytes.subarray(0, Math.ceil(count / 2));
  }

  private literal(): Uint8Array {
    let end = this.at;
    for (let open = 1; end < this.bytes.length; end++) {
      const byte = this.bytes[end];
      if (byte === BACKSLASH) end++;
      else if (byte === OPEN) open++;
      else if (byte === CLOSE && --open === 0) break;
    }
    return unescaped(this.upTo(end < this.bytes.length ? end : -1));
  }
}

function unescaped(body: Uint8Array): Uint8Array {
  if (!body.includes(BACKSLASH!)) return body;
  const bytes = new Uint8Array(body.length);
  const isOctal = (byte = 0): boolean => byte >= code('0') && byte <= code('7');
  let count = 0;
  for (let at = 0; at < body.length;) {
    let byte = body[at++]!;
    if (byte === BACKSLASH) {
      byte = body[at++]!;
      if (byte === CR && body[at] === LF) at++;
      if (byte === CR || byte === LF) continue;
      if (isOctal(byte)) {
        byte = HEX[byte]!;
        for (let more = 2; more > 0 && isOctal(body[at]); more--) byte = byte * 8 + HEX[body[at++]!]!;
      } else byte = ESCAPES[String.fromCharCode(byte)] ?? byte;
    }
    bytes[count++] = byte;
  }
  return bytes.subarray(0, count);
}
