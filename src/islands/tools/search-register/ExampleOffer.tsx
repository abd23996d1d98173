import type { JSX } from 'preact';
import type { FormProps } from '../../forms/Screen.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { usePlan } from '../../shared/usePlan.ts';

/** Offers a made-up search, as a diary of its own: nothing made up enters the open one. A real event is offered none. */
export function ExampleOffer({ session, form }: FormProps): JSX.Element | null {
  const { header } = session.state;
  const plan = usePlan(header.plan.id);
  const { run, error, busy } = useAction();
  if (!plan || header.mode !== 'esercitazione') return null;
  return (
    <>
      <p class="hint">
        Vuoi vedere una ricerca inventata, con mappa e tracce? Si apre in un altro diario, e questo resta
        com'è.
      </p>
      <button
        type="button"
        class="button"
        onClick={run(async () => (await import('./open-example.ts')).openExample(plan, form.id))}
      >
        {busy ? "Preparo l'esempio…" : 'Prova con un esempio'}
      </button>
      <ErrorText>{error}</ErrorText>
    </>
  );
}
