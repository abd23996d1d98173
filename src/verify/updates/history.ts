// Follows a PDF from the post's signature to its last byte, one update at a time.
import { find } from '../../signature/bytes.ts';
import type { Addition } from '../additions.ts';
import { isPadding, withoutPadding } from '../padding.ts';
import type { Revision } from '../pdf/revision.ts';
import { Malformed } from '../pdf/syntax.ts';
import { Rejection, type Problem } from '../problems.ts';
import { additionsBetween, compareContent } from './allowed-changes.ts';
import { readUpdate } from './grammar.ts';
import type { Countersignature } from './signature-fields.ts';
import { demand } from './strict-scanner.ts';

/**
 * Viewers look for `startxref` in the last kilobyte, and otherwise rebuild the file. That finds the same
 * pages in a file of one revision, but may miss part of an update.
 */
const MAX_PADDING = { afterUpdates: 960, afterSignature: 65_536 };

export type History = { additions: Addition[]; change?: Problem };

function problemOf(error: unknown): Problem {
  if (error instanceof Rejection) return error.problem;
  if (error instanceof Malformed) return 'structure-changed';
  throw error;
}

/** The bytes after `sound` break the grammar. This only picks the most telling words for it. */
function describeFault(file: Uint8Array, sound: Revision, latest: Revision | undefined): Problem {
  if (['endobj', 'trailer'].every((word) => find(file, word, sound.bytes.length) < 0)) return 'trailing-data';
  try {
    if (latest) compareContent(sound, latest);
    return 'structure-changed';
  } catch (error) {
    return problemOf(error);
  }
}

/** The signature that an update holds. It must cover the file up to that update's end, and no further. */
function closingOf(
  file: Uint8Array,
  after: Revision,
  pending: Countersignature[],
): Countersignature | undefined {
  const end = after.bytes.length;
  const [closing, ...others] = pending.filter(({ range }) => range.gapStart < end);
  const covers = !closing || (closing.range.end >= end && isPadding(file.subarray(end, closing.range.end)));
  demand(covers && others.length === 0, 'one signature, of the whole update');
  return closing;
}

/** What follows the `signed` revision, and the first thing in it that is not allowed. */
export async function checkUpdates(
  file: Uint8Array,
  signed: Revision,
  latest: Revision | undefined,
  countersignatures: Countersignature[],
): Promise<History> {
  const additions: Addition[] = [];
  const pending = [...countersignatures];
  const refuse = (change: Problem, author?: Countersignature): History => {
    const by = author?.report.valid && !author.report.timestamp ? author.report.signer : undefined;
    return { change, additions: [...additions, { kind: 'change', by }] };
  };
  const end = withoutPadding(file).length;
  let before = signed;
  while (before.bytes.length < end) {
    let after: Revision | undefined;
    let closing: Countersignature | undefined;
    try {
      after = await readUpdate(file, before);
      closing = closingOf(file, after, pending);
      const added = await additionsBetween(before, after, closing);
      if (closing && !closing.report.valid) return { additions: [...additions, { kind: 'change' }] };
      additions.push(...added);
    } catch (error) {
      return refuse(
        !after && error instanceof Malformed ? describeFault(file, before, latest) : problemOf(error),
        closing,
      );
    }
    if (closing) pending.shift();
    before = after;
  }

  const padding = file.length - Math.max(end, signed.bytes.length);
  if (padding > MAX_PADDING[before === signed ? 'afterSignature' : 'afterUpdates'])
    return refuse('trailing-data');
  // An update ends with a line end of its own.
  const covered = Math.max(
    before === signed ? 0 : end + 2,
    signed.bytes.length,
    countersignatures.at(-1)?.range.end ?? 0,
  );
  if (file.length > covered) additions.push({ kind: 'padding' });
  return { additions };
}
