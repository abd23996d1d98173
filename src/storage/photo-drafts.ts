// A photograph that is chosen and not yet recorded. Its bytes wait among the attached files, so that it
// outlives a reload like any draft, and the diary names them only once the form is recorded.
import type { Bytes } from '../base/bytes.ts';
import { fileRoomProblem } from '../diary/file-room.ts';
import { packFile } from '../diary/files.ts';
import { Refusal } from '../diary/rules.ts';
import { shownName } from '../forms/photo.ts';
import { inFilesTurn, keepFile } from './file-bytes.ts';
import { storedSizes } from './file-database.ts';
import { attachFile, readFile } from './files.ts';
import { localNames, readLocal } from './local.ts';
import type { Session } from './session.ts';

/** The hashes of the file as it was chosen, and of the JPEG that stands for it. */
export type DraftedPhoto = { name: string; original: string; shown: string };

/** What a form's draft holds of photographs, by field. */
export type PhotoDrafts = { photos?: Record<string, DraftedPhoto | undefined> };

/** The bytes that drafts are waiting to attach. */
export const draftedHashes = (): string[] =>
  localNames('')
    .filter((name) => name.includes(':form:'))
    .flatMap((name) => Object.values(readLocal<PhotoDrafts>(name)?.photos ?? {}))
    .flatMap((photo) => (photo ? [photo.original, photo.shown] : []));

/** Keeps both files, and tells `onKept` before anything can free them. It refuses now what the diary could not take later. */
export function draftPhoto(
  session: Session,
  { name, original, shown }: { name: string; original: Bytes; shown: Bytes },
  onKept: (photo: DraftedPhoto) => void,
): Promise<void> {
  return inFilesTurn(async () => {
    const [large, small] = await Promise.all([packFile(original), packFile(shown)]);
    const both = { name, sha256: large.sha256, size: large.size + small.size };
    const sizes = (await storedSizes()).set(both.sha256, large.deflated.length + small.deflated.length);
    const problem = fileRoomProblem(session.state.entries, both, sizes);
    if (problem) throw new Refusal(problem);
    for (const file of [large, small]) await keepFile(file);
    onKept({ name, original: large.sha256, shown: small.sha256 });
  });
}

export async function attachPhoto(
  session: Session,
  photo: DraftedPhoto,
  place: { personal: boolean; form: string; record?: string },
): Promise<void> {
  const [original, shown] = [await readFile(photo.original), await readFile(photo.shown)];
  if (!original || !shown)
    throw new Refusal(
      `La foto «${photo.name}» non è più su questo dispositivo. Sceglila di nuovo, o toglila.`,
    );
  await attachFile(session, { ...place, name: photo.name, bytes: original });
  await attachFile(session, { ...place, name: shownName(photo.original), bytes: shown });
}
