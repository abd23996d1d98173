import { randomBytes } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import { deleteDB } from 'idb';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { deflate } from '../../../src/base/bytes.ts';
import { readBackup, writeBackups } from '../../../src/diary/backup.ts';
import { fileRoomProblem } from '../../../src/diary/file-room.ts';
import { fileEntry } from '../../../src/diary/files.ts';
import { Refusal } from '../../../src/diary/rules.ts';
import { makeBackup, restoreBackup } from '../../../src/storage/backups.ts';
import { eraseDatabase } from '../../../src/storage/database.ts';
import { deleteDiary } from '../../../src/storage/delete-diary.ts';
import { listDiaries } from '../../../src/storage/diaries.ts';
import { inFilesTurn } from '../../../src/storage/file-bytes.ts';
import { putStoredFile, storedSizes } from '../../../src/storage/file-database.ts';
import { attachFile, readFile } from '../../../src/storage/files.ts';
import type { Session } from '../../../src/storage/session.ts';
import { absentFiles } from '../../../src/storage/store-files.ts';
import { takeOver } from '../../../src/storage/take-over.ts';
import { filesIn } from '../../../src/verify/attached-files.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { fillDisk, start } from '../storage/support.ts';
import { after } from '../support/diaries.ts';
import { diaryWithFiles, sha256, text } from './support.ts';

/** Node has no Cache API; the browser tests use the real one. */
const disk = new Map<string, Map<string, [ArrayBuffer, Headers]>>();
vi.stubGlobal('caches', {
  keys: async () => [...disk.keys()],
  has: async (name: string) => disk.has(name),
  delete: async (name: string) => disk.delete(name),
  async open(name: string) {
    const files = disk.get(name) ?? disk.set(name, new Map()).get(name);
    return {
      keys: async () => [...files.keys()].map((url) => ({ url })),
      match: async (url: string) =>
        files.get(url) && new Response(files.get(url)[0], { headers: files.get(url)[1] }),
      delete: async (url: string) => files.delete(url),
      put: async (url: string, response: Response) =>
        files.set(url, [await response.arrayBuffer(), response.headers]),
    };
  },
});

const MB = 2 ** 20;
const [A, B] = [text('<gpx>a</gpx>'), new Uint8Array(randomBytes(40_000))];
const attach = (session: Session, name: string, bytes: Uint8Array<ArrayBuffer>, personal = false) =>
  attachFile(session, { name, bytes, personal });
const held = async () => [(await storedSizes()).size, disk.get('diario-di-sala:files')?.size ?? 0];
const copied = ({ slot, state }: Session) =>
  vi.waitFor(() =>
    expect([...disk.get(`diario-di-sala:copy:${slot}`).keys()].join()).toContain(state.entries.at(-1).hash),
  );
const eraseDatabases = () =>
  inFilesTurn(() => Promise.all([eraseDatabase(), deleteDB('diario-di-sala-files')]));
const newDevice = async () => {
  await new Promise((resolve) => setTimeout(resolve, 20));
  await eraseDatabases();
  disk.clear();
};
beforeEach(newDevice);

describe('attaching', () => {
  it('stores equal bytes once, and frees them with the last diary that names them', async () => {
    const [one, two] = [await start(), await start()];
    const files = await Promise.all([
      attach(one, 'a.gpx', A),
      attach(one, 'a.gpx', A),
      attach(one, 'b.jpg', B, true),
    ]);
    await attach(two, 'altro.gpx', A, true);
    expect(files.map(({ seq }) => seq)).toEqual([3, 3, 4]);
    expect(await held()).toEqual([2, 2]);
    await Promise.all([copied(one), copied(two)]);
    await deleteDiary(one.slot);
    expect([await readFile(sha256(A)), await readFile(sha256(B))]).toEqual([A, undefined]);
    await deleteDiary(two.slot);
    expect(await held()).toEqual([0, 0]);
  });

  it('refuses in words, and then stores and records nothing', async () => {
    const session = await start();
    const refused = async (bytes: Uint8Array<ArrayBuffer>, words: RegExp) => {
      const { length } = session.state.entries;
      const error = await attach(session, 'x.gpx', bytes).catch((failure) => failure);
      expect([error instanceof Refusal, error.message]).toEqual([true, expect.stringMatching(words)]);
      expect([session.state.entries.length, await held()]).toEqual([length, [0, 0]]);
    };
    await refused(new Uint8Array(), /vuoto/);
    await refused(new Uint8Array(50 * MB + 1), /50,1 MB e il limite per un file è 50 MB/);
    const full = fillDisk();
    await refused(A, /non è stato allegato.*piena/);
    full.mockRestore();
    for (const name of 'abcd')
      await session.record(fileEntry({ name, size: 50 * MB, sha256: sha256(text(name)), personal: true }));
    await refused(A, /limite di 200 MB/);
    await session.record({ kind: 'close', openSteps: [] });
    await refused(A, /chiuso/);
  });

  it('leaves room for the PDF and the backup', () => {
    const { state, attach } = diaryWithFiles();
    attach('a', A);
    const added = { name: 'b', size: 20 * MB, sha256: sha256(B) };
    const problem = (packed: number) =>
      fileRoomProblem(
        state.entries,
        added,
        new Map([
          [sha256(A), 10 * MB],
          [sha256(B), packed],
        ]),
      );
    expect([problem(20 * MB), problem(20 * MB + 1)]).toEqual([
      undefined,
      expect.stringContaining('oltre 30 MB'),
    ]);
  });
});

