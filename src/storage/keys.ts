import { commonName } from '../signature/names.ts';
import { canSign, createSigner, renameSigner, type Signer } from '../signature/signer.ts';
import { committed, STRICT, withDatabase } from './database.ts';
import { StorageError } from './failure.ts';

export type CurrentSigner = {
  signer: Signer;
  origin: 'device' | 'organisation';
  /** The key could not be stored, so it dies with the page. Show `TEMPORARY_KEY`. */
  temporary: boolean;
};

export const TEMPORARY_KEY =
  "Questo browser non riesce a conservare la chiave di firma. La firma è valida, ma l'impronta cambia quando chiudi la pagina: comunicala ora a chi conduce il debriefing.";

const [DEVICE, ORGANISATION] = ['device', 'organisation'];

let inMemory: Promise<Signer> | undefined;

/** Some iPhones accept a CryptoKey and give back null, or a key that no longer works. */
async function load(slot: string): Promise<Signer | undefined> {
  const stored = (await withDatabase((database) => database.get('keys', slot))) as Signer | undefined;
  return stored && (await canSign(stored)) ? stored : undefined;
}

/** Stores `make()` unless a working signer is there, or another tab gets there first. */
async function loadOrStore(slot: string, make: () => Promise<Signer>): Promise<Signer | undefined> {
  const before = (await withDatabase((database) => database.get('keys', slot))) as Signer | undefined;
  if (before && (await canSign(before))) return before;
  const fresh = await make();
  await withDatabase(async (database) => {
    const transaction = database.transaction('keys', 'readwrite', STRICT);
    const store = async (): Promise<void> => {
      const now = (await transaction.store.get(slot)) as Signer | undefined;
      if (now?.fingerprint === before?.fingerprint) await transaction.store.put(fresh, slot);
    };
    await committed(transaction, store());
  });
  return load(slot);
}

const nothing = (): undefined => undefined;

/**
 * This device's own key, created on first use. Without a name, it has the one it was created under.
 * If the stored keys are not `readable`, it lives in memory.
 */
async function deviceSigner(name: string | undefined, readable: boolean): Promise<CurrentSigner> {
  if (!globalThis.crypto?.subtle) {
    throw new Error(
      'Il browser firma solo su un indirizzo sicuro. Apri il sito con https:// o da localhost.',
    );
  }
  const create = (): Promise<Signer> => (inMemory ??= createSigner(name ?? '', Date.now()));
  const stored = readable ? await loadOrStore(DEVICE, create).catch(nothing) : undefined;
  // If storage fails later on, this page goes on with the key that it has already shown.
  if (stored) inMemory = Promise.resolve(stored);
  let signer = stored ?? (await create());
  if (name !== undefined && signer.name !== commonName(name)) {
    const rename = renameSigner.bind(null, signer, name, Date.now());
    const slot = `${signer.fingerprint}/${commonName(name)}`;
    signer = (stored && (await loadOrStore(slot, rename).catch(nothing))) ?? (await rename());
  }
  return { signer, origin: 'device', temporary: !stored };
}

/**
 * The organisation's key if one was imported, else the device's. `name` is the post, never the
 * operator: it goes in the device's certificate, whose fingerprint is the same for every post.
 */
export async function currentSigner(name?: string): Promise<CurrentSigner> {
  // A failed read may be hiding the organisation's key, so the device's must not quietly take its place.
  const signer = await load(ORGANISATION).catch(() => null);
  return signer ? { signer, origin: 'organisation', temporary: false } : deviceSigner(name, signer !== null);
}

async function writeOrganisation(signer: Signer | undefined): Promise<void> {
  await withDatabase(async (database) => {
    const transaction = database.transaction('keys', 'readwrite', STRICT);
    const { store } = transaction;
    await committed<unknown>(
      transaction,
      signer ? store.put(signer, ORGANISATION) : store.delete(ORGANISATION),
    );
  });
}

export async function storeOrganisationSigner(signer: Signer): Promise<void> {
  await writeOrganisation(signer);
  if ((await load(ORGANISATION))?.fingerprint !== signer.fingerprint) {
    throw new StorageError(
      'Questo browser non riesce a conservare la chiave. Importala su un altro dispositivo.',
    );
  }
}

export const removeOrganisationSigner = (): Promise<void> => writeOrganisation(undefined);
