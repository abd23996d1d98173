import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { UsageError } from '../../../src/cli/usage.ts';
import { verify } from '../../../src/cli/verify.ts';
import type { Diary } from '../../../src/diary/types.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { formatFingerprint } from '../../../src/signature/fingerprint.ts';
import { createSigner } from '../../../src/signature/signer.ts';
import { START } from '../support/diaries.ts';
import { openOffice } from '../support/office.ts';
import { flipped, json, postSigner, sampleDiary, signedPdf } from '../support/signed.ts';

const holding = async (name: string, value: unknown) =>
  verifyFile(await signedPdf({ attachments: { [name]: json(value) } }));

describe('under a sound signature', () => {
  test.each<[string, (diary: Diary) => unknown, RegExp]>([
    ['removed', ({ entries }) => entries.splice(2, 1), /n\. 3.*tolta o spostata/],
    ['moved', ({ entries }) => entries.push(...entries.splice(2, 1)), /n\. 3.*tolta o spostata/],
    ['edited', ({ entries }) => (entries[3].at += 1000), /n\. 4 è stata modificata/],
    ['cut from the end', ({ entries }) => entries.pop(), /dichiara 5 voci/],
  ])('an entry %s is reported with the reason', async (_, change, reason) => {
    const diary = sampleDiary();
    change(diary);
    const result = await holding('diario.json', diary);
    expect(result).toMatchObject({ status: 'altered', untrusted: { diary }, signatures: [{ valid: true }] });
    expect(result.reason).toMatch(reason);
  });

  test('a debrief report verifies like a diary', async () => {
    const report = { format: 'diario-di-sala-debriefing', version: 1, timeline: [{}, {}] };
    expect(await holding('debriefing.json', report)).toMatchObject({ status: 'intact', entries: 2, report });
    expect((await holding('debriefing.json', { ...report, timeline: 2 })).status).toBe('altered');
    expect((await holding('debriefing.json', { ...report, version: 2 })).reason).toMatch(/più recente/);
  });

  test('other data is not a diary, and two payloads are one too many', async () => {
    expect((await holding('diario.json', { format: 'altro' })).status).toBe('not-a-diary');
    const attachments = { 'diario.json': json(sampleDiary()), 'debriefing.json': json({}) };
    expect((await verifyFile(await signedPdf({ attachments }))).status).toBe('altered');
  });
});

describe('diario verify', async () => {
  const office = openOffice();
  afterAll(office.close);
  afterEach(() => vi.restoreAllMocks());
  const pdf = await signedPdf();
  const good = office.write('diario è.pdf', pdf);
  const bad = office.write('alterato.pdf', flipped(pdf, 12));

  async function run(...args: string[]) {
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
    return { code: await verify(args), output: log.mock.lastCall![0] };
  }

  test('exits with 0 and shows the post, the signer and the fingerprint', async () => {
    const { code, output } = await run(good);
    expect(code).toBe(0);
    for (const text of [
      'INTEGRO',
      '5 voci',
      'Firma di Torre di controllo: valida',
      formatFingerprint(postSigner.fingerprint),
    ]) {
      expect(output).toContain(text);
    }
  });

  test('gives each file its own verdict as JSON, and exits with 1', async () => {
    const { code, output } = await run(office.path('manca.pdf'), bad, office.path(''), '--json', good);
    const signature = { signer: 'Torre di controllo', fingerprint: postSigner.fingerprint };
    expect(code).toBe(1);
    expect(JSON.parse(output)).toMatchObject([
      { file: office.path('manca.pdf'), status: 'unreadable', entries: 0, signatures: [] },
      { file: bad, status: 'altered', signatures: [{ ...signature, valid: false }] },
      { status: 'unreadable' },
      { file: good, status: 'intact', entries: 5, signatures: [{ ...signature, valid: true }] },
    ]);
  });

  test('points out one name under two keys', async () => {
    const twin = await signedPdf({ signer: await createSigner('TORRE DI CONTROLLO', START) });
    expect((await run(good, office.write('altro.pdf', twin))).output).toContain(
      'Stesso nome, chiave diversa',
    );
  });

  test('refuses wrong usage', async () => {
    await expect(verify(['--json'])).rejects.toThrow(UsageError);
    await expect(verify([good, '--xml'])).rejects.toMatchObject({ code: 'ERR_PARSE_ARGS_UNKNOWN_OPTION' });
  });
});
