// What the procedure keeps in FILE VARI, as plain prints of the diary.
import { formPrintouts } from '../../../forms/print.ts';
import { printForms } from '../../../pdf/diary/forms.ts';
import { printCorrections, printLog } from '../../../pdf/diary/log.ts';
import { photosOf, readPhotos } from '../../../pdf/diary/photos.ts';
import { finishPrint } from '../../../pdf/map/print-file.ts';
import type { Form } from '../../../plan/types.ts';
import { printLayout, searchTitle, type PrintOptions, type SearchRecord } from './search-record.ts';

export function chronology(record: SearchRecord, options: PrintOptions): Promise<Uint8Array> {
  const { state } = record;
  const layout = printLayout(record, 'Cronologico', options);
  layout.title(
    'Cronologico',
    `${searchTitle(record)} · ${state.header.role.name} · diario ${state.header.id}`,
  );
  printLog(layout, state, () => {});
  printCorrections(layout, state);
  return finishPrint(layout, options);
}

/** The forms that the diary holds beside the register, such as the Modulo SAR. */
export const otherForms = ({ state }: SearchRecord): Form[] =>
  [...state.forms.values()].map(({ definition }) => definition).filter(({ tool }) => !tool);

export async function formPrint(
  record: SearchRecord,
  form: Form,
  options: PrintOptions,
): Promise<Uint8Array> {
  const { state } = record;
  const layout = printLayout(record, form.title, options);
  const printouts = formPrintouts({ ...state, forms: new Map([[form.id, state.forms.get(form.id)!]]) }, []);
  await readPhotos(layout, photosOf(printouts), options.readFile);
  printForms(layout, printouts);
  return finishPrint(layout, options);
}
