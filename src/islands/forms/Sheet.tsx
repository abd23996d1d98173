import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { filledIn } from '../../forms/blocks.ts';
import { holdsPast, saveRow } from '../../forms/edit.ts';
import { photosIn } from '../../forms/photo.ts';
import { rowsOf } from '../../forms/rows.ts';
import { EntryForm } from './EntryForm.tsx';
import { Facts } from './Facts.tsx';
import { Inputs } from './Inputs.tsx';
import { Pictures } from './photo/Picture.tsx';
import { Pane, Stored, type FormProps } from './Screen.tsx';
import { useEntry } from './useEntry.ts';
import { Views } from './Views.tsx';

export const PAST_NOTICE =
  "Registrato come dato precedente: ce n'è uno più recente, che resta quello attuale.";

/** A form of one sheet, filled in as the facts arrive. */
export function Sheet(props: FormProps): JSX.Element {
  const { session, form } = props;
  const [row] = rowsOf(session.state, form.id);
  const [past, setPast] = useState(false);
  const entry = useEntry({
    ...props,
    name: 'sheet',
    row,
    make: (state, making) => saveRow(state, form, making),
    onDone: (input) => setPast(holdsPast(input)),
  });
  const status = (
    <>
      {past && (
        <p class="notice tone-warning" role="alert">
          {PAST_NOTICE}
        </p>
      )}
      {entry.dirty && <p class="hint">Bozza non ancora registrata.</p>}
      {(!entry.dirty || session.saved < session.state.entries.length) && <Stored {...props} />}
    </>
  );
  return (
    <>
      <Views {...props} row={row} dirty={entry.dirty} />
      {session.state.closed ? (
        <Pane readOnly>
          <Pictures photos={photosIn(session.state, form.fields, row)} />
          <Facts rows={filledIn(form.fields, row)} />
        </Pane>
      ) : (
        <EntryForm entry={entry} status={status}>
          <Inputs fields={form.fields} entry={entry} />
        </EntryForm>
      )}
    </>
  );
}
