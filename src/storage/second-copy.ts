// The second copy of a diary's saved entries, in pieces of up to 100. A piece's name says what it holds,
// so that the names alone tell whether the copy is up to date. recovery.ts reads it back.
import { atom } from 'nanostores';
import { countPersonalValues } from '../diary/chain.ts';
import type { Entry } from '../diary/types.ts';
import { hasCopyFiles, openFiles, orElse, type Files } from './copy-files.ts';

const PIECE = 100;

/** Whether this page's latest update of a copy failed. The next one tries again. */
export const $copyFailing = atom(false);

/** `hash` is the last entry's. `personal` counts the personal values, which a copy may lack. */
type Piece = { name: string; first: number; last: number; hash: string; personal: number };

function pieceOf(entries: Entry[]): Piece {
  const [first, { seq: last, hash }] = [entries[0]!.seq, entries.at(-1)!];
  const personal = entries.reduce((sum, entry) => sum + countPersonalValues(entry), 0);
  return { name: ['entries', first, last, hash, personal].join('-'), first, last, hash, personal };
}

export const piecesIn = (names: string[]): Piece[] =>
  names.flatMap((name) => {
    const [kind, first, last, hash = '', personal] = name.split('-');
    return kind === 'entries' ? [{ name, first: +first!, last: +last!, hash, personal: +personal! }] : [];
  });

/** The number of the last entry in the second copy, given the names of the diary's files. */
export const copiedCount = (names: string[]): number =>
  Math.max(0, ...piecesIn(names).map(({ last }) => last));

/** Whether `entries` hold all that `piece` does. */
function covers(entries: Entry[], { first, last, hash, personal }: Piece): boolean {
  return entries[last - 1]?.hash === hash && pieceOf(entries.slice(first - 1, last)).personal >= personal;
}

/** Keeps one diary's second copy up to date. */
export class SecondCopy {
  readonly #slot: string;
  #known?: { files: Files; pieces: Piece[]; copied: number };
  #wanted?: Entry[];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(slot: string) {
    this.#slot = slot;
  }

  /** Copies what is new in `entries`, all of them saved. Calls that pile up become one. It never rejects. */
  update(entries: Entry[]): Promise<unknown> {
    if (!hasCopyFiles()) return this.#queue;
    this.#wanted = entries;
    return (this.#queue = this.#queue.then(async () => {
      const wanted = this.#wanted;
      this.#wanted = undefined;
      if (!wanted?.length) return;
      const written = await orElse(() => this.#write(wanted), false, 10_000 + wanted.length);
      if (!written) this.startAfresh();
      $copyFailing.set(!written);
    }));
  }

  /** Makes the next update look at the files again, because they may have been deleted. */
  startAfresh(): void {
    this.#known = undefined;
  }

  async #write(entries: Entry[]): Promise<boolean> {
    if (!this.#known) {
      const files = await openFiles(this.#slot);
      this.#known = { files, pieces: piecesIn(await files.names()), copied: 0 };
    }
    const known = this.#known;
    for (let start = known.copied - (known.copied % PIECE); start < entries.length; start += PIECE) {
      const part = entries.slice(start, start + PIECE);
      const piece = pieceOf(part);
      if (!known.pieces.some(({ name }) => name === piece.name)) {
        await known.files.write(piece.name, part);
        known.pieces.push(piece);
      }
      // Only now may the shorter piece go. One that holds anything more is left for recovery to find.
      const replaced = known.pieces.filter(
        (each) => each.first === piece.first && each.name !== piece.name && covers(entries, each),
      );
      for (const { name } of replaced) await known.files.remove(name);
      known.pieces = known.pieces.filter((each) => !replaced.includes(each));
    }
    known.copied = entries.length;
    return true;
  }
}
