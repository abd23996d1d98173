import type { Draft } from './types.ts';

/** An entry's text, put where the chain seals it if it is personal. */
export const written = (text: string, personal: boolean): { text: string } & Pick<Draft, 'personal'> =>
  personal ? { text: '', personal: { text } } : { text };
