// What a PDF prints in place of characters that its fonts lack. The attached diary keeps the originals.

/** Direction marks, joiners, soft hyphens, the mark that pasting leaves for a picture, and what makes a digit an emoji. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}|\ufffc|\u20e3/gu;

export const withoutInvisibleMarks = (text: string): string => text.replace(INVISIBLE, '');

/**
 * Word stores a bullet or an arrow of the Symbol or Wingdings font as its code there plus F000, in
 * the private use area, and the font is lost on pasting. Codes that are a unit or a comparison in
 * one font and a shape in another, such as F06D (µ) and F0A3 (≤), are not guessed at.
 */
const FROM_WORD: Record<string, string> = {
  '\uf020': ' ',
  '\uf02d': '–',
  '\uf04a': '☺',
  '\uf04c': '☹',
  '\uf06c': '●',
  '\uf06e': '■',
  '\uf06f': '□',
  '\uf071': '❑',
  '\uf075': '◆',
  '\uf076': '❖',
  '\uf09f': '•',
  '\uf0a7': '▪',
  '\uf0a8': '□',
  '\uf0ae': '→',
  '\uf0b7': '•',
  '\uf0d8': '➢',
  '\uf0de': '⇒',
  '\uf0df': '←',
  '\uf0e0': '→',
  '\uf0e7': '←',
  '\uf0e8': '➔',
  '\uf0f0': '⇨',
  '\uf0f3': '⇔',
  '\uf0fb': '✗',
  '\uf0fc': '✓',
  '\uf0fd': '☒',
  '\uf0fe': '☑',
};

/** Emoji that are a plain sign in colour. */
const FROM_EMOJI: Record<string, string> = {
  '✅': '✔',
  '❌': '✘',
  '❎': '☒',
  '❓': '?',
  '❗': '!',
  '➕': '+',
  '➖': '−',
  '⬛': '■',
  '⬜': '□',
  '⭐': '★',
};

/** Ligatures, styled and wide letters, wide punctuation, spaces, Roman numerals and units such as ㎡. */
const VARIANT = /[\p{L}\p{Zs}\p{Nl}\u3380-\u33df\uff01-\uff5e]/u;

/** Other characters that say the same, or the character itself if there are none. */
export const standInFor = (character: string): string =>
  FROM_WORD[character] ??
  FROM_EMOJI[character] ??
  (VARIANT.test(character) ? character.normalize('NFKC') : character);
