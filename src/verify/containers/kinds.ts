// Tells archives and messages by their first bytes, without loading the libraries that read them.
import { decodeText } from '../../base/decode-text.ts';
import { latin1, sameBytes } from '../../signature/bytes.ts';
import { hasLandmarks, hasLandmarksAround, headerOffset } from '../pdf/landmarks.ts';
import type { Problem } from '../problems.ts';

/** A file inside an archive or a message, or why it cannot be had. */
export type Member = { name: string } & (
  { bytes: Uint8Array; problem?: undefined } | { bytes?: undefined; problem: Problem }
);

/** What may still be unpacked from one file, through all its nested archives. */
export type Allowance = { bytes: number; members: number };

/** 7z, RAR, gzip, and the compound files of Outlook and Word. */
const OTHER_ARCHIVES = [
  [0x37, 0x7a, 0xbc, 0xaf],
  [0x52, 0x61, 0x72, 0x21],
  [0x1f, 0x8b, 0x08],
  [0xd0, 0xcf, 0x11, 0xe0],
];
const ZIPS = [
  [0x50, 0x4b, 3, 4],
  [0x50, 0x4b, 5, 6],
  [0x50, 0x4b, 7, 8],
];
/** A byte-order mark, blank lines or a mailbox's separator, then a header (RFC 5322, 2.2). */
const MESSAGE_OPENING = /^(?:ï»¿)?\s*(?:From .*\r?\n)?(?=[a-z][\w.-]*:)/i;
const MAX_HEADER_BYTES = 256 * 1024;

/** Where a message's first header is, or -1. */
export const messageStart = (bytes: Uint8Array): number =>
  MESSAGE_OPENING.exec(latin1(bytes.subarray(0, 512)))?.[0].length ?? -1;

/** A message or a base64 envelope that an editor saved as UTF-16, or with CR for line ends, as plain text again. */
export function withUsualEncoding(bytes: Uint8Array): Uint8Array {
  const isUtf16 = [0xfffe, 0xfeff].includes(bytes[0]! * 256 + bytes[1]!);
  const isUnusual = isUtf16 || (messageStart(bytes) >= 0 && !bytes.includes(0x0a));
  const text = isUnusual && !hasLandmarks(bytes) ? decodeText(bytes) : null;
  return text ? new TextEncoder().encode(text) : bytes;
}

function headersOf(bytes: Uint8Array): string {
  const start = messageStart(bytes);
  return start < 0 ? '' : latin1(bytes.subarray(start, MAX_HEADER_BYTES)).split(/\r?\n\r?\n/, 1)[0]!;
}

/** MIME parts with no sender or subject, so not an e-mail. */
export function isBareMultipart(bytes: Uint8Array): boolean {
  const headers = headersOf(bytes);
  return /^content-type:\s*multipart\//im.test(headers) && !/^(?:from|subject):/im.test(headers);
}

export function containerKind(bytes: Uint8Array): 'zip' | 'message' | 'unsupported' | undefined {
  const opensWith = (magic: number[]): boolean => magic.every((byte, at) => bytes[at] === byte);
  if (ZIPS.some(opensWith)) return 'zip';
  if (OTHER_ARCHIVES.some(opensWith)) return 'unsupported';
  return /^(?:content-type|mime-version|from|subject):/im.test(headersOf(bytes)) ? 'message' : undefined;
}

/** `member` as a view into `container`, if the PDF header that a viewer finds there is that member's. */
function viewOf(container: Uint8Array, member: Uint8Array): Uint8Array | undefined {
  const [outer, inner] = [headerOffset(container), headerOffset(member)];
  const view = container.subarray(outer - inner, outer - inner + member.length);
  return inner >= 0 && outer >= inner && sameBytes(view, member) ? view : undefined;
}

/** Whether a PDF viewer, given the container itself, could find anything but `member` in it. */
export function hasLandmarksBeside(container: Uint8Array, member: Uint8Array): boolean {
  const view = viewOf(container, member);
  return view ? hasLandmarksAround(container, view) : hasLandmarks(container);
}

/** Whether it opens like a PDF that is none of its members. */
export const opensAsAnotherPdf = (container: Uint8Array, members: Uint8Array[]): boolean =>
  headerOffset(container) >= 0 && !members.some((member) => viewOf(container, member));
