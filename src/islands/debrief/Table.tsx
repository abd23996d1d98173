import type { ComponentChildren, JSX } from 'preact';

export type TableRow = { cells: ComponentChildren[]; class?: string } | { band: ComponentChildren };

type Props = {
  label: string;
  /** An empty title is the column of a row's buttons. */
  columns: string[];
  rows: TableRow[];
  class?: string;
};

/** A table on a wide screen. On a phone each row becomes a card whose cells name their column. */
export function Table({ label, columns, rows, class: name = '' }: Props): JSX.Element {
  return (
    <div class={`results ${name}`}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((title) => (
              <th scope="col">{title || <span class="visually-hidden">Azioni</span>}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) =>
            'band' in row ? (
              <tr class="band">
                <th scope="colgroup" colSpan={columns.length}>
                  {row.band}
                </th>
              </tr>
            ) : (
              <tr class={row.class}>
                {row.cells.map((cell, index) => (
                  <td data-column={columns[index]}>{cell}</td>
                ))}
              </tr>
            ),
          )}
        </tbody>
      </table>
    </div>
  );
}

/** Rows with a band wherever `band` changes. */
export function banded<T>(items: T[], band: (item: T) => string, row: (item: T) => TableRow): TableRow[] {
  return items.flatMap((item, index) =>
    index > 0 && band(items[index - 1]!) === band(item) ? [row(item)] : [{ band: band(item) }, row(item)],
  );
}

/** A cell's secondary lines. */
export function Notes({
  lines,
  tone,
}: {
  lines: (string | false | undefined)[];
  tone?: string;
}): JSX.Element {
  return <>{lines.map((line) => line && <small class={tone && `toned tone-${tone}`}>{line}</small>)}</>;
}
