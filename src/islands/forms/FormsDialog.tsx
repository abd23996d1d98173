import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formsOnOffer } from '../../forms/rows.ts';
import type { Form } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import formsStyles from '../../styles/forms.css?inline';
import { adoptStyles } from '../shared/adoptStyles.ts';
import { useDiaryState } from '../shared/useDiaryState.ts';
import { List } from './List.tsx';
import { Pane, Screen, type FormProps } from './Screen.tsx';
import { Sheet } from './Sheet.tsx';
import { hasDraft } from './useEntry.ts';

adoptStyles(formsStyles);

/** A form that names a tool is shown by that tool's own screen. */
const TOOL_BODIES = import.meta.glob<(props: FormProps) => JSX.Element>('../tools/*/FormBody.tsx', {
  eager: true,
  import: 'FormBody',
});

type Props = {
  session: Session;
  /** The forms that the plan offers this role. Those already in the diary are offered too. */
  forms: Form[];
  /** The id of a form to open directly. */
  initial?: string;
  onClose: () => void;
};

function FormScreen({ onClose, ...props }: FormProps & { onClose: () => void }): JSX.Element {
  const { session, form } = props;
  const Body = TOOL_BODIES[`../tools/${form.tool}/FormBody.tsx`] ?? (form.kind === 'list' ? List : Sheet);
  return (
    <Screen session={session} title={form.title} onClose={onClose}>
      <Body {...props} />
    </Screen>
  );
}

export function FormsDialog({ session, forms, initial, onClose }: Props): JSX.Element {
  const state = useDiaryState(session);
  const [chosen, setChosen] = useState<string>();
  const offered = formsOnOffer(state, forms);
  const direct = offered.find(({ id }) => id === initial);
  if (direct) return <FormScreen session={session} form={direct} leaveForms={onClose} onClose={onClose} />;

  const open = offered.find(({ id }) => id === chosen);
  return (
    <>
      <Screen session={session} title="Moduli" onClose={onClose}>
        {offered.length === 0 && <p>Il piano non prevede moduli per questo ruolo. Usa una voce libera.</p>}
        <Pane>
          <ul class="stack">
            {offered.map((form) => (
              <li key={form.id}>
                <button type="button" class="card form-row" onClick={() => setChosen(form.id)}>
                  <strong>{form.title}</strong>{' '}
                  {state.forms.has(form.id) && <span class="chip tone-ok">In uso</span>}{' '}
                  {hasDraft({ session, form }) && <span class="chip">Bozza</span>}{' '}
                  <span class="hint">{form.source}</span>
                </button>
              </li>
            ))}
          </ul>
        </Pane>
      </Screen>
      {open && (
        <FormScreen session={session} form={open} leaveForms={onClose} onClose={() => setChosen(undefined)} />
      )}
    </>
  );
}
