import type { ComponentChildren, JSX } from 'preact';
import type { AsideKind } from '../../plan/types.ts';

const TITLES = {
  note: 'Nota',
  warning: 'Attenzione',
  reading: '⚑ Nota di lettura',
  missing: '⚑ Figura mancante',
};

type Props = { kind: AsideKind | 'missing'; children: ComponentChildren };

/** A note in place. Pages render it at build time; a running checklist renders it in the browser. */
export function Callout({ kind, children }: Props): JSX.Element {
  return (
    <div class={`callout ${kind}`} role="note">
      <strong class="callout-title">{TITLES[kind]}</strong> {children}
    </div>
  );
}
