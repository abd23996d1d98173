import type { JSX } from 'preact';
import { filledIn } from '../../forms/blocks.ts';
import { nextKey, rowWithKey, saveRow, setRemoved } from '../../forms/edit.ts';
import { photosIn } from '../../forms/photo.ts';
import { optionsOf, rowDetails, rowName, talliesOf, valueOf, type Row } from '../../forms/rows.ts';
import type { Input } from '../../diary/recorder.ts';
import type { Field } from '../../plan/types.ts';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { EntryForm } from './EntryForm.tsx';
import { Facts } from './Facts.tsx';
import { Inputs } from './Inputs.tsx';
import { Pictures } from './photo/Picture.tsx';
import { Pane, Screen, type FormProps } from './Screen.tsx';
import { colourOf } from './Totals.tsx';
import { useEntry, type EntryDraft } from './useEntry.ts';
import { Views } from './Views.tsx';

export const NEW_ROW = 'new';

export type RowProps = FormProps & {
  rows: Row[];
  /** Absent for a new record. */
  row?: Row;
  onOpen: (record: string | undefined) => void;
  onDone: (input: Input) => void;
};

/** Choices that record as soon as they are tapped. */
function QuickChoice({ field, row, entry }: { field: Field; row: Row; entry: EntryDraft }): JSX.Element {
  const current = valueOf(row, field.id);
  return (
    <fieldset>
      <legend>
        {field.label}: {current || 'non indicato'}
      </legend>
      <div class="form-totals">
        {[...optionsOf(field), ...(field.required ? [] : [''])].map((option) => (
          <button
            type="button"
            class={`button ${colourOf(field, option)}`}
            aria-pressed={option === current}
            onClick={entry.submit({ [field.id]: option })}
          >
            {option || 'Nessuno'}
          </button>
        ))}
      </div>
      {!field.colours && field.hint && <p class="hint">{field.hint}</p>}
    </fieldset>
  );
}

export function Removal({ session, form, row, onOpen }: RowProps & { row: Row }): JSX.Element {
  const { run, error } = useAction();
  const toggle = run(async () => {
    await session.record((state) => setRemoved(state, form, row.id, !row.removed));
    onOpen(undefined);
  });
  return (
    <details open={row.removed}>
      <summary>{row.removed ? 'Annullata per sbaglio?' : 'Inserita per errore?'}</summary>
      <p class="hint">Una riga annullata esce dai totali. Le sue voci restano nel diario.</p>
      <button type="button" class="button danger" onClick={toggle}>
        {row.removed ? 'Ripristina la riga' : 'Annulla la riga'}
      </button>
      <ErrorText>{error}</ErrorText>
    </details>
  );
}

/** A new record's fields say what they take when they are left empty. */
function withDefaultsExplained({ form, rows }: RowProps): Field[] {
  return form.fields.map((field) => {
    if (field.id === form.key) return { ...field, hint: `Se lo lasci vuoto: ${nextKey(rows, field.id)}.` };
    const moment = field.type === 'date' ? 'la data del fatto' : "l'ora del fatto";
    return field.auto ? { ...field, hint: `Se vuota, vale ${moment}.` } : field;
  });
}

/** One record of a list. */
export function RowScreen(props: RowProps): JSX.Element {
  const { session, form, rows, row, onOpen } = props;
  const entry = useEntry({
    ...props,
    name: row?.id ?? NEW_ROW,
    make: (state, making) => saveRow(state, form, { ...making, record: row?.id }),
  });
  const quick = row && form.split ? talliesOf(form, []).map(({ field }) => field) : [];
  const fields = row ? form.fields.filter((field) => !quick.includes(field)) : withDefaultsExplained(props);
  const twin = !row && form.key ? rowWithKey(rows, form.key, entry.value(form.key)) : undefined;
  const { closed } = session.state;
  // A bare number and code would otherwise greet the next person. Anything more is kept as a draft.
  const openTwin = (): void => {
    if (Object.keys(entry.typed).every((id) => id === form.key || id === form.split)) entry.discard();
    onOpen(twin?.id);
  };
  const status = twin && (
    <button type="button" class="button toned tone-warning" onClick={openTwin}>
      {rowName(form, twin)} c'è già: apri la sua riga
    </button>
  );
  return (
    <Screen
      session={session}
      title={row ? rowName(form, row) : 'Nuova riga'}
      onClose={() => onOpen(undefined)}
    >
      {row && !row.removed && <Views session={session} form={form} row={row} dirty={entry.dirty} />}
      {closed || row?.removed ? (
        <Pane readOnly>
          <Pictures photos={photosIn(session.state, form.fields, row)} />
          <Facts rows={filledIn(form.fields, row)} />
          {row && !closed && <Removal {...props} row={row} />}
        </Pane>
      ) : (
        <EntryForm entry={entry} status={status} after={row && <Removal {...props} row={row} />}>
          {row && quick.length > 0 && (
            <p>
              <b class="form-line">{rowDetails(form, row)}</b>
              <span class="hint">Un tocco registra subito la scelta.</span>
            </p>
          )}
          {row && quick.map((field) => <QuickChoice field={field} row={row} entry={entry} />)}
          <Inputs fields={fields} entry={entry} />
        </EntryForm>
      )}
    </Screen>
  );
}
