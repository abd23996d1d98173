// Whether a diary can take one more file, and still make a PDF that verifies and a backup that restores.
import { LIMITS } from '../base/limits.ts';
import { formatSize } from '../base/file-size.ts';
import { formatNumber } from '../base/typed-values.ts';
import { attachedFiles, distinctFiles } from './files.ts';
import type { Entry } from './types.ts';

/** What a PDF needs beside its entries and files: fonts, a map, the signature and an envelope. */
const RESERVE = LIMITS.fileBytes / 10;
const WAY_OUT = 'Conservalo a parte e annotalo nel diario, oppure allega un file più piccolo.';

/** Why no diary takes a file of this size, or undefined. It can be asked before the file is read. */
export function fileSizeProblem(name: string, size: number): string | undefined {
  if (size === 0) return `«${name}» è vuoto. Copialo di nuovo dal dispositivo che lo ha creato.`;
  if (size <= LIMITS.fileBytes) return undefined;
  return `«${name}» è di ${formatSize(size)} e il limite per un file è ${formatSize(LIMITS.fileBytes)}. ${WAY_OUT}`;
}

/** Why the diary cannot take `added`, or undefined. `packedSizes` are those of the deflated files, by hash. */
export function fileRoomProblem(
  entries: Entry[],
  added: { name: string; size: number; sha256: string },
  packedSizes: Map<string, number>,
): string | undefined {
  const all = [...attachedFiles(entries), added];
  const files = distinctFiles(all);
  const refusal = (reason: string): string => `«${added.name}» non è stato allegato: ${reason}.`;
  if (all.length > LIMITS.attachedFiles) {
    const limit = formatNumber(LIMITS.attachedFiles);
    return `${refusal(`il diario ha già ${limit} allegati, che è il limite`)} Conservalo a parte e annotalo nel diario.`;
  }
  const unpacked = files.reduce((sum, { size }) => sum + size, 0);
  if (unpacked > LIMITS.attachmentBytes)
    return `${refusal(`gli allegati del diario supererebbero il limite di ${formatSize(LIMITS.attachmentBytes)}`)} ${WAY_OUT}`;
  const packed = files.reduce((sum, { sha256 }) => sum + (packedSizes.get(sha256) ?? 0), 0);
  // Entries take less room in the PDF, pages included, than as plain JSON.
  const room = Math.min(LIMITS.packedFileBytes, LIMITS.fileBytes - RESERVE - JSON.stringify(entries).length);
  if (packed <= room) return undefined;
  return `${refusal(
    `compressi, gli allegati arriverebbero a ${formatSize(packed)}, e oltre ${formatSize(Math.max(room, 0))} il PDF del diario rischia di non potersi più verificare`,
  )} ${WAY_OUT}`;
}
