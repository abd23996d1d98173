import 'fake-indexeddb/auto';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { formatFingerprint } from '../../../src/signature/fingerprint.ts';
import { keyFile, keyFragment, namedKey, readKeyFile, readKeyLink } from '../../../src/signature/key-card.ts';
import { createSigner } from '../../../src/signature/signer.ts';
import { keyTrust } from '../../../src/signature/trust.ts';

/** A fresh copy of the module, as another tab has. */
function openTab() {
  vi.resetModules();
  return import('../../../src/storage/keys.ts');
}

describe('the signing key', () => {
  beforeEach(() => void vi.stubGlobal('indexedDB', new IDBFactory()));
  afterEach(() => vi.restoreAllMocks());

  test('is one, however many tabs race to create it', async () => {
    const tabs = [await openTab(), await openTab(), await openTab()];
    const made = await Promise.all(tabs.map((tab) => tab.currentSigner('TWR')));
    made.push(await (await openTab()).currentSigner('TWR'));
    expect(new Set(made.map(({ signer }) => signer.fingerprint)).size).toBe(1);
    expect(made.map(({ temporary }) => temporary)).not.toContain(true);
  });

  test('keeps its fingerprint under another post’s name, and each name keeps its certificate', async () => {
    const { currentSigner } = await openTab();
    const [first, second] = [await currentSigner('TWR'), await currentSigner('VV.F.')];
    expect(second.signer).toMatchObject({ name: 'VV.F.', fingerprint: first.signer.fingerprint });
    expect((await currentSigner('VV.F.')).signer.certificate).toEqual(second.signer.certificate);
  });

  test('is the organisation’s for as long as that is imported', async () => {
    const keys = await openTab();
    const device = await keys.currentSigner('TWR');
    await keys.storeOrganisationSigner(await createSigner('Prefettura', Date.now()));
    expect(await keys.currentSigner('TWR')).toMatchObject({
      origin: 'organisation',
      signer: { name: 'Prefettura' },
    });
    await keys.removeOrganisationSigner();
    expect((await keys.currentSigner('TWR')).signer.fingerprint).toBe(device.signer.fingerprint);
  });

  const put = IDBObjectStore.prototype.put;
  test.each<[string, typeof put]>([
    [
      'refuses it',
      () => {
        throw new DOMException('no', 'DataCloneError');
      },
    ],
    [
      'loses it',
      function (this: IDBObjectStore, value, slot) {
        return put.call(this, { ...value, key: null }, slot);
      },
    ],
  ])('lives in memory, with a warning, where the browser %s', async (_, faulty) => {
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(faulty);
    const keys = await openTab();
    const [first, second] = [await keys.currentSigner('TWR'), await keys.currentSigner('TWR')];
    expect(second).toMatchObject({ temporary: true, signer: { fingerprint: first.signer.fingerprint } });
    await expect(keys.storeOrganisationSigner(first.signer)).rejects.toThrow(/browser/);
  });
});

const [A, B, C] = ['a', 'b', 'c'].map((digit) => digit.repeat(64));

describe('a key is', () => {
  const known = [
    { name: 'VV.F.', fingerprint: A },
    { name: 'TWR', fingerprint: B },
  ];
  const signed = (signer: string, fingerprint: string) => ({ signer, fingerprint });

  test('known by its fingerprint, whatever it calls itself', () => {
    expect(keyTrust(signed('Vigili del fuoco', A), known)).toEqual({ status: 'known', name: 'VV.F.' });
    expect(keyTrust(signed('ENAC', C), known)).toEqual({ status: 'unknown' });
  });

  test('in conflict under a listed name, even if it is another post’s known key', () => {
    for (const fingerprint of [B, C]) {
      expect(keyTrust(signed('vvf', fingerprint), known)).toEqual({
        status: 'conflict',
        other: A,
        where: 'list',
      });
    }
  });

  test('in conflict with another file, unless the director lists both', () => {
    const peers = [signed('ENAC', A), signed('Enac', C)];
    expect(keyTrust(peers[1], [], peers)).toEqual({ status: 'conflict', other: A, where: 'files' });
    const both = [A, C].map((fingerprint) => ({ name: 'ENAC', fingerprint }));
    expect(peers.map((peer) => keyTrust(peer, both, peers).status)).toEqual(['known', 'known']);
  });
});

describe('a fingerprint travels', () => {
  const key = { name: 'Unità <b> & #1', fingerprint: A };

  test('in a link', () => {
    expect(readKeyLink(`https://example.org/firma/#${keyFragment(key)}`)).toEqual(key);
    expect(readKeyLink(`#${keyFragment(key)}`.slice(0, -1))).toBeUndefined();
  });

  test('in a file, even one saved again on Windows', () => {
    const text = `\ufeff${keyFile([key, key]).replaceAll('\n', '\r\n')}`;
    for (const encoding of ['utf8', 'utf16le'] as const) {
      expect(readKeyFile(Buffer.from(text, encoding))).toEqual([key, key]);
    }
  });

  test('typed, under a name that cannot reverse the text around it', () => {
    expect(namedKey(' T\u202eWR\n', formatFingerprint(A))).toEqual({ name: 'TWR', fingerprint: A });
  });
});
