import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readBackup, writeBackups } from '../../../src/diary/backup.ts';
import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { describe as inWords } from '../../../src/diary/describe.ts';
import { encodeInvitation, readInvitation } from '../../../src/diary/invitation.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import { fold } from '../../../src/diary/state.ts';
import { written } from '../../../src/diary/personal-text.ts';
import { readDiaryData } from '../../../src/verify/payload.ts';
import { Rejection } from '../../../src/verify/problems.ts';
import { after, openDiary } from '../support/diaries.ts';

const FUZZ = {
  seed: Number(process.env.FUZZ_SEED ?? 7),
  numRuns: Number(process.env.FUZZ_RUNS ?? (process.env.LONG_TESTS ? 6000 : 600)),
};
const NO_TIMEOUT = FUZZ.numRuns > 600 ? 0 : undefined;

function sample(role = 'enac') {
  const { add, tick, recorder } = openDiary({ role });
  tick('conferma-avviso');
  add({ kind: 'message', from: 'TWR', to: '', channel: '', ...written('Perché è lì?', true) });
  return recorder.diary;
}
const diary = sample();
const [backup] = writeBackups([{ diary, exported: 3 }], after(99));

/** The bytes after a few overwrites, insertions and cuts. */
const damaged = (original: string) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(1e6)), fc.nat(3), fc.uint8Array({ maxLength: 3 })), {
      minLength: 1,
      maxLength: 3,
    })
    .map((edits) =>
      edits.reduce(
        (bytes, [at, cut, insert]) =>
          Buffer.concat([
            bytes.subarray(0, at % bytes.length),
            insert,
            bytes.subarray((at % bytes.length) + cut),
          ]),
        Buffer.from(original),
      ),
    );

/** The JSON with one value, at any depth, replaced by any other. */
const reshaped = (original: string) =>
  fc
    .tuple(fc.array(fc.noBias(fc.nat(99)), { minLength: 1, maxLength: 8 }), fc.jsonValue({ maxDepth: 2 }))
    .map(([path, value]) => {
      const root = { json: JSON.parse(original) };
      let [parent, key] = [root, 'json'];
      for (const pick of path) {
        const keys = parent[key] && typeof parent[key] === 'object' ? Object.keys(parent[key]) : [];
        if (keys.length > 0) [parent, key] = [parent[key], keys[pick % keys.length]];
      }
      parent[key] = value;
      return Buffer.from(JSON.stringify(root.json));
    });

const mutated = (original: string) => fc.oneof(damaged(original), reshaped(original));

/** What the diary says to a reader. Dropping a personal field is allowed; changing it is not. */
function expectSameDiary(found) {
  const words = ({ entries }) => entries.map((entry) => inWords(fold(entries), entry));
  expect(withoutPersonalData(found).entries).toEqual(withoutPersonalData(diary).entries);
  expect([words(diary), words(withoutPersonalData(diary))]).toContainEqual(words(found));
}

describe('fuzzing', () => {
  it('never makes a changed diary intact', { timeout: NO_TIMEOUT }, async () => {
    await fc.assert(
      fc.property(mutated(JSON.stringify(diary)), (bytes) => {
        let reading;
        try {
          reading = readDiaryData(bytes);
        } catch (rejection) {
          reading = { rejection };
        }
        if (reading.rejection) expect(reading.rejection).toBeInstanceOf(Rejection);
        else expectSameDiary(reading.payload.diary);
      }),
      FUZZ,
    );
  });

  it('never restores a changed diary', { timeout: NO_TIMEOUT }, async () => {
    await fc.assert(
      fc.property(mutated(backup), (bytes) => {
        const { diaries, problems } = readBackup(bytes);
        expect(diaries.length + problems.length).toBeGreaterThan(0);
        for (const kept of diaries) expectSameDiary(kept.diary);
      }),
      FUZZ,
    );
  });

  it('reads any join link as an invitation or a message', { timeout: NO_TIMEOUT }, async () => {
    const link = `https://esempio.test/esercitazione/#${encodeInvitation({ id: 'ab'.repeat(16), name: 'Prova à & #1', plan: 'pea' })}`;
    await fc.assert(
      fc.property(fc.oneof(damaged(link).map(String), fc.string({ unit: 'binary' })), (text) => {
        const result = readInvitation(text);
        if ('problem' in result) expect(result.problem).toMatch(/link/);
        else
          expect(readInvitation(encodeInvitation(result))).toEqual({
            ...result,
            id: expect.stringMatching(/^[0-9a-f]{32}$/),
          });
      }),
      FUZZ,
    );
  });
});

describe('a join link', () => {
  const invitation = { id: '0f'.repeat(16), name: "Città & <b>mare</b> #2 l'una", plan: 'pea' };
  const link = `https://esempio.test/piani/esercitazione/#${encodeInvitation(invitation)}`;
  it('carries any name', () => expect(readInvitation(` ${link}\n`)).toEqual(invitation));
  it('is refused if cut anywhere', () => {
    for (let end = 0; end < link.length; end++)
      expect(readInvitation(link.slice(0, end))).toHaveProperty('problem');
  });
});

describe('a backup', () => {
  const clean = { diaries: [{ diary, exported: 3 }], problems: [] };
  it.each([
    ['as written', Buffer.from(backup)],
    ['with a byte-order mark', Buffer.from(`\ufeff${backup}`)],
    ['with Windows line ends', Buffer.from(backup.replaceAll('\n', '\r\n'))],
    ['in UTF-16', Buffer.from(`\ufeff${backup}`, 'utf16le')],
    ['reindented', Buffer.from(JSON.stringify(JSON.parse(backup), null, 4))],
    ['with its accents decomposed', Buffer.from(backup.normalize('NFD'))],
  ])('reads the same %s', (_, bytes) => expect(readBackup(bytes)).toEqual(clean));

  it.each([
    ['Windows-1252', Buffer.from(backup, 'latin1')],
    ['troncata', Buffer.from(backup.slice(0, 500))],
    ['vuoto', Buffer.alloc(0)],
    ['PDF', Buffer.from('%PDF-1.7')],
    ['non è una copia', Buffer.from('{"a":1}')],
    ['più recente', Buffer.from(backup.replace('"version":1', '"version":3'))],
    ['troppo complesso', Buffer.from(`[${'{},'.repeat(2_000_000)}{}]`)],
    ['50 MB', Buffer.alloc(50 * 1024 * 1024 + 1)],
  ])('is refused with "%s"', (cause, bytes) => {
    expect(readBackup(bytes)).toEqual({ diaries: [], problems: [expect.stringContaining(cause)] });
  });

  it('gives back the whole diaries beside a damaged one', () => {
    const [text] = writeBackups(
      [{ diary: { ...sample('vvf'), count: 9 }, exported: 0 }, ...clean.diaries],
      after(99),
    );
    expect(readBackup(Buffer.from(text))).toEqual({
      ...clean,
      problems: [expect.stringContaining('diario n. 1')],
    });
  });

  it('splits into files that each fit the limit', () => {
    const limit = Buffer.byteLength(backup) * 2;
    const files = writeBackups(Array(5).fill(clean.diaries[0]), after(99), limit).map((text) =>
      Buffer.from(text),
    );
    expect(files.map((file) => readBackup(file).diaries.length)).toEqual([2, 2, 1]);
    expect(Math.max(...files.map(({ length }) => length))).toBeLessThanOrEqual(limit);
  });

  it('refuses a diary past 50,000 entries before reading them', () => {
    expect(checkDiary({ ...diary, entries: Array(50_001).fill(null) })).toMatchObject({
      reason: expect.stringContaining('50.001 voci'),
    });
  });
});
