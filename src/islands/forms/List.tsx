import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { holdsPast } from '../../forms/edit.ts';
import { fieldOf, lastSeq, rowDetails, rowName, rowsOf, valueOf, type Row } from '../../forms/rows.ts';
import { NEW_ROW, RowScreen, type RowProps } from './RowScreen.tsx';
import { Pane, Stored, type FormProps } from './Screen.tsx';
import { PAST_NOTICE } from './Sheet.tsx';
import { colourOf, Totals } from './Totals.tsx';
import { hasDraft } from './useEntry.ts';

/** A tool may bring its own screen for a record, and its own line about it. */
type Props = FormProps & { Editor?: (props: RowProps) => JSX.Element; detailsOf?: (row: Row) => string };

function RowButton({
  row,
  onOpen,
  detailsOf,
  ...props
}: Props & { row: Row; onOpen: () => void }): JSX.Element {
  const { session, form } = props;
  const split = fieldOf(form, form.split);
  const list = split && valueOf(row, split.id);
  return (
    <button type="button" class="card form-row" onClick={onOpen}>
      <strong>{rowName(form, row)}</strong>{' '}
      {list && <span class={`chip ${colourOf(split, list)}`}>{list}</span>}{' '}
      {row.duplicate && <span class="chip tone-warning">Numero ripetuto: fuori dai totali</span>}{' '}
      {lastSeq(row) > session.saved && <span class="chip tone-danger">Non salvata</span>}{' '}
      {hasDraft(props, row.id) && <span class="chip">Bozza</span>}{' '}
      <span class="hint">{detailsOf?.(row) ?? rowDetails(form, row)}</span>
    </button>
  );
}

/** A form with one record for each person or call. Rows keep their place when they change. */
export function List(props: Props): JSX.Element {
  const { session, form, Editor = RowScreen } = props;
  const [open, setOpen] = useState<string>();
  const [list, setList] = useState('');
  const [past, setPast] = useState(false);
  const rows = rowsOf(session.state, form.id);
  const shown = rows.filter((row) => !row.removed && (!list || valueOf(row, form.split!) === list));
  const removed = rows.filter((row) => row.removed);
  const buttons = (some: Row[]): JSX.Element => (
    <ul class="stack">
      {some.toReversed().map((row) => (
        <li key={row.id}>
          <RowButton {...props} row={row} onOpen={() => setOpen(row.id)} />
        </li>
      ))}
    </ul>
  );
  return (
    <>
      <Pane>
        <Totals form={form} rows={rows} list={list} onList={setList} />
        {list && <h3>Solo {list}</h3>}
        {shown.length > 0 ? buttons(shown) : <p class="muted">L'elenco è vuoto.</p>}
        {removed.length > 0 && (
          <details>
            <summary>Righe annullate ({removed.length})</summary>
            {buttons(removed)}
          </details>
        )}
      </Pane>
      <div class="form-foot">
        {past && (
          <p class="notice tone-warning" role="alert">
            {PAST_NOTICE}
          </p>
        )}
        <Stored {...props} />
        {!session.state.closed && (
          <button type="button" class="button primary" onClick={() => setOpen(NEW_ROW)}>
            {hasDraft(props, NEW_ROW) ? 'Riprendi la bozza' : 'Aggiungi'}
          </button>
        )}
      </div>
      {open && (
        <Editor
          {...props}
          key={open}
          rows={rows}
          row={rows.find(({ id }) => id === open)}
          onOpen={setOpen}
          onDone={(input) => {
            setPast(holdsPast(input));
            if (open === NEW_ROW) setList('');
            setOpen(undefined);
          }}
        />
      )}
    </>
  );
}
