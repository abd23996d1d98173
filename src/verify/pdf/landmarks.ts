// A viewer that cannot follow a file's cross-references searches its raw bytes for objects and trailers,
// inside strings, streams and envelopes too. Bytes without these landmarks give that search nothing.
import { find, latin1 } from '../../signature/bytes.ts';

const KEYWORDS = ['%PDF-', 'endobj', 'endstream', 'trailer', 'startxref'];
/** `obj` after two numbers, or as a word, since a comment may part it from them. Chance alone seldom writes either. */
const OBJECT_HEADER = /obj(?:(?<=\d[\0\s]+\d+[\0\s]*obj)|(?<=[\d.\0\s]obj)[\0\s()<>[\]{}/%])/;

export const hasLandmarks = (bytes: Uint8Array): boolean =>
  KEYWORDS.some((keyword) => find(bytes, keyword) >= 0) ||
  (find(bytes, 'obj') >= 0 && OBJECT_HEADER.test(latin1(bytes)));

/** The same, for the bytes around `part`, which is a view into `whole`. */
export function hasLandmarksAround(whole: Uint8Array, part: Uint8Array): boolean {
  const start = part.byteOffset - whole.byteOffset;
  return hasLandmarks(whole.subarray(0, start)) || hasLandmarks(whole.subarray(start + part.length));
}

/** Where `%PDF-` is, within the first kilobyte, in which viewers look for it. Otherwise -1. */
export const headerOffset = (bytes: Uint8Array): number => find(bytes.subarray(0, 1024), '%PDF-');
