import { formatDateAndMinute } from '../../../base/time.ts';
import { decodeOutline } from '../../../geo/outline.ts';
import type { Register, Sortie } from '../fold.ts';
import { trackName } from '../names.ts';
import { farFromTheRest } from './far.ts';
import { searchMapOf } from './features.ts';
import { linesOf, type TrackDigest } from './tracks.ts';

const HOUR = 3_600_000;

/** Reasons to think that a file belongs to another sortie, or another search. None of them refuses it. */
export function doubtsAbout(register: Register, sortie: Sortie, digest: TrackDigest, now: number): string[] {
  const { start, end, sha256, outline } = digest;
  const twin = register.tracks.find((track) => track.sha256 === sha256 && track.sortie.id !== sortie.id);
  const lines = linesOf(decodeOutline(outline.text).flatMap(({ segments }) => segments));
  const minute = (at: number): string => formatDateAndMinute({ at, offset: sortie.time.offset });
  const isOtherTime =
    start !== undefined &&
    end !== undefined &&
    (start < sortie.time.at - HOUR || end > (sortie.back?.time.at ?? now) + HOUR);
  return [
    twin && `Lo stesso file è già allegato come ${trackName(twin)}.`,
    lines.coordinates.length > 0 && farFromTheRest(searchMapOf(register), lines),
    isOtherTime &&
      `Il file va dal ${minute(start)} al ${minute(end)}, oltre l'orario di questa uscita. Controlla che sia quello giusto.`,
  ].filter((doubt) => typeof doubt === 'string');
}
