import type { JSX } from 'preact';

/** Labels and their values. */
export function Facts({ rows }: { rows: [label: string, value: string][] }): JSX.Element {
  if (rows.length === 0) return <p class="muted">Nessun dato registrato.</p>;
  return (
    <dl class="form-facts">
      {rows.map(([label, value]) => (
        <div>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
