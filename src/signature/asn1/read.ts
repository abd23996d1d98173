// A BER reader (X.690) that parses on demand and copies nothing, so that an envelope of 50 MB costs
// no more memory than its content. General-purpose parsers build the whole tree first.
import { join, latin1 } from '../bytes.ts';
import { TAG } from './write.ts';

const MAX_DEPTH = 24;
/** Enough for the largest file, streamed in chunks of 256 bytes. */
const MAX_CHILDREN = 250_000;
const CONSTRUCTED = 0x20;

export class Asn1Error extends Error {}

/** `raw` is the whole element, and `body` what lies between its length and its end. */
export type Element = { tag: number; raw: Uint8Array; body: Uint8Array };

type Extent = { start: number; end: number; next: number };

function measure(bytes: Uint8Array, at: number, depth: number): Extent {
  const [tag, first] = [bytes[at], bytes[at + 1]];
  if (!tag || first === undefined || depth > MAX_DEPTH) throw new Asn1Error('bad header');
  let start = at + 2;
  if (first === 0x80) {
    if (!(tag & CONSTRUCTED)) throw new Asn1Error('primitive of indefinite length');
    let end = start;
    for (let count = 0; bytes[end] !== 0 || bytes[end + 1] !== 0; count++) {
      if (count > MAX_CHILDREN) throw new Asn1Error('too many children');
      end = measure(bytes, end, depth + 1).next;
    }
    return { start, end, next: end + 2 };
  }
  let length = first < 0x80 ? first : 0;
  for (let digits = first - 0x80; digits > 0; digits--) length = length * 256 + (bytes[start++] ?? NaN);
  if (!(start + length <= bytes.length)) throw new Asn1Error('cut short');
  return { start, end: start + length, next: start + length };
}

/** The element that starts at `at`. Whatever follows it is the caller's to judge. */
export function readElement(bytes: Uint8Array, at = 0): Element {
  const { start, end, next } = measure(bytes, at, 0);
  return { tag: bytes[at]!, raw: bytes.subarray(at, next), body: bytes.subarray(start, end) };
}

export function expectTag(element: Element | undefined, tag: number): Element {
  if (element?.tag !== tag) throw new Asn1Error(`expected tag ${tag}`);
  return element;
}

export function children(element: Element | undefined, tag = TAG.sequence): Element[] {
  const { body } = expectTag(element, tag);
  const found: Element[] = [];
  for (let at = 0; at < body.length; at += found.at(-1)!.raw.length) {
    if (found.push(readElement(body, at)) > MAX_CHILDREN) throw new Asn1Error('too many children');
  }
  return found;
}

/** What an explicit `[0]` holds. */
export const explicit = (element: Element | undefined): Element | undefined =>
  children(element, TAG.context)[0];

/** An octet string, whole or streamed in chunks. `tag` is its primitive tag, where that is implicit. */
export function readOctets(element: Element | undefined, tag = TAG.octets): Uint8Array {
  if (element?.tag === tag) return element.body;
  return join(children(element, tag | CONSTRUCTED).map((chunk) => expectTag(chunk, TAG.octets).body));
}

export function readOid(element: Element | undefined): string {
  const { body } = expectTag(element, TAG.oid);
  if (body.length > 64 || (body.at(-1) ?? 0x80) >= 0x80) throw new Asn1Error('bad identifier');
  const arcs: number[] = [];
  let arc = 0;
  for (const byte of body) {
    arc = arc * 128 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    const top = Math.min(2, Math.floor(arc / 40));
    arcs.push(...(arcs.length > 0 ? [arc] : [top, arc - top * 40]));
    arc = 0;
  }
  return arcs.join('.');
}

export const readInteger = (element: Element | undefined): number =>
  expectTag(element, TAG.integer).body.reduce((value, byte) => value * 256 + byte, 0);

/** A sequence that opens with an identifier: an algorithm, an attribute, a ContentInfo. */
export function readTyped(element: Element | undefined): [type: string, ...rest: Element[]] {
  const [type, ...rest] = children(element);
  return [readOid(type), ...rest];
}

export function readText({ tag, body }: Element): string {
  if (tag === TAG.bmp) return new TextDecoder('utf-16be').decode(body);
  return tag === TAG.utf8 ? new TextDecoder().decode(body) : latin1(body);
}

/** UTC milliseconds, or undefined for a form that certificates and signatures do not use. */
export function readTime(element: Element | undefined): number | undefined {
  let text = element ? latin1(element.body.subarray(0, 32)) : '';
  if (element?.tag === TAG.utcTime) text = (text < '50' ? '20' : '19') + text;
  const parts = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(?:\.\d+)?Z$/.exec(text)?.slice(1).map(Number);
  return parts && Date.UTC(parts[0]!, parts[1]! - 1, ...parts.slice(2));
}
