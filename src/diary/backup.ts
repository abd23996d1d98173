import { decodeText } from '../base/decode-text.ts';
import { LIMITS } from '../base/limits.ts';
import { fitsInMemory } from '../base/json-size.ts';
import { readBackupFiles, writeBackupFile } from './backup-files.ts';
import type { PackedFile } from './files.ts';
import { checkDiary, type DiaryReading } from './read.ts';
import { formatIso } from '../base/time.ts';
import type { Diary, Stamp } from './types.ts';

const FORMAT = 'diario-di-sala-backup';
const MAX_PROBLEMS = 20;
const FILES_FRAME = ',"files":[\n\n]'.length;

/** `exported` is how many of the diary's entries its last PDF held. */
export type Kept = { diary: Diary; exported: number };

/** One backup file being filled. `unpacked` is the size of its attached files once unpacked. */
type Part = { diaries: string[]; files: Map<string, string>; bytes: number; unpacked: number };

/** Only a part with attached files takes version 2, which an earlier release refuses as newer rather than drop them. */
function piecesOf({ diaries, files }: Part, now: Stamp): string[] {
  const list = (name: string, texts: string[]): string[] => [
    `,"${name}":[\n`,
    ...texts.flatMap((text, index) => (index > 0 ? [',\n', text] : text)),
    '\n]',
  ];
  return [
    `{"format":"${FORMAT}","version":${files.size > 0 ? 2 : 1},"created":"${formatIso(now)}"`,
    ...list('diaries', diaries),
    ...(files.size > 0 ? list('files', [...files.values()]) : []),
    '}\n',
  ];
}

/**
 * The text of each backup file, in pieces, since joining them would take several times their size in memory.
 * There is more than one file only where a single one would be too large to restore.
 * A diary's attached files stay in its part, unless they do not fit even in a new one.
 */
export function backupPieces(
  diaries: (Kept & { files?: PackedFile[] })[],
  now: Stamp,
  maxBytes: number = LIMITS.fileBytes,
): string[][] {
  const newPart = (): Part => ({ diaries: [], files: new Map(), bytes: 0, unpacked: 0 });
  const room =
    maxBytes -
    piecesOf(newPart(), now).join('').length -
    (diaries.some(({ files }) => files?.length) ? FILES_FRAME : 0);
  const parts: Part[] = [];
  const partFor = (bytes: number, unpacked: number): Part => {
    const last = parts.at(-1);
    const fits = last && last.bytes + bytes <= room && last.unpacked + unpacked <= LIMITS.attachmentBytes;
    return fits ? last : parts[parts.push(newPart()) - 1]!;
  };
  for (const { files = [], ...kept } of diaries) {
    const text = JSON.stringify(kept);
    const size = new TextEncoder().encode(text).length + 2;
    const written = files.map((file) => ({ ...file, text: writeBackupFile(file) }));
    const fresh = written.filter(({ sha256 }) => !parts.at(-1)?.files.has(sha256));
    let part = partFor(
      fresh.reduce((sum, file) => sum + file.text.length + 2, size),
      fresh.reduce((sum, file) => sum + file.size, 0),
    );
    part.diaries.push(text);
    part.bytes += size;
    for (const file of written) {
      if (part.files.has(file.sha256)) continue;
      part = partFor(file.text.length + 2, file.size);
      part.files.set(file.sha256, file.text);
      part.bytes += file.text.length + 2;
      part.unpacked += file.size;
    }
  }
  return parts.map((part) => piecesOf(part, now));
}

/** The same, each as one text. */
export const writeBackups = (...given: Parameters<typeof backupPieces>): string[] =>
  backupPieces(...given).map((pieces) => pieces.join(''));

/** Why a file of this size is refused, or undefined. */
export const backupSizeProblem = (bytes: number): string | undefined =>
  bytes > LIMITS.fileBytes
    ? `Il file supera il limite di ${LIMITS.fileBytes / 1024 ** 2} MB. Scegli una copia creata da «Salva una copia di tutti».`
    : undefined;

/**
 * A tab of release 1.0 backs up every diary on the device as version 1, even one in which a later release
 * has written. The version is outside the chain, so nothing is taken on trust by raising it.
 */
function checkKept(diary: Diary | undefined): DiaryReading {
  const reading = checkDiary(diary);
  return reading.status === 'altered' && reading.diary?.version === 1
    ? checkDiary({ ...diary, version: 2 })
    : reading;
}

/** The diaries that are whole, any attached files, and a sentence for each thing that is not. Never throws. */
export function readBackup(bytes: Uint8Array): { diaries: Kept[]; problems: string[]; files?: PackedFile[] } {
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

  let file: { format?: unknown; version?: unknown; diaries?: unknown; files?: unknown } | null = null;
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
  if (file.version !== 1 && file.version !== 2)
    return refuse('La copia è di una versione più recente del sito. Aggiorna la pagina e riprova.');

  const result: ReturnType<typeof readBackup> = { diaries: [], problems: [] };
  for (const [index, item] of (file.diaries as (Partial<Kept> | null)[]).entries()) {
    const reading = checkKept(item?.diary);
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
  if (file.version === 2) result.files = readBackupFiles(file.files);
  if (file.diaries.length === 0 && !result.files?.length)
    return refuse("La copia non contiene diari. Scegline un'altra.");
  const unlisted = file.diaries.length - result.diaries.length - result.problems.length;
  if (unlisted > 0) result.problems.push(`Altri diari danneggiati e non ripristinati: ${unlisted}.`);
  return result;
}
