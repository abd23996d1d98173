import { formatDate } from '../../../base/time.ts';
import type { DiaryState } from '../../../diary/state.ts';
import { fieldText, type Register } from '../fold.ts';
import { shiftName } from '../names.ts';
import { placeName } from '../spelling.ts';

/** aaaammgg_LOCALITA. Until the register has them, the diary's first day and the procedure's own placeholder. */
export const searchStem = (state: DiaryState, { search }: Register): string =>
  shiftName(
    fieldText(search, 'inizio') || formatDate(state.entries[0]!),
    placeName(fieldText(search, 'localita')).slice(0, 60) || 'LOCALITA',
  );

const RESERVED_BY_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** One part of a path that Windows, macOS and Linux all accept. A name may have been typed, or come from outside. */
export function safeName(name: string): string {
  const safe = [...name.replace(/[\p{C}<>:"/\\|?*]/gu, '_')]
    .slice(0, 80)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return !safe || RESERVED_BY_WINDOWS.test(safe) ? `_${safe}` : safe;
}

/** Gives out paths that differ even where capitals do not count: a repeated name gets _2, _3. */
export function pathGiver(): (folders: string[], stem: string, extension: string) => string {
  const given = new Set<string>();
  return (folders, stem, extension) => {
    const start = [...folders, stem].map(safeName).join('/');
    for (let count = 1; ; count++) {
      const path = `${start}${count > 1 ? `_${count}` : ''}${extension && `.${safeName(extension)}`}`;
      if (given.size < given.add(path.toLowerCase()).size) return path;
    }
  };
}
