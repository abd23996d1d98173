import { formatStamp, type Stamp } from '../../../base/time.ts';
import { lacksPersonalData, withoutPersonalData } from '../../../diary/chain.ts';
import type { ReadFile } from '../../../diary/files.ts';
import { fold, type DiaryState } from '../../../diary/state.ts';
import type { Diary } from '../../../diary/types.ts';
import type { Fonts } from '../../../pdf/font.ts';
import { Layout } from '../../../pdf/layout.ts';
import type { RenderBackground } from '../../../pdf/map/print-file.ts';
import { fieldText, registerOf, type Register } from '../fold.ts';
import { searchMapOf } from '../map/features.ts';
import type { SearchMap } from '../map/types.ts';

/** A search as it leaves the diary. Every print and file is made from one of these and nothing else. */
export type SearchRecord = {
  state: DiaryState;
  formId: string;
  register: Register;
  map: SearchMap;
  /** False if the personal fields are gone. */
  personal: boolean;
};

export type PrintOptions = {
  fonts: Fonts;
  now: Stamp;
  /** What the operator typed for "CARTOGRAFIA UTILIZZATA". */
  cartography: string;
  /** For the person's photograph. */
  readFile?: ReadFile;
  renderBackground?: RenderBackground;
};

export function searchRecordIn(state: DiaryState, formId: string): SearchRecord {
  const register = registerOf(state, formId);
  return { state, formId, register, map: searchMapOf(register), personal: !lacksPersonalData(state.entries) };
}

/** Personal fields are dropped from the entries first, so that no page or file can let one through. */
export function searchRecordOf(diary: Diary, formId: string, personal: boolean): SearchRecord {
  const record = searchRecordIn(fold((personal ? diary : withoutPersonalData(diary)).entries), formId);
  return { ...record, personal: personal && record.personal };
}

export function searchTitle({ register: { search }, state }: SearchRecord): string {
  const place = fieldText(search, 'localita');
  return place ? `Ricerca a ${place}, dal ${fieldText(search, 'inizio')}` : state.header.event.name;
}

/** The pages of something printed from the search, each marked as a drill or a real event. */
export const printLayout = (record: SearchRecord, title: string, { fonts, now }: PrintOptions): Layout =>
  new Layout(fonts, {
    title,
    subject: searchTitle(record),
    mode: record.state.header.mode,
    flags: record.personal ? [] : ['Copia senza dati personali'],
    footer: `Stampa non firmata del ${formatStamp(now)} · per darla a enti esterni al CNVVF serve un'autorizzazione`,
  });
