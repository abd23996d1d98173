import { MODE_BANNERS } from '../diary/mode.ts';
import type { Form, View } from '../plan/types.ts';
import { timeOf, type DiaryState } from '../diary/state.ts';
import { filledIn, formatMinute, viewFields } from './blocks.ts';
import { isPhoto, photosIn, type Photo } from './photo.ts';
import type { Row } from './rows.ts';

/** A view of one record, to hand out. It leaves the diary, so it says whether this is a drill. */
export type Extract = {
  title: string;
  heading: string;
  rows: [label: string, value: string][];
  photos: Photo[];
};

export function extractOf(state: DiaryState, form: Form, view: View, row: Row | undefined): Extract {
  const latest = row?.entries.at(-1);
  const fields = viewFields(form, view);
  const mode = state.header.mode === 'reale' ? 'Evento reale' : MODE_BANNERS[state.header.mode];
  return {
    title: view.title,
    heading: latest ? `${mode}. Dati del ${formatMinute(state, timeOf(state, latest))}.` : `${mode}.`,
    // A photograph's file name would tell the reader nothing.
    rows: filledIn(
      fields.filter((field) => !isPhoto(field)),
      row,
    ),
    photos: photosIn(state, fields, row),
  };
}

export const extractText = ({ title, heading, rows }: Extract): string =>
  [title, heading, ...rows.map((pair) => pair.join(': '))].join('\n');
