import { describe, expect, it } from 'vitest';
import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { describe as describeEntry } from '../../../src/diary/describe.ts';
import { headerFor } from '../../../src/diary/opening.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import { Recorder } from '../../../src/diary/recorder.ts';
import { openSteps } from '../../../src/diary/steps.ts';
import { formatStamp } from '../../../src/base/time.ts';
import type { Diary } from '../../../src/diary/types.ts';
import { exportDiary, type ExportOptions } from '../../../src/pdf/diary/export.ts';
import { diaryFileName } from '../../../src/pdf/diary/name.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { formatFingerprint } from '../../../src/signature/fingerprint.ts';
import { createSigner } from '../../../src/signature/signer.ts';
import { after, dataOf, openDiary, START } from '../support/diaries.ts';
import { judge, squeeze, strayWords, testFonts } from '../support/pdf.ts';
import { pdfaProblems } from '../support/pdfa.ts';
import { fullDiary, message } from './sample.ts';

const fonts = await testFonts();
const signer = await createSigner('Postazione di prova', START);
const make = (diary: Diary, options: Partial<ExportOptions> = {}) =>
  exportDiary(diary, { signer, fonts, now: after(100_000), personal: true, ...options });

/** The text from one heading to the next. */
const between = (text: string, from: string, to: string) => text.split(from)[1].split(to)[0];

const { recorder, state } = fullDiary();
const bytes = await make(recorder.diary);
const pdf = judge(bytes);
const text = pdf.text();

describe('a closed diary', () => {
  it('is signed as a whole, well formed and PDF/A-3b', () => {
    expect(pdf.signatures()).toMatch(/ETSI\.CAdES\.detached[^]*Total document signed[^]*Signature is Valid/);
    expect(pdf.run('qpdf', '--check', 'in.pdf').status).toBe(0);
    expect(pdf.run('pdffonts', 'in.pdf').stdout.match(/NotoSans.* yes yes yes/g)).toHaveLength(2);
    expect(pdfaProblems(bytes)).toEqual([]);
    expect(strayWords(bytes)).toEqual([]);
  });

  it('carries the diary as diario.json', async () => {
    expect((await verifyFile(bytes)).status).toBe('intact');
    expect(pdf.run('pdfdetach', '-list', 'in.pdf').stdout).toBe('1 embedded files\n1: diario.json\n');
    expect(pdf.attachment()).toEqual(recorder.diary);
  });

  it('prints every entry with its number, date, time and zone', () => {
    for (const entry of state.entries) {
      const { label, text: said, remarks } = describeEntry(state, entry);
      expect(text).toContain(`${entry.seq} ${formatStamp(entry)} ${label}`);
      for (const part of [said, ...remarks]) expect(text).toContain(squeeze(part));
    }
  });

  it('credits each entry to whoever was on duty then', () => {
    expect(text).toContain("Ricevuta l'ora zero comune. Medico di turno");
    expect(text).toContain('Aggiunta dopo la chiusura del diario. Medico subentrante');
    expect(text).toContain(`Medico di turno Medico subentrante Radio 2 scarica ${openSteps(state).length}`);
  });

  it('names the event, plan, edition and role, and marks and numbers every page', () => {
    const { plan, role } = state.header;
    const pages = pdf.pages();
    expect(pages[0]).toContain('Evento Prova');
    expect(pages[0]).toContain(`Piano ${plan.title} Edizione ${plan.version} Ruolo ${role.name}`);
    for (const [index, page] of pages.entries()) {
      expect(page).toMatch(/^ESERCITAZIONE Diario di sala/);
      expect(page).toContain(`pagina ${index + 1} di ${pages.length}`);
    }
  });

  it('keeps a corrected entry beside its correction', () => {
    expect(text).toContain('Fatto (voce annullata)');
    expect(between(text, 'Correzioni N.', 'Passaggi di consegne')).toMatch(
      /Tre ambulanze al varco\. Voce originale \(n\. 7, .*\): Due ambulanze/,
    );
  });

  it('lists the steps not done, with their source and reason, and no other', () => {
    const section = between(text, 'Passi non eseguiti', 'Check-list n. 1');
    const [done, failed, skipped] = state.current!.steps;
    expect(section).toContain(`${failed.source} ${failed.text} Non eseguito Mezzo in avaria`);
    expect(section).toContain(`${skipped.source} ${skipped.text} Non applicabile Già sul posto`);
    expect(section).not.toContain(done.text);
    for (const { step } of openSteps(state)) expect(section).toContain(`${step.source} ${step.text} Aperto`);
  });

  it('prints the forms, then the signature block', () => {
    expect(text).toContain('Persone a bordo 143');
    expect(text).toMatch(/Riservato Due TP/);
    expect(pdf.pages().at(-1)).toContain(formatFingerprint(signer.fingerprint));
    expect(text).toContain('Firma elettronica semplice');
    expect(text).not.toMatch(/firma digitale|qualificata/i);
  });
});

