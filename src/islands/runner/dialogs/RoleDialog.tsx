import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { diaryForRole } from '../../../diary/wrong-opening.ts';
import { routes } from '../../../plan/routes.ts';
import { href } from '../../../site/href.ts';
import { startDiary } from '../../../storage/start.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { Select } from '../../shared/Select.tsx';
import { useAction } from '../../shared/useAction.ts';
import { usePlan } from '../../shared/usePlan.ts';
import type { PanelProps } from '../panel.ts';

/** The way out of a diary opened for the wrong role: it is closed as such, and the right one opens. */
export function RoleDialog({ session, onClose }: PanelProps): JSX.Element | null {
  const { header } = session.state;
  const plan = usePlan(header.plan.id);
  const [role, setRole] = useState('');
  const { run, error } = useAction();
  if (plan === undefined) return null;

  const save = run(async () => {
    if (!plan) throw new Error('Il piano non si carica. Controlla la rete e riprova.');
    if (!role) throw new Error('Scegli il tuo ruolo.');
    const right = diaryForRole(session.state, plan, role);
    const next = await startDiary(right.header, session.state.operator, right.snapshot);
    for (const input of right.inputs) await next.record(input);
    await session.record({ kind: 'close', openSteps: [], mistaken: true });
    location.assign(href(routes.diary(next.slot)));
    // The button stays spent until the page goes, or a second tap would open a second diary.
    await new Promise((resolve) => addEventListener('pagehide', resolve, { once: true }));
    onClose();
  });

  const roles = (plan?.roles ?? []).filter(
    ({ id }) => id !== header.role.id && plan?.checklists.some((list) => list.role === id),
  );
  return (
    <Dialog title="Ho sbagliato ruolo" onClose={onClose}>
      <p>
        Questo diario si chiude e conserva le sue voci; il debriefing non gli conterà omissioni. Se ne apre
        uno per il ruolo giusto, nello stesso evento.
      </p>
      <form onSubmit={save}>
        <Select label="Qual è il tuo ruolo?" all="Scegli" value={role} onChange={setRole} options={roles} />
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Apri il diario giusto</button>
        </div>
      </form>
    </Dialog>
  );
}
