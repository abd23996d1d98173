import { formatSize } from '../../base/file-size.ts';
import { LIMITS } from '../../base/limits.ts';
import { formatNumber } from '../../base/typed-values.ts';

/** Stops the reading of a file. Its message is for the user. */
export class UnreadableTrack extends Error {}

const AGAIN = 'Copialo di nuovo dal GPS.';
const EXPORT = 'Esporta la traccia in GPX, KML o KMZ.';
const SHORTER = 'Esporta solo la traccia di questa uscita, o dividila in più file.';

export const PROBLEMS = {
  empty: `Il file è vuoto. ${AGAIN}`,
  tooLarge: `Il file supera ${formatSize(LIMITS.fileBytes)}. ${SHORTER}`,
  unpacksTooLarge: `Il contenuto del KMZ supera ${formatSize(LIMITS.attachmentBytes)}. ${SHORTER}`,
  tooManyPoints: `Il file ha più di ${formatNumber(LIMITS.trackPoints)} punti. ${SHORTER}`,
  cut: `Il file è incompleto: è stato letto fin dove si interrompe. Se puoi, copialo di nuovo dal GPS.`,
  cutEarly: `Il file è incompleto, e si interrompe prima di ogni posizione. ${AGAIN}`,
  damaged: (line: number): string =>
    `Il file è danneggiato alla riga ${formatNumber(line)}, e il resto non si legge. ${AGAIN}`,
  damagedArchive: `Il KMZ è danneggiato. ${AGAIN}`,
  encrypted: 'L’archivio è protetto da una password. Estrai il file KML e carica quello.',
  compression: 'L’archivio usa una compressione non supportata. Estrai il file KML e carica quello.',
  archive: 'È un archivio, non una traccia. Estrai i file GPX, KML o KMZ che contiene e carica quelli.',
  other: (kind: string): string => `È ${kind}, non un file GPX, KML o KMZ. Scegli il file della traccia.`,
  convert: (format: string): string =>
    `È un file ${format}. Esporta la traccia in GPX dal programma del GPS, o convertila con GPSBabel.`,
  unknown: `Non è un file GPX, KML o KMZ. ${EXPORT}`,
};

const SIGNATURES: [RegExp, string][] = [
  [/^.{8}\.FIT/s, PROBLEMS.convert('FIT')],
  [/^MsRc/, PROBLEMS.convert('GDB di Garmin')],
  [/^\s*\$G[A-Z]{4},/, PROBLEMS.convert('NMEA')],
  [/^%PDF-/, PROBLEMS.other('un PDF')],
  [
    /^(\xff\xd8\xff|\x89PNG|GIF8|II\*|MM.\*|RIFF.{4}WEBP|.{4}ftyp(hei|mif|avif))/s,
    PROBLEMS.other('un’immagine'),
  ],
  [/^.{4}ftyp/s, PROBLEMS.other('un video')],
  [/^(.\x8b|Rar!|7z\xbc\xaf)/s, PROBLEMS.archive],
  [/^(\xef\xbb\xbf)?\s*\{/, PROBLEMS.convert('JSON o GeoJSON')],
];

/** Names the kinds of file that get picked by mistake, from their first bytes. */
export function problemOfKind(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}

export function problemOfRoot(root: string): string {
  if (root === 'trainingcenterdatabase') return PROBLEMS.convert('TCX');
  return root === 'html' ? PROBLEMS.other('una pagina web') : PROBLEMS.unknown;
}
