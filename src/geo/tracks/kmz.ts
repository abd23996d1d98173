// A KMZ is a zip. It is read from the front, by its members' own headers (APPNOTE 4.3.7), because the
// directory that zip libraries start from is at the end, and a cut file has lost it.
import { Inflate } from 'fflate';
import { LIMITS } from '../../base/limits.ts';
import { PROBLEMS, UnreadableTrack } from './problems.ts';

const SIGNATURES = { member: 0x04034b50, descriptor: 0x08074b50, directory: 0x02014b50, end: 0x06054b50 };
const HEADER_BYTES = 30;
const FLAGS = { encrypted: 1, sizesFollow: 8 };
const METHODS = { stored: 0, deflated: 8 };
const SIZE_IS_IN_ZIP64 = 0xffffffff;
/** Deflate packs at most a thousand to one, so one step cannot pass the limit by much. */
const STEP_BYTES = 16_384;

type Member = { name: string; flags: number; method: number; packed: Uint8Array; checksum?: number };

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const isZip = (bytes: Uint8Array): boolean =>
  bytes.length >= 4 && [SIGNATURES.member, SIGNATURES.end].includes(viewOf(bytes).getUint32(0, true));

/** Where the next record starts. Its version's second byte is checked too, as packed data may mimic four bytes. */
function nextRecord(bytes: Uint8Array, from: number): number {
  const view = viewOf(bytes);
  for (
    let at = bytes.indexOf(0x50, from);
    at >= 0 && at + 8 <= bytes.length;
    at = bytes.indexOf(0x50, at + 1)
  ) {
    const signature = view.getUint32(at, true);
    if (signature === SIGNATURES.member && bytes[at + 4]! < 64 && bytes[at + 5]! < 20) return at;
    if (signature === SIGNATURES.directory && bytes[at + 6]! < 64 && bytes[at + 7]! < 20) return at;
  }
  return bytes.length;
}

/** A member that the end of the file cuts has no checksum. */
function* membersOf(bytes: Uint8Array): Generator<Member> {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  for (let at = 0; at + HEADER_BYTES <= bytes.length && long(at) === SIGNATURES.member;) {
    const [flags, method, size] = [short(at + 6), short(at + 8), long(at + 18)];
    const nameEnd = at + HEADER_BYTES + short(at + 26);
    const start = nameEnd + short(at + 28);
    const sized = !(flags & FLAGS.sizesFollow) && size !== SIZE_IS_IN_ZIP64;
    const next = nextRecord(bytes, sized ? start + size : start);
    let end = sized ? start + size : next;
    let checksum = next < bytes.length ? long(at + 14) : undefined;
    if (flags & FLAGS.sizesFollow && next < bytes.length) {
      // A zip written as a stream puts the checksum after the data, in one of three layouts (APPNOTE 4.3.9).
      const signed = [next - 16, next - 24].find(
        (place) => place >= start && long(place) === SIGNATURES.descriptor,
      );
      end = signed ?? next - 12;
      checksum = long(signed ? signed + 4 : end);
    }
    const name = new TextDecoder().decode(bytes.subarray(at + HEADER_BYTES, nameEnd));
    yield { name, flags, method, packed: bytes.subarray(start, end), checksum };
    at = next;
  }
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

function inflate(packed: Uint8Array, allowance: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length && size <= allowance; at += STEP_BYTES)
      inflater.push(packed.subarray(at, at + STEP_BYTES));
  } catch {
    // What came before the fault is kept, and the checksum decides whether it is whole.
  }
  if (size > allowance) throw new UnreadableTrack(PROBLEMS.unpacksTooLarge);
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** macOS adds a "._" twin of each file, which holds no KML. */
const isKml = ({ name }: Member): boolean => /\.kml$/i.test(name) && !/(^|\/)\._/.test(name);

/** Every KML file in the archive, whatever its name and folder, one at a time. */
export function* kmlFilesIn(archive: Uint8Array): Generator<Uint8Array> {
  let allowance = LIMITS.attachmentBytes;
  for (const member of membersOf(archive)) {
    if (!isKml(member)) continue;
    const { flags, method, packed, checksum } = member;
    if (flags & FLAGS.encrypted) throw new UnreadableTrack(PROBLEMS.encrypted);
    if (!Object.values(METHODS).includes(method)) throw new UnreadableTrack(PROBLEMS.compression);
    const bytes = method === METHODS.stored ? packed : inflate(packed, allowance);
    allowance -= bytes.length;
    // Damage inside packed data can change digits and leave good XML.
    if (checksum !== undefined && checksum !== crc32(bytes))
      throw new UnreadableTrack(PROBLEMS.damagedArchive);
    yield bytes;
  }
}

/** Whether the record that closes a zip is missing. A comment of up to 64 kB may follow it. */
export function isCutZip(bytes: Uint8Array): boolean {
  const view = viewOf(bytes);
  for (let at = bytes.length - 22; at >= Math.max(0, bytes.length - 66_000); at--)
    if (view.getUint32(at, true) === SIGNATURES.end) return false;
  return true;
}
