import { decodeText } from '../base/decode-text.ts';
import { LIMITS } from '../base/limits.ts';
import { fitsInMemory } from '../base/json-size.ts';
import { checkDiary } from './read.ts';
import { formatIso } from '../base/time.ts';
import type { Diary, Stamp } from './types.ts';

const FORMAT = 'diario-di-sala-backup';
const MAX_PROBLEMS = 20;

/** `exported` is how many of the diary's entries its last PDF held. */
export type Kept = { diary: Diary; exported: number };

/** The text of each backup file. There is more than one only where a single file would be too large to restore. */
export function writeBackups(diaries: Kept[], now: Stamp, maxBytes: number = LIMITS.fileBytes): string[] {
  const head = `{"format":"${FORMAT}","version":1,"created":"${formatIso(now)}","diaries":[\n`;
  const files: string[][] = [];
  let room = 0;
  for (const kept of diaries) {
    const text = JSON.stringify(kept);
    const size = new TextEncoder().encode(text).length + 2;
    if (size > room) {
      files.push([]);
      room = maxBytes - head.length - 4;
    }
    files.at(-1)!.push(text);
    room -= size;
  }
  return files.map((texts) => `${head}${texts.join(',\n')}\n]}\n`);
}

/** Why a file of this size is refused, or undefined. */
export const backupSizeProblem = (bytes: number): string | undefined =>
  bytes > LIMITS.fileBytes
    ? `Il file supera il limite di ${LIMITS.fileBytes / 1024 ** 2} MB. Scegli una copia creata da «Salva una copia di tutti».`
    : undefined;

/** The diaries that are whole, and a sentence for each thing that is not. Never throws. */
export function readBackup(bytes: Uint8Array): { diaries: Kept[]; problems: string[] } {
  const refuse = (problem: string): ReturnType<typeof readBackup> => ({ diaries: [], problems: [problem] });
  const tooLarge = backupSizeProblem(bytes.length);
  if (tooLarge) return refuse(tooLarge);
  if (bytes.length === 0)
    return refuse('Il file è vuoto. Copialo di nuovo dal dispositivo che lo ha creato.');
  if (String.fromCharCode(...bytes.subarray(0, 4)) === '%PDF')
    return refuse('Questo è un PDF: aprilo con «Subentra da un PDF».');
  const text = decodeText(bytes);
  if (text === null) {
    return refuse(
      'Il file non è in UTF-8: forse è stato risalvato in Windows-1252 (ANSI). Usa la copia originale, o salvalo in UTF-8.',
    );
  }
  if (!fitsInMemory(new TextEncoder().encode(text)))
    return refuse('Il file è troppo complesso per essere una copia di sicurezza. Scegline un altro.');

  let file: { format?: unknown; version?: unknown; diaries?: unknown } | null = null;
  try {
    file = JSON.parse(text, (_, value) => (typeof value === 'string' ? value.normalize() : value));
  } catch {
    if (text.includes(FORMAT))
      return refuse("La copia è troncata o danneggiata. Copiala di nuovo dal dispositivo che l'ha creata.");
  }
  if (file?.format !== FORMAT || !Array.isArray(file.diaries)) {
    return refuse('Il file non è una copia di sicurezza di Diario di Sala. Scegli un file «diari-….json».');
  }
  if (typeof file.version !== 'number') return refuse('La copia è stata modificata. Usa il file originale.');
  if (file.version !== 1)
    return refuse('La copia è di una versione più recente del sito. Aggiorna la pagina e riprova.');

  const result: ReturnType<typeof readBackup> = { diaries: [], problems: [] };
  for (const [index, item] of (file.diaries as (Partial<Kept> | null)[]).entries()) {
    const reading = checkDiary(item?.diary);
    if (reading.status === 'intact') {
      const exported = Number.isInteger(item?.exported)
        ? Math.min(Math.max(item!.exported!, 0), reading.diary.count)
        : 0;
      result.diaries.push({ diary: reading.diary, exported });
    } else if (result.problems.length < MAX_PROBLEMS) {
      result.problems.push(
        `Il diario n. ${index + 1} della copia non è stato ripristinato. ${reading.reason}`,
      );
    }
  }
  if (file.diaries.length === 0) return refuse("La copia non contiene diari. Scegline un'altra.");
  const unlisted = file.diaries.length - result.diaries.length - result.problems.length;
  if (unlisted > 0) result.problems.push(`Altri diari danneggiati e non ripristinati: ${unlisted}.`);
  return result;
}
