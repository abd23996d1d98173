// Which characters a PDF can print. The build cuts the fonts to these lists and fails if a font lacks
// one, and text fields warn by them. Each list is the inside of a regular expression's character class.

/** From Noto Sans. Every PDF carries all of these, so it has the letters of names and not whole blocks. */
export const LETTERS =
  ' -~\xa0-\u01f0\u0218-\u021b\u1e00-\u1ef9' + // Latin of Europe and Vietnam, Pinyin
  '\u0253-\u025b\u0263\u0268\u0272\u028b\u0292' + // Latin of Africa
  '\u02b9-\u02bf\u02da\u0300-\u030c\u0323-\u0328' + // Apostrophes of transliterations, loose accents
  '\u0384-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce' + // Modern Greek
  '\u0400-\u045f\u0490-\u04bb\u04d8\u04d9\u04e8\u04e9'; // Cyrillic

/** Also from Noto Sans. */
export const PUNCTUATION =
  '\u2009\u2010-\u2027\u202f-\u203d\u2043\u2044' + // Narrow spaces, dashes, quotes, bullets, primes
  '\u2070\u2074-\u208e' + // Raised and lowered digits
  '\u20ac\u2103\u2116-\u2122' + // Euro, degree Celsius, numero, trade mark
  '\u2150-\u215e' + // Fractions
  '\u2212'; // Minus

/** What Noto Sans lacks, from DejaVu Sans. A PDF carries this font only if it has one of these. */
export const SIGNS =
  '\u2190-\u21ff\u2794\u2798-\u27af\u27f5-\u27fa\u2b05-\u2b0d' + // Arrows
  '\u2200-\u2211\u2213-\u2265\u22c5\u2300\u2a7d\u2a7e' + // Mathematics
  '\u2460-\u2469\u2776-\u277f' + // Numbers in circles
  '\u25a0-\u25ff\u2666\u274f-\u2752\u2756' + // Shapes, which serve as bullets
  '\u2610-\u2612\u2713-\u271a' + // Boxes, ticks and crosses
  '\u2600-\u2606\u260e\u2620-\u2623\u2639\u263a\u2640\u2642' + // Weather, stars, telephone, hazards, faces, sexes
  '\u2690\u2691\u26a0\u26a1\u2708\u2709\u2744'; // Flags, warning, lightning, aircraft, envelope, snow
