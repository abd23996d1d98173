import { stampAt } from '../../../../base/time.ts';
import { attachFile } from '../../../../storage/files.ts';
import { registerEntry } from '../../../../tools/search-register/command.ts';
import { registerOf } from '../../../../tools/search-register/fold.ts';
import {
  placeForTrack,
  recordTrack,
  type TrackDigest,
} from '../../../../tools/search-register/map/tracks.ts';
import type { FormProps } from '../../../forms/Screen.tsx';

type Attachment = { sortieId: string; gps: string; digest: TrackDigest; bytes: Uint8Array<ArrayBuffer> };

/** The original goes in first, so that no track is ever on the map without it. */
export async function attachTrack(
  { session, form }: FormProps,
  { sortieId, gps, digest, bytes }: Attachment,
): Promise<void> {
  const { fileName, isPersonal } = placeForTrack(registerOf(session.state, form.id), sortieId, digest, gps);
  await attachFile(session, { name: fileName, bytes, personal: isPersonal, form: form.id, record: sortieId });
  await session.record((state) =>
    registerEntry(state, form, recordTrack(sortieId, digest, gps), stampAt(Date.now())),
  );
}
