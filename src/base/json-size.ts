/** A diary at the limit of entries has about a million values; 200 MB of `{},` would take gigabytes. */
const MAX_VALUES = 6_000_000;
const MAX_DEPTH = 64;
const OBJECT_COST = 4;
const MAX_UTF16_BYTES = 1024 * 1024;
const [QUOTE, ESCAPE, COMMA, OPEN, CLOSE] = [...'"\\,{}'].map((character) => character.charCodeAt(0));

function endOfString(json: Uint8Array, at: number): number {
  while (at < json.length && json[at] !== QUOTE) at += json[at] === ESCAPE ? 2 : 1;
  return at;
}

/** Measures the bytes before any text or object is made of them. */
export function fitsInMemory(json: Uint8Array): boolean {
  // The scan is for UTF-8, which is what the product writes and has no zero bytes.
  if (json.length > MAX_UTF16_BYTES && json.includes(0)) return false;
  let [values, depth] = [0, 0];
  for (let at = 0; at < json.length; at++) {
    const byte = json[at]!;
    // One bit tells a square bracket from a curly one.
    const bracket = byte | 0x20;
    if (byte === QUOTE) at = endOfString(json, at + 1);
    else if (byte === COMMA) values++;
    else if (bracket === CLOSE) depth--;
    else if (bracket === OPEN) {
      values += OBJECT_COST;
      depth++;
    }
    if (values > MAX_VALUES || depth > MAX_DEPTH) return false;
  }
  return true;
}
