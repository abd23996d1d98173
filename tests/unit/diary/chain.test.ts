import { createHash } from 'node:crypto';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import { written } from '../../../src/diary/personal-text.ts';
import { openDiary } from '../support/diaries.ts';
import { anyDiary, SEEDED } from './arbitrary.ts';

const copy = (value) => JSON.parse(JSON.stringify(value));
const altered = (reason: RegExp) => ({ status: 'altered', reason: expect.stringMatching(reason) });

/** The path to every string, number and boolean inside a value. */
const leaves = (value, path = []) =>
  value && typeof value === 'object'
    ? Object.keys(value).flatMap((key) => leaves(value[key], [...path, key]))
    : [path];

describe('the chain', () => {
  it('holds for any diary, through JSON and without its personal data', async () => {
    await fc.assert(
      fc.property(anyDiary, ({ diary }) => {
        expect(checkDiary(copy(diary))).toEqual({ status: 'intact', diary });
        expect(checkDiary(copy(withoutPersonalData(diary))).status).toBe('intact');
      }),
      SEEDED,
    );
  });

  it('breaks when any entry is removed', async () => {
    await fc.assert(
      fc.property(anyDiary, fc.nat(), (recorder, pick) => {
        const diary = copy(recorder.diary);
        diary.entries.splice(pick % diary.count, 1);
        expect(checkDiary(diary)).toMatchObject(altered(/tolta o spostata|dichiara/));
        expect(checkDiary({ ...diary, count: diary.count - 1 }).status).toBe('altered');
      }),
      SEEDED,
    );
  });

  it('breaks when two entries swap, even with their numbers', async () => {
    await fc.assert(
      fc.property(anyDiary, fc.nat(), (recorder, pick) => {
        const diary = copy(recorder.diary);
        const at = pick % (diary.count - 1);
        diary.entries.splice(at, 2, diary.entries[at + 1], diary.entries[at]);
        expect(checkDiary(diary)).toMatchObject(altered(/tolta o spostata/));
        diary.entries.forEach((entry, index) => (entry.seq = index + 1));
        expect(checkDiary(diary)).toMatchObject(altered(/non si aggancia/));
      }),
      SEEDED,
    );
  });

  it('breaks when any value of any entry changes, and names the entry', async () => {
    await fc.assert(
      fc.property(anyDiary, fc.nat(), fc.nat(), (recorder, pick, leaf) => {
        const diary = copy(recorder.diary);
        const index = pick % diary.count;
        const paths = leaves(diary.entries[index]);
        const path = paths[leaf % paths.length];
        const parent = path.slice(0, -1).reduce((value, key) => value[key], diary.entries[index]);
        const old = parent[path.at(-1)];
        parent[path.at(-1)] = typeof old === 'boolean' ? !old : old + 1;
        expect(checkDiary(diary)).toMatchObject(altered(new RegExp(`n\\. ${index + 1}\\b`)));
      }),
      { ...SEEDED, numRuns: 300 },
    );
  });

  it('hashes as docs/diary-format.md says', () => {
    const { add } = openDiary();
    const { hash, id, prev, at, personal } = add({
      kind: 'message',
      from: 'è',
      to: '',
      channel: '',
      ...written('Ferito', true),
    });
    const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
    const digest = sha256(`{"name":"text","salt":"${personal.text.salt}","value":"Ferito"}`);
    expect(hash).toBe(
      sha256(
        `{"at":${at},"channel":"","from":"è","id":"${id}","kind":"message","offset":60,"operator":"Operatore TWR",` +
          `"personal":{"text":"${digest}"},"prev":"${prev}","seq":3,"text":"","to":""}`,
      ),
    );
  });

  it('leaves no trace of a personal field or its salt in the copy without them', () => {
    const { add, recorder } = openDiary();
    const { personal } = add({
      kind: 'message',
      from: '',
      to: '',
      channel: '',
      ...written('Passeggero del posto 12A', true),
    });
    const text = JSON.stringify(withoutPersonalData(recorder.diary));
    expect(text).not.toContain('12A');
    expect(text).not.toContain(personal.text.salt);
  });

  it('accepts half an emoji', () => {
    const { add, recorder } = openDiary();
    expect(add({ kind: 'message', from: '', to: '', channel: '', text: 'a\ud83d' })).toMatchObject({
      text: 'a\ufffd',
    });
    expect(checkDiary(recorder.diary).status).toBe('intact');
  });

  it('asks for an update when the format is newer', () => {
    expect(checkDiary({ ...openDiary().recorder.diary, version: 3 })).toMatchObject({
      status: 'unreadable',
      reason: expect.stringContaining('Aggiorna'),
    });
  });
});
