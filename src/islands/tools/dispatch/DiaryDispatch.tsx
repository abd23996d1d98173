import type { JSX } from 'preact';
import { dispatchDataOf } from '../../../tools/dispatch/data.ts';
import { dispatchesOf } from '../../../tools/dispatch/record/fold.ts';
import { Pane, type FormProps } from '../../forms/Screen.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { usePlan } from '../../shared/usePlan.ts';
import { Recorded } from './Recorded.tsx';
import { Workspace } from './Workspace.tsx';

/** The dispatch as a diary's form. What is recorded can be read without the plan, and in a closed diary. */
export function DiaryDispatch(diary: FormProps): JSX.Element {
  const { state, slot } = diary.session;
  const plan = usePlan(state.header.plan.id);
  if (plan === undefined) return <p role="status">Apro il modulo…</p>;
  const data = dispatchDataOf(plan?.tools);
  if (data && !state.closed) return <Workspace data={data} owner={slot} diary={diary} />;
  return (
    <Pane readOnly>
      {!data && (
        <ErrorText>
          Mancano i dati del piano per scegliere le squadre. Controlla la rete e ricarica la pagina.
        </ErrorText>
      )}
      <Recorded diary={diary} dispatches={dispatchesOf(state, diary.form.id)} />
    </Pane>
  );
}
