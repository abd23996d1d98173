import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { verify } from '../../../src/cli/verify.ts';
import { choiceKey, select } from '../../../src/debrief/files/select.ts';
import { seal } from '../../../src/diary/chain.ts';
import { offerFor, openDiaries } from '../../../src/diary/offers.ts';
import { headerFor, moveTo, snapshotOf } from '../../../src/diary/opening.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import { draftOf, Recorder, type Input } from '../../../src/diary/recorder.ts';
import { Refusal } from '../../../src/diary/rules.ts';
import { fold } from '../../../src/diary/state.ts';
import type { Mode } from '../../../src/diary/types.ts';
import { exportDiary } from '../../../src/pdf/diary/export.ts';
import { diaryFileName } from '../../../src/pdf/diary/name.ts';
import { sourceOf } from '../support/debriefs.ts';
import { after, dataOf, START } from '../support/diaries.ts';
import { judge, testFonts } from '../support/pdf.ts';
import { postSigner } from '../support/signed.ts';

/** Every diary here has the same event and the same hour, so only its mode can keep it apart. */
function diaryIn(mode: Mode, role = 'twr'): Recorder {
  const event = { id: 'evento', name: 'Prova', shared: true };
  const header = headerFor(dataOf('pea'), role, { id: `${mode}-${role}`, mode, event });
  const recorder = new Recorder(header, 'Operatore', after(0));
  recorder.add(moveTo(snapshotOf(dataOf('pea'), role, 'allarme', 'oltre-due')!), after(0));
  return recorder;
}

const becoming = (mode: Mode): Input => ({
  kind: 'correction',
  amends: 1,
  change: 'event',
  mode,
  name: 'Altro',
});

describe('the diary of a simulation', () => {
  it('is a newer format to a reader of version 1', () => {
    const { diary } = diaryIn('simulazione');
    expect([diary.version, checkDiary(diary).status]).toEqual([2, 'intact']);
  });

  it.each([
    ['simulazione', 'reale'],
    ['simulazione', 'esercitazione'],
    ['reale', 'simulazione'],
  ] as const)('is not made or unmade by a correction from %s to %s', (from, to) => {
    const recorder = diaryIn(from);
    expect(() => recorder.add(becoming(to), after(5))).toThrow(Refusal);
    const { entries } = recorder.state;
    const forced = seal(draftOf(becoming(to), 'Operatore', after(5)), entries.at(-1));
    expect(fold([...entries, forced]).header.mode).toBe(from);
  });

  it('cannot be reopened to improve its result', () => {
    const recorder = diaryIn('simulazione');
    const { seq } = recorder.add({ kind: 'close', openSteps: [] }, after(5))!;
    expect(() => recorder.add({ kind: 'correction', amends: seq, change: 'retract' }, after(6))).toThrow(
      Refusal,
    );
  });

  it('is not offered at a checklist or on the home page', () => {
    const kept = [{ header: diaryIn('simulazione').state.header, updated: after(0), closed: false }];
    expect(openDiaries(kept, START)).toEqual({ underWay: [], leftOpen: [] });
    expect(offerFor(kept, { plan: 'pea', role: 'twr' }, 'evento', START)).toEqual({ others: [] });
  });

  it.each(['intact', 'altered'] as const)(
    'shares no debrief, even if an %s file is included by hand',
    (status) => {
      const diaries = [
        diaryIn('simulazione'),
        diaryIn('simulazione', 'vvf'),
        diaryIn('reale'),
        diaryIn('esercitazione'),
      ];
      const sources = diaries.map(({ diary }) => sourceOf(diary, { status }));
      const included = Object.fromEntries(sources.map((source) => [choiceKey(source), true]));
      const reviewed = (event?: string): string[] =>
        select(sources, { included, event }).logs.map(({ state }) => state.header.id);
      expect(reviewed('simulazione-twr')).toEqual(['simulazione-twr']);
      if (status === 'intact') expect(reviewed().sort()).toEqual(['esercitazione-twr', 'reale-twr']);
    },
  );

  it('says so in its file name, on every page and in `diario verify`', async () => {
    const recorder = diaryIn('simulazione');
    for (let seconds = 1; seconds < 60; seconds++) recorder.add({ kind: 'skip', seconds }, after(seconds));
    const options = { signer: postSigner, fonts: await testFonts(), now: after(100), personal: true };
    const bytes = await exportDiary(recorder.diary, options);
    const pages = judge(bytes).pages();
    expect(pages.length).toBeGreaterThan(1);
    for (const page of pages) expect(page).toContain('SIMULAZIONE');
    expect(diaryFileName(recorder.diary)).toContain('-simulazione-');

    const folder = mkdtempSync(join(tmpdir(), 'diario-'));
    writeFileSync(join(folder, 'a.pdf'), bytes);
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    expect(await verify([join(folder, 'a.pdf')])).toBe(0);
    expect(log.mock.calls[0]![0]).toContain('simulazione «Prova»');
    log.mockRestore();
    rmSync(folder, { recursive: true });
  }, 60_000);
});
