import { atom } from 'nanostores';

/** The moment being replayed, on the common clock. The chart and a tool's replay share it. Undefined is the end. */
export const $moment = atom<number | undefined>(undefined);
