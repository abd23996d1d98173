import { encodingOf } from '../../base/decode-text.ts';

const DECLARATION_BYTES = 200;

/** Streaming, so that a file cut in the middle of a character still decodes. */
function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/**
 * The text of an XML file. Editors save a file in another encoding and leave its declaration as it was,
 * so bytes that are valid UTF-8 are believed first. Only the names in a file depend on a guess.
 */
export function decodeXml(bytes: Uint8Array): { text: string; guessed: boolean } {
  const marked = encodingOf(bytes);
  const unicode = decodeAs(marked, bytes, marked === 'utf-8');
  if (unicode !== undefined) return { text: unicode, guessed: false };
  const head = String.fromCharCode(...bytes.subarray(0, DECLARATION_BYTES));
  const declared = /encoding\s*=\s*["'](?!utf)([\w.:-]+)/i.exec(head)?.[1];
  const text = declared && decodeAs(declared, bytes, false);
  if (text) return { text, guessed: false };
  // Legacy text hardly ever spells a valid accent in UTF-8, so one of those means UTF-8 with stray bytes.
  const lenient = decodeAs('utf-8', bytes, false)!;
  return {
    text: /[\u00c0-\u017f]/.test(lenient) ? lenient : decodeAs('windows-1252', bytes, false)!,
    guessed: true,
  };
}
