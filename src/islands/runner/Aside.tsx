import type { ComponentChildren, JSX } from 'preact';
import type { AsideKind } from '../../plan/types.ts';
import { Callout } from '../shared/Callout.tsx';

/** A note in a running checklist. An editorial one is for study, so it starts folded. */
export function Aside({ kind, children }: { kind: AsideKind; children: ComponentChildren }): JSX.Element {
  return kind === 'reading' ? (
    <details class="callout reading">
      <summary class="callout-title">⚑ Nota di lettura</summary>
      {children}
    </details>
  ) : (
    <Callout kind={kind}>{children}</Callout>
  );
}
