// The part of PDF's syntax that every viewer reads alike. Viewers forgive the rest, each in its own way.
import { latin1 } from '../../signature/bytes.ts';
import { Malformed, Ref, Scanner, type Value } from '../pdf/syntax.ts';

/** Longer than any token that `match` is asked for. */
const WINDOW = 300;
const BLANKS = new Set([0x09, 0x0a, 0x0d, 0x20]);
const END = String.raw`(?=[ \t\r\n()<>[\]/%]|$)`;
const REFERENCE = new RegExp(String.raw`^(\d{1,7})[ \r\n]+(\d{1,5})[ \r\n]+R${END}`);
const NUMBER = new RegExp(String.raw`^-?(?:\d{1,10}(?:\.\d{0,20})?|\.\d{1,20})${END}`);
const CONSTANT = new RegExp(`^(?:true|false|null)${END}`);
/** Printable ASCII. An escape may not stand for NUL, nor disguise a letter or a digit. */
const NAME = /^(?:[!"$-~]|#(?!00|3\d|[46][1-9a-f]|[57][\da])[\da-f]{2}){1,127}$/i;
const LARGEST = 2 ** 31 - 1;

export function demand(condition: unknown, what: string): asserts condition {
  if (!condition) throw new Malformed(`expected ${what}`);
}

export class StrictScanner extends Scanner {
  readonly references: Ref[] = [];
  /** The keys under which a whole number was written as `1.0`, which some viewers do not take for 1. */
  readonly keysWithReals = new Set<string>();
  private lastName = '';

  /** Neither comments nor NULs part the tokens of an object. */
  override more(): boolean {
    while (BLANKS.has(this.bytes[this.at]!)) this.at++;
    return this.at < this.bytes.length;
  }

  /** Steps over `pattern` if it comes right here. */
  match(pattern: RegExp, window = WINDOW): RegExpExecArray | null {
    const found = pattern.exec(latin1(this.bytes.subarray(this.at, this.at + window)));
    this.at += found?.[0].length ?? 0;
    return found;
  }

  protected override name(): string {
    const start = this.at;
    this.lastName = super.name();
    demand(NAME.test(latin1(this.bytes.subarray(start, this.at))), 'a plain name');
    return this.lastName;
  }

  protected override plain(): Value {
    const reference = this.match(REFERENCE, 48);
    if (reference) {
      this.references.push(new Ref(Number(reference[1]), Number(reference[2])));
      return this.references.at(-1)!;
    }
    const [word] = this.match(NUMBER, 48) ?? this.match(CONSTANT, 8) ?? [];
    demand(word, 'a value');
    if (/^[a-z]/.test(word)) return JSON.parse(word);
    demand(Math.abs(Number(word)) <= LARGEST, 'a number of 32 bits');
    if (word.includes('.') && Number.isInteger(Number(word))) this.keysWithReals.add(this.lastName);
    return Number(word);
  }

  protected override upTo(end: number): Uint8Array {
    const isHex = this.bytes[this.at - 1] === '<'.charCodeAt(0);
    const body = super.upTo(end);
    const text = latin1(body);
    if (isHex) demand(!/[\0\f]/.test(text) && text.replace(/\s/g, '').length % 2 === 0, 'whole bytes');
    else demand(!/\\[4-7][0-7]{2}/.test(text.replaceAll('\\\\', '')), 'an escape of one byte');
    return body;
  }
}
