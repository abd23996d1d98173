import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDFName } from 'pdf-lib';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { extract } from '../../../src/cli/extract.ts';
import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { fileEntry } from '../../../src/diary/files.ts';
import { filesIn } from '../../../src/verify/attached-files.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { judge, strayWords } from '../support/pdf.ts';
import { pdfaProblems } from '../support/pdfa.ts';
import { json, plainPdf, sign, signedPdf } from '../support/signed.ts';
import { diaryWithFiles, sha256, text } from './support.ts';

const scratch = mkdtempSync(join(tmpdir(), 'diario-files-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const contentsOf = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, sha256(readFileSync(join(folder, name)))]));

/** The hash of each file that poppler saves, by name, apart from the diary's data. */
function detached(pdf: Uint8Array) {
  const folder = mkdtempSync(join(scratch, 'detached-'));
  writeFileSync(`${folder}.pdf`, pdf);
  execFileSync('pdfdetach', ['-saveall', '-o', folder, `${folder}.pdf`]);
  // qpdf looks each name up in the tree, and so finds it only if the tree is in order.
  for (const name of readdirSync(folder))
    execFileSync('qpdf', [`--show-attachment=${name}`, `${folder}.pdf`], {
      stdio: ['ignore', 'ignore', 'pipe'],
    });
  rmSync(join(folder, 'diario.json'));
  return contentsOf(folder);
}

const [A, B, SECRET] = [
  text('<gpx>a</gpx>\r\n'),
  Uint8Array.from({ length: 256 }, (_, at) => at),
  text('Denuncia'),
];
const GIVEN = [
  ['Z1_SAR2_GPS10.gpx', A, 'Z1_SAR2_GPS10.gpx'],
  ['z1_sar2_gps10.GPX', B, 'z1_sar2_gps10 (2).GPX'],
  ['Z1_SAR2_GPS10.gpx', A, 'Z1_SAR2_GPS10.gpx'],
  ['Località (sud.kml', A, 'Località (sud.kml'],
  ['../../fuori\\x:y\n.gpx', B, '_.._fuori_x_y_.gpx'],
  ['diario.json', B, 'diario (2).json'],
  ['NUL.txt', A, '_NUL.txt'],
  ['foto\u202egpj.exe', A, 'foto_gpj.exe'],
  ['...', A, 'allegato'],
  [`${'è'.repeat(300)}.gpx`, A, `${'è'.repeat(75)}.gpx`],
] as const;
const PUBLIC = Object.fromEntries(GIVEN.map(([, bytes, name]) => [name, sha256(bytes)]));
const ALL = { ...PUBLIC, 'denuncia-riservata.txt': sha256(SECRET) };

function sample() {
  const diary = diaryWithFiles();
  for (const [name, bytes] of GIVEN) diary.attach(name, bytes);
  diary.attach('denuncia-riservata.txt', SECRET, true);
  return diary;
}

describe('a PDF with attached files', async () => {
  const diary = sample();
  const pdf = await diary.pdf();

  it('gives poppler each file under a safe name, and stays a signed PDF/A', () => {
    expect(detached(pdf)).toEqual(ALL);
    expect(judge(pdf).attachment()).toEqual(diary.recorder.diary);
    expect(judge(pdf).run('qpdf', '--check', 'in.pdf')).toMatchObject({ status: 0, stderr: '' });
    expect(judge(pdf).signatures()).toContain('Signature is Valid');
    expect([pdfaProblems(pdf), strayWords(pdf)]).toEqual([[], []]);
    expect(judge(pdf).text()).toContain(`3 Z1_SAR2_GPS10.gpx ${sha256(A)} 14`);
    // The data, and one stream for each content.
    expect(
      Buffer.from(pdf)
        .toString('latin1')
        .match(/\/EmbeddedFile\b/g),
    ).toHaveLength(4);
  });

  it('verifies, and hands its files on to a reprint and to `diario extract`', async () => {
    const verdict = await verifyFile(pdf);
    expect([verdict.status, verdict.diary.version]).toEqual(['intact', 2]);
    expect(Object.fromEntries(verdict.files.map((file) => [file.name, file.sha256]))).toEqual(ALL);
    const reprint = await diary.pdf({ signer: undefined, ...filesIn(verdict.signedPdf, verdict.diary) });
    expect(detached(reprint)).toEqual(ALL);

    writeFileSync(join(scratch, 'twr.pdf'), pdf);
    vi.spyOn(console, 'log').mockImplementation(() => undefined);
    expect(await extract([join(scratch, 'twr.pdf'), '--files', '--out', scratch])).toBe(0);
    expect(contentsOf(join(scratch, 'twr-allegati'))).toEqual(ALL);
  });

  it('keeps neither the bytes, the name nor the hash of a personal file in the copy without personal data', async () => {
    const copy = await diary.pdf({ personal: false });
    expect(detached(copy)).toEqual(PUBLIC);
    const everything = judge(copy).text() + JSON.stringify(judge(copy).attachment());
    expect(everything).not.toMatch(new RegExp(`riservata|${sha256(SECRET)}`));
    expect(everything).toContain('omessi da questa copia: 1');
    expect((await verifyFile(copy)).status).toBe('intact');
  });

  it('is made even if bytes are lost or damaged, and says which', async () => {
    const damaged = sample();
    damaged.stored.set(sha256(SECRET), text('Altro'));
    const onMissingFiles = vi.fn();
    const partial = await damaged.pdf({ onMissingFiles });
    expect(onMissingFiles).toHaveBeenCalledWith([sha256(SECRET)]);
    expect(detached(partial)).toEqual(PUBLIC);
    expect(judge(partial).pages()[0]).toContain('File allegati che mancano da questo PDF: 1');
    expect(judge(partial).text()).toMatch(/denuncia-riservata.txt \w{64} Contiene dati personali. MANCA/);
    const { status, reason, files } = await verifyFile(partial);
    expect([status, files.at(-1).present]).toEqual(['intact', false]);
    expect(reason).toMatch(/mancavano.*«denuncia-riservata.txt»/);
  });
});

describe('a signed PDF whose files are not those of its diary', () => {
  const { recorder, attach } = diaryWithFiles();
  attach('a.gpx', A);
  attach('b.gpx', B);
  attach('c.txt', SECRET, true);
  const { diary } = recorder;
  const RIGHT = { 'a.gpx': A, 'b.gpx': B, 'c.txt': SECRET };
  const verdictOn = async (files: object, data = diary) =>
    verifyFile(await signedPdf({ attachments: { 'diario.json': json(data), ...files } }));

  it('is told from one that another program wrote rightly', async () =>
    expect((await verdictOn(RIGHT)).status).toBe('intact'));

  it.each([
    ['missing', { 'a.gpx': A, 'b.gpx': B }, diary, /manca l'allegato «c.txt»/],
    ['swapped', { ...RIGHT, 'a.gpx': B, 'b.gpx': A }, diary, /«a.gpx» non è il file/],
    ['changed', { ...RIGHT, 'a.gpx': text('<gpx>b</gpx>\r\n') }, diary, /«a.gpx» non è il file/],
    ['longer', { ...RIGHT, 'a.gpx': new Uint8Array(5_000_000) }, diary, /«a.gpx» non è il file/],
    ['extra', { ...RIGHT, 'd.gpx': A }, diary, /non prevede: «d.gpx»/],
    ['left in a copy without personal data', RIGHT, withoutPersonalData(diary), /non prevede: «c.txt»/],
    ['declared missing', RIGHT, { ...diary, missingFiles: [sha256(A)] }, /non prevede: «a.gpx»/],
  ])('is altered by a file that is %s', async (_, files, data, reason) => {
    const verdict = await verdictOn(files, data);
    expect(verdict).toMatchObject({ status: 'altered', problem: 'files-altered', signedPdf: undefined });
    expect(verdict.reason).toMatch(reason);
  });

  it('is altered by a file pinned to a page', async () => {
    const pdf = await plainPdf({ attachments: { 'diario.json': json(diary), ...RIGHT } });
    pdf.getPage(1).node.set(PDFName.Annots, pdf.context.obj([{ Subtype: 'FileAttachment' }]));
    expect((await verifyFile(await sign(pdf))).problem).toBe('files-altered');
  });

  it('is refused unopened if its files would pass 200 MB', async () => {
    const large = diaryWithFiles();
    for (const name of 'abcde')
      large.add(fileEntry({ name, size: 45 * 2 ** 20, sha256: sha256(text(name)), personal: false }));
    expect((await verdictOn({}, large.recorder.diary)).problem).toBe('attachment-too-large');
  });
});
