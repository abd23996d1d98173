import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { PDFString, type PDFRef } from 'pdf-lib';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { debrief } from '../../../src/cli/debrief.ts';
import { extract } from '../../../src/cli/extract.ts';
import { UsageError } from '../../../src/cli/usage.ts';
import { verify } from '../../../src/cli/verify.ts';
import { signPdf } from '../../../src/signature/sign.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { after } from '../support/diaries.ts';
import { openOffice, P256 } from '../support/office.ts';
import { judge, testFonts } from '../support/pdf.ts';
import { flipped, plainPdf, postSigner, signedPdf } from '../support/signed.ts';
import { beginUpdate, stream, type SaveOptions, type Update } from '../support/updates.ts';

vi.mock('../../../src/cli/site-data.ts', () => ({ fromSite: () => testFonts() }));

const office = openOffice();
afterAll(office.close);
afterEach(() => vi.restoreAllMocks());
office.identity('ec', 'Prefettura', P256);
const pdf = await signedPdf();
const BOX = '300 300 500 360';
const OFFICE = 'Ufficio protocollo';

async function updated(base: Uint8Array, change: (update: Update) => unknown, options?: SaveOptions) {
  const update = await beginUpdate(base);
  change(update);
  return update.save(options);
}

const timestamped = (base: Uint8Array, options = {}) =>
  updated(base, (update) => update.addSignature({ kind: 'ETSI.RFC3161', ...options }), {
    cms: (content) => office.timestamp(content),
  });

const protocolStamp = (update: Update) =>
  update.edit(update.page().ref, { Contents: [update.add(stream('5 400 20 90 re f'))] });
const stamped = await updated(pdf, protocolStamp);

