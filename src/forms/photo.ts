// A photograph in a form. The field's value is text that names two attached files: the original, and a
// small upright JPEG made from it, which screens and PDFs show. So no reader needs to decode the original.
import { attachedFiles } from '../diary/files.ts';
import type { DiaryState } from '../diary/state.ts';
import type { Field } from '../plan/types.ts';
import { valueOf, type Row } from './rows.ts';

/** `sha256` is that of the JPEG to show. */
export type Photo = { label: string; sha256: string };

const CODE_LENGTH = 8;
const VALUE = /\(impronta ([0-9a-f]+)\)$/;

/** `sha256` is the original's. An entry's number would not do: an unsaved entry may yet get another. */
export const photoValue = (name: string, sha256: string): string =>
  `${name} (impronta ${sha256.slice(0, CODE_LENGTH)})`;

export const shownName = (sha256: string): string => `foto-${sha256.slice(0, CODE_LENGTH)}-per-la-stampa.jpg`;

/** The hash of the JPEG that a value stands for. A copy without personal data has none for a personal field. */
export function shownHash(state: DiaryState, value: string): string | undefined {
  const code = VALUE.exec(value)?.[1];
  return code && attachedFiles(state.entries).findLast(({ name }) => name === shownName(code))?.sha256;
}

export const isPhoto = ({ type }: Field): boolean => type === 'photo';

/** The photographs that a record now has in these fields. */
export const photosIn = (state: DiaryState, fields: Field[], row: Row | undefined): Photo[] =>
  fields.filter(isPhoto).flatMap(({ id, label }) => {
    const sha256 = shownHash(state, valueOf(row, id));
    return sha256 ? { label, sha256 } : [];
  });
