// Runs in the worker that writes PDFs, which loads it only when asked.
import type { Stamp } from '../../../../base/time.ts';
import type { Diary } from '../../../../diary/types.ts';
import type { Fonts } from '../../../../pdf/font.ts';
import type { Paper, RenderBackground } from '../../../../pdf/map/print-file.ts';
import { readFile } from '../../../../storage/files.ts';
import { findOrRefuse } from '../../../../tools/search-register/command.ts';
import { searchArchive } from '../../../../tools/search-register/record/archive.ts';
import { searchStem } from '../../../../tools/search-register/record/file-names.ts';
import { generalMap } from '../../../../tools/search-register/record/general-map.ts';
import { missionSheet } from '../../../../tools/search-register/record/mission-sheet.ts';
import { searchRecordOf } from '../../../../tools/search-register/record/search-record.ts';

export type Wanted = { kind: 'sheet'; mission: string } | { kind: 'map'; paper: Paper } | { kind: 'archive' };

export type RecordOrder = {
  wanted: Wanted;
  formId: string;
  personal: boolean;
  cartography: string;
  /** The page answers each request for a background here, since only it can draw the base map. */
  backgrounds?: MessagePort;
};

type Context = { fonts: Fonts; now: Stamp; onProgress: (fraction: number) => void };
type Output = { bytes: Uint8Array<ArrayBuffer> | Blob; name: string; notes?: string[] };

const askThrough =
  (port: MessagePort): RenderBackground =>
  (...request) =>
    new Promise((resolve) => {
      port.onmessage = ({ data }) => resolve(data);
      port.postMessage(request);
    });

export async function makeRecord(diary: Diary, order: RecordOrder, context: Context): Promise<Output> {
  const { wanted, formId, personal, cartography, backgrounds } = order;
  const record = searchRecordOf(diary, formId, personal);
  const options = {
    ...context,
    cartography,
    readFile,
    renderBackground: backgrounds && askThrough(backgrounds),
  };
  if (wanted.kind === 'sheet') {
    const mission = findOrRefuse(record.register.missions, wanted.mission);
    return { bytes: await missionSheet(record, mission, options), name: `${mission.name}.pdf` };
  }
  if (wanted.kind === 'map') {
    const name = `${searchStem(record.state, record.register)}_${wanted.paper}.pdf`;
    return { bytes: await generalMap(record, wanted.paper, options), name };
  }
  const { name, zip, gaps } = await searchArchive(record, options);
  return { bytes: zip, name, notes: gaps };
}
