import type { JSX } from 'preact';
import { formsFor } from '../../plan/forms.ts';
import { FormsDialog } from '../forms/FormsDialog.tsx';
import { usePlan } from '../shared/usePlan.ts';
import type { PanelProps } from './Panels.tsx';

export function FormsPanel({ session, panel, onClose }: PanelProps): JSX.Element | null {
  const { header } = session.state;
  const plan = usePlan(header.plan.id);
  if (plan === undefined || panel.name !== 'forms') return null;
  const forms = formsFor(plan, header.role.id);
  return <FormsDialog session={session} forms={forms} initial={panel.form} onClose={onClose} />;
}
