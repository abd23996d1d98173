import type { JSX } from 'preact';
import { formsFor } from '../../../plan/forms-for-role.ts';
import { FormsDialog } from '../../forms/FormsDialog.tsx';
import { usePlan } from '../../shared/usePlan.ts';
import type { PanelProps } from '../panel.ts';

export function Forms({ session, panel, onClose }: PanelProps): JSX.Element | null {
  const { header } = session.state;
  const plan = usePlan(header.plan.id);
  if (plan === undefined) return null;
  const initial = panel.name === 'forms' ? panel.form : undefined;
  return (
    <FormsDialog
      session={session}
      forms={formsFor(plan, header.role.id)}
      initial={initial}
      onClose={onClose}
    />
  );
}
