import { bytesToHex, randomBytes } from '@noble/hashes/utils.js';
import { digestOf } from '../base/digest.ts';
import type { Diary, Draft, Entry, Sealed } from './types.ts';
import { versionFor } from './version.ts';

/** 128 random bits in hex. Unlike `crypto.randomUUID`, it works on an insecure origin too. */
export const randomId = (): string => bytesToHex(randomBytes(16));

function mapValues<T, U>(record: Record<string, T>, map: (value: T, name: string) => U): Record<string, U> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value, name)]));
}

export function hashOf({ hash, personal, ...rest }: Omit<Entry, 'hash'> & { hash?: string }): string {
  return digestOf({ ...rest, personal: personal && mapValues(personal, ({ digest }) => digest) });
}

// Half a surrogate pair, as a keyboard leaves when it cuts an emoji, has no canonical form.
// Accents are stored composed, so a copy in which an editor decomposed them can be put right.
const wellFormed = (_: string, value: unknown): unknown =>
  typeof value === 'string' ? value.toWellFormed().normalize() : value;

/** Chains a draft after `last`. */
export function seal(draft: Draft, last: Entry | undefined, salt: () => string = randomId): Entry {
  const { personal, ...body } = JSON.parse(JSON.stringify(draft, wellFormed)) as Draft;
  const sealField = (value: string, name: string): Sealed => {
    const secret = { salt: salt(), value };
    return { digest: digestOf({ name, ...secret }), ...secret };
  };
  const entry = {
    seq: (last?.seq ?? 0) + 1,
    prev: last?.hash ?? null,
    ...body,
    ...(personal && Object.keys(personal).length > 0 && { personal: mapValues(personal, sealField) }),
  };
  return { ...entry, hash: hashOf(entry) };
}

export function diaryOf(entries: Entry[]): Diary {
  return {
    format: 'diario-di-sala',
    version: versionFor(entries),
    count: entries.length,
    head: entries.at(-1)?.hash ?? '',
    entries,
  };
}

/** The same chain, without the personal fields and their salts. */
export function withoutPersonalData(diary: Diary): Diary {
  const strip = (entry: Entry): Entry =>
    entry.personal ? { ...entry, personal: mapValues(entry.personal, ({ digest }) => ({ digest })) } : entry;
  return { ...diary, entries: diary.entries.map(strip) };
}

export const hasPersonalData = (entries: Entry[]): boolean =>
  entries.some(
    ({ personal }) => personal && Object.values(personal).some(({ value }) => value !== undefined),
  );

export const countPersonalValues = ({ personal = {} }: Entry): number =>
  Object.values(personal).filter(({ value }) => value !== undefined).length;

export const lacksPersonalData = (entries: Entry[]): boolean =>
  entries.some(
    ({ personal }) => personal && Object.values(personal).some(({ value }) => value === undefined),
  );

/** How many entries two copies of a diary share before one ends or they branch. */
export function sharedLength(a: Entry[], b: Entry[]): number {
  const index = a.findIndex((entry, at) => entry.hash !== b[at]?.hash);
  return index < 0 ? a.length : index;
}
