import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { formatStamp } from '../../base/time.ts';
import { formsFor } from '../../plan/forms-for-role.ts';
import type { Session } from '../../storage/session.ts';
import '../shared/backButton.ts';
import { DialogCaption } from '../shared/dialogCaption.ts';
import { settle } from '../shared/tapGuard.ts';
import { useDiaryState } from '../shared/useDiaryState.ts';
import { usePlan } from '../shared/usePlan.ts';
import { Dock } from './Dock.tsx';
import { Log } from './Log.tsx';
import type { Panel } from './panel.ts';
import { Panels } from './Panels.tsx';
import { StepList } from './StepList.tsx';
import { TopBar } from './TopBar.tsx';
import { useOnDuty } from './useOnDuty.ts';

/** A diary at work: its checklist, its log, and the controls around them. */
export function Runner({ session }: { session: Session }): JSX.Element {
  const state = useDiaryState(session);
  const { header, closed } = state;
  const plan = usePlan(header.plan.id);
  // A link may ask for one of the diary's forms. The address then loses that part, so a reload does not.
  const linkedForm = location.hash.split('#modulo=')[1];
  const [panel, show] = useState<Panel | undefined>(
    linkedForm ? { name: 'forms', form: linkedForm } : undefined,
  );
  const offered = useMemo(() => formsFor(plan, header.role.id).length, [plan]);
  useOnDuty(session);
  // Another tab can change the phase or close the diary, too.
  useLayoutEffect(() => settle(), [state.current?.phase, state.current?.variant, !closed]);

  // The first frame holds only what fits on a screen. Effects run after it is painted.
  const [whole, setWhole] = useState(false);
  useEffect(() => {
    // The button that opened the diary is gone, so the keyboard starts again from the heading.
    document.querySelector<HTMLElement>('.runner h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
    setWhole(true);
  }, []);

  return (
    <div class="runner">
      <TopBar state={state} show={show} />
      <div class="runner-steps" tabIndex={-1}>
        <p class="source">
          {header.event.name} · In servizio: <strong>{state.operator}</strong>
        </p>
        {closed && (
          <div class="notice">
            <strong>Diario chiuso</strong> il {formatStamp(closed)}
            {closed.mistaken && ', perché aperto con il ruolo sbagliato'}. Puoi esportarlo o aggiungere
            un'integrazione.
            {header.mode !== 'simulazione' && (
              <div class="shortcuts">
                <button class="button" onClick={() => show({ name: 'reopen' })}>
                  Chiuso per errore? Riapri
                </button>
              </div>
            )}
          </div>
        )}
        <StepList session={session} plan={plan} whole={whole} show={show} />
      </div>
      {whole && <Log session={session} show={show} />}
      <Dock session={session} hasForms={plan === undefined || state.forms.size + offered > 0} show={show} />
      {panel && (
        <DialogCaption.Provider value={header.role.name}>
          <Panels
            key={panel.name}
            session={session}
            panel={panel}
            show={show}
            onClose={() => show(undefined)}
          />
        </DialogCaption.Provider>
      )}
    </div>
  );
}