describe('the verdict', () => {
  test('says unchanged only of a file with nothing added', async () => {
    expect(await verifyFile(pdf)).toMatchObject({
      reason: 'Il file non è cambiato dopo la firma.',
      additions: [],
    });
    for (const tail of ['\n', '\r\n', '\0'.repeat(2000)]) {
      const { status, reason, additions } = await verifyFile(Buffer.concat([pdf, Buffer.from(tail)]));
      expect([status, additions]).toEqual(['intact', [{ kind: 'padding' }]]);
      expect(reason).toBe(
        'Il diario firmato è integro. Aggiunte senza firma: fine riga o byte vuoti in coda.',
      );
    }
  });

  test('lists each addition, with its author and its place', async () => {
    let file = await updated(pdf, (update) => update.addSignature({ blank: true, rect: '50 300 250 360' }));
    file = await updated(Buffer.concat([file, Buffer.alloc(9)]), (update) => {
      update.addSignature({ rect: BOX, on: 1 });
      update.edit(update.pdf.context.trailerInfo.Info as PDFRef, { Producer: PDFString.of('Altro') });
    });
    file = await updated(await timestamped(file), (update) => update.edit(update.root, { DSS: {} }));
    const { status, additions, reason, signedPdf } = await verifyFile(office.envelope(file, 'ec'));
    expect([status, pdf.equals(signedPdf!)]).toEqual(['intact', true]);
    expect(additions).toEqual([
      { kind: 'empty-fields', boxes: [{ page: 1, rectangle: [50, 300, 250, 360] }] },
      { kind: 'signature', by: OFFICE, boxes: [{ page: 2, rectangle: [300, 300, 500, 360] }] },
      { kind: 'properties', by: OFFICE },
      { kind: 'timestamp', by: 'Marca temporale', boxes: [] },
      { kind: 'validation-data' },
      { kind: 'envelope', by: 'Prefettura' },
    ]);
    expect(reason).toContain(
      `«${OFFICE}» ha aggiunto una controfirma a pagina 2 e nuove proprietà del file.`,
    );
    expect(reason).toContain('senza firma: campi di firma vuoti a pagina 1 e dati per convalidare le firme.');
    expect(reason).not.toContain('non è cambiato');
  });

  test('calls a protocol stamp a change, names who signed it, and offers the whole diary', async () => {
    const signedStamp = await updated(pdf, (update) => [protocolStamp(update), update.addSignature()]);
    for (const [file, by] of [[stamped], [signedStamp, OFFICE]] as const) {
      const result = await verifyFile(file);
      expect(result).toMatchObject({ status: 'altered', additions: [{ kind: 'change', by }] });
      expect(result.reason).toMatch(/com'era alla firma è integro.*diario extract/);
      expect(result.reason.includes(`firmata da «${OFFICE}»`)).toBe(!!by);
    }
  });

  test('offers the signed diary whatever lies around it, and never one that was touched', async () => {
    const countersigned = await updated(pdf, (update) => update.addSignature());
    const around = {
      'leading-data': Buffer.concat([Buffer.from('\ufeff'), pdf]),
      'trailing-data': Buffer.concat([countersigned, Buffer.alloc(2000)]),
      'structure-changed': countersigned.subarray(0, -2000),
      'pages-changed': await updated(pdf, (update) => {
        // A range whose gap is a string early in the signed bytes.
        const gap = /<[\dA-F]+>/.exec(pdf.toString('latin1'))!;
        const range = `/ByteRange [0 ${gap.index} ${gap.index + gap[0].length} ${pdf.length + 9000}]`;
        update.add(`<< ${range} >>`);
        protocolStamp(update);
      }),
      truncated: countersigned.subarray(0, -20),
      'envelope-damaged': office.envelope(pdf, 'ec').subarray(0, -50),
    };
    for (const [expected, file] of Object.entries(around)) {
      const { problem, signedPdf } = await verifyFile(file);
      expect([problem, signedPdf && pdf.equals(signedPdf)]).toEqual([expected, true]);
    }
    expect((await verifyFile(flipped(stamped, 20))).signedPdf).toBeUndefined();
  });
});

describe('a time-stamp', () => {
  test('is never the post’s signature', async () => {
    const document = await plainPdf();
    const place = { time: after(0), page: document.getPage(0), rect: [0, 0, 0, 0] as never };
    const signed = Buffer.from(await signPdf(document, postSigner, place)).toString('latin1');
    // The signature's entries are renamed in place, so every offset still holds.
    const stripped = Buffer.from(signed.replace('/V ', '/X ').replace('/ByteRange', '/ByteRangX'), 'latin1');
    const result = await verifyFile(await timestamped(stripped));
    expect(result).toMatchObject({
      status: 'unsigned',
      problem: 'time-stamp-only',
      signatures: [{ timestamp: true, valid: true, original: false }],
    });
    expect([result.diary, result.signedPdf]).toEqual([undefined, undefined]);
  });

  test('may not draw', async () => {
    expect((await verifyFile(await timestamped(pdf, { rect: BOX }))).problem).toBe('annotations-changed');
  });
});

test('a later signature does not answer for what was drawn unsigned before it', async () => {
  const drawn = await updated(pdf, (update) => {
    const look = update.add(stream('0 0 1 1 re f', '/Subtype /Form /BBox [0 0 1 1]'));
    update.addSignature({ blank: true, rect: BOX, extra: `/AP << /N ${look} >>` });
  });
  const file = await updated(drawn, (update) => update.addSignature());
  expect((await verifyFile(file)).problem).toBe('annotations-changed');
});

describe('the command', () => {
  const archive = office.write('posta.zip', zipSync({ 'a/twr.pdf': pdf, '../timbrato.pdf': stamped }));

  async function run(command: typeof verify, ...args: string[]) {
    const [out, errors]: string[][] = [[], []];
    vi.spyOn(console, 'log').mockImplementation((line) => out.push(line));
    vi.spyOn(console, 'error').mockImplementation((line) => errors.push(line));
    vi.spyOn(process.stdout, 'write').mockImplementation(((text: string, done: () => void) => [
      out.push(text),
      done(),
    ]) as never);
    const code = await command(args);
    vi.restoreAllMocks();
    return { code, out, errors: errors.join('\n') };
  }

  test('verify and debrief give a result for each diary in an archive', async () => {
    const expected = [
      { file: `${archive}/a/twr.pdf`, status: 'intact' },
      { file: `${archive}/timbrato.pdf`, status: 'altered' },
    ];
    const verified = await run(verify, archive, '--json');
    expect([verified.code, JSON.parse(verified.out[0])]).toMatchObject([
      1,
      expected.map((each) => ({ ...each, extractable: true })),
    ]);
    const debriefed = await run(debrief, archive, '--json', '--include', `${archive}/a/twr.pdf`);
    expect(JSON.parse(debriefed.out[0]).files).toMatchObject(expected);
  });

  test('extract saves each diary as it was signed, inside the folder, and overwrites nothing', async () => {
    const folder = office.path('estratti');
    const { code, out, errors } = await run(extract, archive, '--out', folder);
    expect([code, readdirSync(folder)]).toEqual([0, ['timbrato-come-firmato.pdf', 'twr-come-firmato.pdf']]);
    for (const path of out) expect(readFileSync(path)).toEqual(pdf);
    expect(errors).toMatch(/^\S+timbrato.pdf: ALTERATO/);
    office.write('estratti/twr-come-firmato.pdf', 'mio');
    expect((await run(extract, archive, '--out', folder)).out).toEqual([
      `${folder}/twr-come-firmato-2.pdf`,
      out[1],
    ]);
    expect(String(office.read('estratti/twr-come-firmato.pdf'))).toBe('mio');
  });

  test('extract writes nothing that no signature vouches for', async () => {
    const [file, folder] = [office.write('falso.pdf', flipped(pdf, 20)), office.path('niente')];
    for (const more of [[], ['--reprint']]) {
      expect(await run(extract, file, '--out', folder, ...more)).toMatchObject({
        code: 1,
        errors: expect.stringContaining('Niente da estrarre'),
      });
    }
    expect(existsSync(folder)).toBe(false);
    await expect(extract([])).rejects.toThrow(UsageError);
    await expect(extract([archive, '--out', file])).rejects.toThrow(/Scegli un'altra cartella/);
  });

  test('extract --reprint shows what the data say, where the signed pages say something else', async () => {
    expect(judge(pdf).text()).not.toContain('Messaggio n. 3');
    const { out } = await run(
      extract,
      office.write('timbrato.pdf', stamped),
      '--reprint',
      '--out',
      office.path(''),
    );
    const reprint = readFileSync(out[0]);
    const pages = judge(reprint).pages();
    expect(pages.every((page) => page.includes('RISTAMPA NON FIRMATA'))).toBe(true);
    for (const text of ['Messaggio n. 3', 'firmati da: Torre di controllo'])
      expect(pages.join(' ')).toContain(text);
    expect((await verifyFile(reprint)).status).toBe('unsigned');
  });
});
