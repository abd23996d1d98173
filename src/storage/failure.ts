// What can go wrong with the device's storage, in words for the operator, and how long it may take.

/** The device's storage failed. The message gives the cause and the next step. */
export class StorageError extends Error {
  /** Only a new page reconnects. In WebKit, opening the database again from this one keeps failing. */
  readonly needsReload: boolean;

  constructor(message: string, needsReload = false) {
    super(message);
    this.needsReload = needsReload;
  }
}

/** The storage has not answered in time. What was asked of it may still happen. */
export class Stalled extends StorageError {
  constructor() {
    super('La memoria del browser non risponde. Ricarica la pagina; se non basta, riavvia il browser.', true);
  }
}

/** `wasConnected` is whether this page has ever had the database open. */
export function explainFailure({ name }: Error, wasConnected: boolean): StorageError {
  if (name === 'QuotaExceededError')
    return new StorageError('La memoria del dispositivo è piena. Libera spazio e riprova.');
  if (name === 'VersionError')
    return new StorageError('I dati sono di una versione più recente del sito. Aggiorna la pagina.', true);
  if (wasConnected)
    return new StorageError(
      'Il collegamento con la memoria del browser si è interrotto. Ricarica la pagina.',
      true,
    );
  return new StorageError(
    'La memoria del browser non è disponibile. Esci dalla navigazione privata o consenti i dati del sito, poi ricarica la pagina.',
  );
}

/** Rejects with `Stalled` if `work` has not ended in time, or when `signal` says to stop waiting. */
export function withDeadline<T>(work: Promise<T>, milliseconds: number, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Stalled());
    const timer = setTimeout(giveUp, milliseconds);
    signal?.addEventListener('abort', giveUp);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
