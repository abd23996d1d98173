import type { JSX } from 'preact';
import type { Invitation } from '../../diary/invitation.ts';
import type { Script, Staff } from '../../diary/staff.ts';
import { staffHeader } from '../../drill/directing/commands.ts';
import type { Session } from '../../storage/session.ts';
import { startDiaryWith } from '../../storage/start.ts';
import { ErrorText, TextField } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';
import { fetchPlan } from '../shared/usePlan.ts';

type Props = {
  invitation: Invitation;
  staff: Staff;
  script?: Script;
  label: string;
  onStart: (session: Session) => void;
};

export function OpenStaffDiary({ invitation, staff, script, label, onStart }: Props): JSX.Element {
  const [{ name }, remember] = useDraft('operator', { name: '' });
  const { run, error } = useAction();
  const start = run(async () => {
    if (!name.trim()) throw new Error('Scrivi il tuo nome: va su ogni voce del diario.');
    const header = staffHeader(await fetchPlan(invitation.plan), invitation, staff);
    onStart(await startDiaryWith(header, name.trim(), script ? [{ kind: 'script', script }] : []));
  });
  return (
    <form onSubmit={start}>
      <TextField label="Il tuo nome" value={name} onInput={(value) => remember({ name: value })} />
      <ErrorText>{error}</ErrorText>
      <button class="button primary">{label}</button>
    </form>
  );
}
