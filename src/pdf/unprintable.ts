import { LETTERS } from './characters.ts';

const OTHER_SCRIPT = new RegExp(`(?![${LETTERS}\\p{DI}])[\\p{L}\\p{Mn}]`, 'u');

/** The first letter of a text that a PDF would print as a code, such as one of a Chinese or Arabic name. */
export const unprintableLetter = (text: string): string | undefined =>
  OTHER_SCRIPT.exec(text.normalize('NFKC'))?.[0];
