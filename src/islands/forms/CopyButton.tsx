import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

const LABELS = { ready: 'Copia', done: 'Copiato', failed: 'Non riesco: seleziona il testo' };

/** `name` tells a screen reader which of several buttons this is. */
export function CopyButton({ text, name }: { text: string; name?: string }): JSX.Element {
  const [last, setLast] = useState<{ text: string; outcome: keyof typeof LABELS }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setLast({ text, outcome: 'done' });
    } catch {
      setLast({ text, outcome: 'failed' });
    }
  };
  return (
    <button type="button" class="button" onClick={copy} aria-live="polite">
      {LABELS[last?.text === text ? last.outcome : 'ready']}
      {name && <span class="visually-hidden"> {name}</span>}
    </button>
  );
}
