import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

type Props = { source: string; notes: string[]; children: ComponentChildren };

/** The controls stay off until the script runs, or what was typed first would get no answer. */
export function ToolFrame({ source, notes, children }: Props): JSX.Element {
  const [ready, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return (
    <div class="card tool">
      <fieldset disabled={!ready}>{children}</fieldset>
      <ul class="hint">
        {notes.map((note) => (
          <li>{note}</li>
        ))}
      </ul>
      <p class="source">Fonte: {source}</p>
    </div>
  );
}
