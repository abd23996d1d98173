import type { Doubt } from '../types.ts';

export type Fields = Record<string, unknown>;

/** Flags appear only when they are set. */
export const flag = (set: boolean): true | undefined => set || undefined;

export const doubtsJson = (doubts: Doubt[]): Fields => (doubts.length > 0 ? { uncertain: true, doubts } : {});
