/**
 * Decodes a text file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, with
 * any line ends. Returns null for anything else, since a legacy code page could only be guessed.
 */
export function decodeText(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
  } catch {
    return null;
  }
}

export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** A plan's text, with the composed accents and plain spaces that text pasted from elsewhere may lack. */
export const decodePlanText = (bytes: Uint8Array): string | undefined =>
  decodeText(bytes)?.normalize().replaceAll('\u00a0', ' ');
