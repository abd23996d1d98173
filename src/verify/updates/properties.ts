// A viewer puts the document's title in its window, from the information dictionary or from the XMP.
import type { Revision } from '../pdf/revision.ts';
import { Stream } from '../pdf/syntax.ts';
import { readTextString } from '../pdf/text-string.ts';
import { decodeStrictly } from './packed-objects.ts';

/** What only someone who signs may change. Nobody may change the title. */
const DESCRIPTION = ['Author', 'Subject', 'Keywords'];
const TITLE =
  /<(\w+:title)(?: xmlns:\w+="[^"<>]*")*>\s*<rdf:Alt>((?:\s*<rdf:li(?: xml:lang=["'][\w-]+["'])?>[^<]*<\/rdf:li>)+)\s*<\/rdf:Alt>\s*<\/\1>/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const MAX_XMP_BYTES = 1024 * 1024;

const unescapeXml = (text: string): string =>
  text.replace(/&(?:#(x[\da-fA-F]{1,5}|\d{1,6})|(\w+));/g, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name!] ?? whole),
  );

const property = (pdf: Revision, key: string): string => readTextString(pdf.get(pdf.trailer, 'Info', key));

/** Whether XMP names no other title. XML has many spellings for one, so only the usual spelling passes. */
function namesOnly(title: string, xmp: Uint8Array): boolean {
  if (xmp.length > MAX_XMP_BYTES) return false;
  let same = true;
  const rest = new TextDecoder().decode(xmp).replace(TITLE, (_, __, items: string) => {
    for (const [, text] of items.matchAll(/>([^<]*)<\/rdf:li>/g)) same &&= unescapeXml(text!) === title;
    return '';
  });
  return same && !/[<:]\s*title\b|\stitle\s*=|<!|\0|encoding\s*=\s*["'](?!utf-8)/i.test(rest);
}

export async function keepsTitle(before: Revision, after: Revision, isSigned: boolean): Promise<boolean> {
  const keys = isSigned ? ['Title'] : ['Title', ...DESCRIPTION];
  if (keys.some((key) => property(before, key) !== property(after, key))) return false;
  const [old, now] = [before, after].map((pdf) => pdf.get(pdf.catalog, 'Metadata'));
  if (!(now instanceof Stream)) return now === null;
  if (old instanceof Stream && old.data.byteOffset === now.data.byteOffset) return true;
  return namesOnly(property(before, 'Title'), await decodeStrictly(after, now));
}