describe('the second copy of files', () => {
  it('refills an erased database, and stands in for damaged bytes', async () => {
    const session = await start();
    await attach(session, 'b.jpg', B);
    await copied(session);
    await eraseDatabases();
    await listDiaries();
    await vi.waitFor(async () => expect(await held()).toEqual([1, 1]));
    await putStoredFile({ sha256: sha256(B), size: B.length, deflated: await deflate(B.toReversed()) });
    expect(await readFile(sha256(B))).toEqual(B);
    disk.clear();
    expect(await readFile(sha256(B))).toEqual(B);
  });
});

describe('on another device', () => {
  it('a backup brings the files, and takes version 2 only for them', async () => {
    const session = await start();
    const made = async () => JSON.parse(await (await makeBackup()).files[0].text());
    expect(Object.keys(await made())).toEqual(['format', 'version', 'created', 'diaries']);
    expect((await made()).version).toBe(1);
    await attach(session, 'a.gpx', A);
    await attach(session, 'b.jpg', B, true);
    const backup = await made();
    expect([backup.version, inflateSync(Buffer.from(backup.files[1].deflated, 'base64')).equals(B)]).toEqual([
      2,
      true,
    ]);

    await newDevice();
    const restore = (value: unknown) => restoreBackup(new File([JSON.stringify(value)], 'diari.json'));
    const swapped = { ...backup, files: [backup.files[0], { ...backup.files[0], sha256: sha256(B) }] };
    const partly = await restore(swapped);
    expect(partly).toMatchObject({
      stored: [{ outcome: 'added' }],
      problems: [expect.stringContaining('danneggiati')],
    });
    expect(await absentFiles(partly.named)).toMatchObject([{ name: 'b.jpg' }]);
    expect((await makeBackup()).missing).toMatchObject([{ name: 'b.jpg' }]);
    expect(await restore(backup)).toMatchObject({ stored: [{ outcome: 'present' }], problems: [] });
    expect([await readFile(sha256(A)), await readFile(sha256(B))]).toEqual([A, B]);
  });

  it('a backup too large for one file spreads them over parts that each fit', () => {
    const { diary } = diaryWithFiles().recorder;
    const files = [1, 2, 3].map((each) => ({ sha256: String(each), size: 1, deflated: B }));
    const parts = writeBackups([{ diary, exported: 0, files }], after(0), 110_000).map((part) =>
      Buffer.from(part),
    );
    expect(parts.map(({ length }) => length <= 110_000)).toEqual([true, true]);
    expect(parts.map(readBackup)).toEqual([
      { diaries: [{ diary, exported: 0 }], files: files.slice(0, 1), problems: [] },
      { diaries: [], files: files.slice(1), problems: [] },
    ]);
  });

  it('a backup made by a tab of release 1.0, which knows only version 1, still gives the entries', () => {
    const { recorder, attach } = diaryWithFiles();
    attach('a.gpx', A);
    const [backup] = writeBackups([{ diary: { ...recorder.diary, version: 1 }, exported: 0 }], after(0));
    expect(readBackup(Buffer.from(backup))).toEqual({
      diaries: [{ diary: recorder.diary, exported: 0 }],
      problems: [],
    });
  });

  it('taking over from a PDF brings them', async () => {
    const source = diaryWithFiles();
    source.attach('b.jpg', B, true);
    const { diary, signedPdf } = await verifyFile(await source.pdf());
    await takeOver(diary, 'Operatore di notte', '', 'chiave', filesIn(signedPdf, diary).readPacked);
    expect([await readFile(sha256(B)), await held()]).toEqual([B, [1, 1]]);
  });
});
