import { atom } from 'nanostores';

/** True once the browser has said that it may clear the site's storage, second copies included. */
export const $evictable = atom(false);

async function note(answer: Promise<boolean> | undefined): Promise<void> {
  $evictable.set(!(await answer?.catch(() => false)));
}

/** Asks the browser not to clear the site's storage when the device runs short. Firefox asks the user. */
export const askToPersist = (): Promise<void> => note(navigator.storage?.persist?.());

/** Finds out the browser's present answer, without asking for anything. */
export const checkPersistence = (): Promise<void> => note(navigator.storage?.persisted?.());