describe('a copy without personal data', async () => {
  const copy = await make(recorder.diary, { personal: false });

  it('holds none of it anywhere, and still verifies', async () => {
    expect((await verifyFile(copy)).status).toBe('intact');
    const everything = (file: Uint8Array) =>
      judge(file).text() + judge(file).run('qpdf', '--qdf', 'in.pdf', '-').stdout;
    const salt = state.entries.find(({ personal }) => personal)!.personal!.text.salt!;
    for (const secret of ['Riservato', salt]) {
      expect(everything(bytes)).toContain(secret);
      expect(everything(copy)).not.toContain(secret);
    }
    expect(checkDiary(judge(copy).attachment())).toMatchObject({
      status: 'intact',
      diary: { head: recorder.diary.head },
    });
    expect(judge(copy).signatures()).toContain('Signature is Valid');
  });

  it('says so on every page, even when it is exported again in full', async () => {
    for (const file of [copy, await make(withoutPersonalData(recorder.diary))]) {
      for (const page of judge(file).pages()) expect(page).toContain('COPIA SENZA DATI PERSONALI');
    }
  });
});

describe('other diaries', () => {
  const real = (name: string, operator: string, now = after(0)) =>
    new Recorder(
      headerFor(dataOf('pea'), 'twr', { id: 'd', mode: 'reale', event: { id: 'e', name, shared: false } }),
      operator,
      now,
    );

  it('marks an open, unsigned diary of a real event on every page', async () => {
    const diary = real('Volo', 'Operatore TWR');
    diary.add(message('riga\n'.repeat(100)), after(1));
    const file = await make(diary.diary, { signer: undefined });
    for (const page of judge(file).pages())
      expect(page).toMatch(/^EVENTO REALE DIARIO PARZIALE · NON FIRMATO/);
    expect(judge(file).text()).toContain('Documento non firmato');
    expect(judge(file).signatures()).toContain('does not contain any signatures');
    expect(pdfaProblems(file)).toEqual([]);
  });

  it('leaves no doubt at midnight, in the repeated hour, or when the clock goes back', async () => {
    const at = (iso: string, offset: number) => ({ at: Date.parse(iso), offset });
    const diary = real('Notte', 'Operatore TWR', at('2026-10-24T23:59:50+02:00', 120));
    diary.add(message('Prima'), at('2026-10-25T02:30:00+02:00', 120));
    diary.add(message('Seconda'), at('2026-10-25T02:30:00+01:00', 60));
    diary.add(message('Terza'), at('2026-10-25T02:10:00+01:00', 60));
    const printed = judge(await make(diary.diary)).text();
    expect(printed).toContain(
      'Cambia la data: dal 24/10/2026 al 25/10/2026 2 25/10/2026 02:30:00 UTC+2 Annotazione Prima',
    );
    expect(printed).toContain('da UTC+2 a UTC+1 3 25/10/2026 02:30:00 UTC+1 Annotazione Seconda');
    expect(printed).toContain("4 25/10/2026 02:10:00 UTC+1 Annotazione Terza L'ora precede");
  });

  it('cuts nothing off fields of the greatest length', async () => {
    const words = (letter: string) => Array.from({ length: 1600 }, (_, index) => `${letter}${1000 + index}`);
    const diary = real(words('e').join(' '), words('o').join(' '));
    diary.add(message(words('t').join(' ')), after(1));
    diary.add(message('ß'.repeat(10_000)), after(2));
    const file = await make(diary.diary);
    const printed = judge(file).text();
    for (const letter of 'eot') {
      expect(new Set(printed.match(new RegExp(`\\b${letter}\\d{4}\\b`, 'g')))).toEqual(
        new Set(words(letter)),
      );
    }
    expect(printed.match(/ß/g)).toHaveLength(10_000);
    expect(strayWords(file)).toEqual([]);
    expect(judge(file).run('pdfinfo', 'in.pdf').stdout).not.toMatch(/e1000|o1000/);
  });

  it('says which sub-items of a half-done step are missing', async () => {
    const { recorder, state, tick } = openDiary({ phase: 'incidente' });
    const step = state.current!.steps.find(
      ({ parts }) => parts.filter(({ kind }) => kind === 'item').length > 1,
    )!;
    const [first, second] = step.parts.flatMap((part) => (part.kind === 'item' ? [part] : []));
    tick(step.id, undefined, { item: first.id });
    const printed = judge(await make(recorder.diary)).text();
    expect(printed).toContain(`${step.text} Manca: ${second.text}`);
    expect(printed).toContain('Aperto Fatto in parte.');
  });

  it('reports progress that only grows, up to 1', async () => {
    const seen: number[] = [];
    await make(recorder.diary, { onProgress: (fraction) => seen.push(fraction) });
    expect(seen.length).toBeGreaterThan(5);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBe(1);
  });

  it('names the file by year, post and what the copy lacks, and by nothing typed', () => {
    expect(diaryFileName(recorder.diary)).toBe(
      'diario-2026-11-05-1000-pea-ssa-esercitazione-integrato-19-voci.pdf',
    );
    expect(diaryFileName(real('../Nome', 'Nome').diary, { personal: false, signed: false })).toBe(
      'diario-2026-11-05-1000-pea-twr-reale-parziale-1-voci-senza-dati-personali-non-firmato.pdf',
    );
  });
});
