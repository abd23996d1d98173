import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { formatStamp } from '../../../base/time.ts';
import { castOf } from '../../../drill/directing/commands.ts';
import { routes } from '../../../plan/routes.ts';
import type { Session } from '../../../storage/session.ts';
import { StorageRisks } from '../../diaries/StorageRisks.tsx';
import { Log } from '../../runner/Log.tsx';
import { useOnDuty } from '../../runner/useOnDuty.ts';
import { DialogCaption } from '../../shared/dialogCaption.ts';
import { settle } from '../../shared/tapGuard.ts';
import { useDiaryState } from '../../shared/useDiaryState.ts';
import { Console } from './Console.tsx';
import { Observer } from './Observer.tsx';
import { StaffBar } from './StaffBar.tsx';
import { StaffDock } from './StaffDock.tsx';
import { StaffPanels } from './StaffPanels.tsx';
import type { StaffPanel, StaffProps } from './staff-panel.ts';

/** The frame that the director's console and an observer's diary share. */
export function StaffDiary({ session }: { session: Session }): JSX.Element {
  const state = useDiaryState(session);
  const { header, closed } = state;
  const [panel, show] = useState<StaffPanel>();
  const cast = useMemo(() => castOf(state), [session.$revision.get()]);
  useOnDuty(session, routes.staffDiary(session.slot));
  useLayoutEffect(() => settle(), [!closed]);
  useLayoutEffect(() => {
    document.querySelector<HTMLElement>('.runner h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  const props: StaffProps = { session, cast, show };
  return (
    <>
      <div class="runner staff">
        <StaffBar {...props} />
        <div class="runner-steps">
          <p class="source">
            {header.event.name} · In servizio: <strong>{state.operator}</strong>
          </p>
          {closed && (
            <p class="notice">
              <strong>Diario chiuso</strong> il {formatStamp(closed)}. Esporta il PDF e portalo al debriefing
              con quelli delle postazioni. Puoi riaprirlo dal Menu.
            </p>
          )}
          {header.staff?.job === 'director' ? <Console {...props} /> : <Observer {...props} />}
        </div>
        <Log session={session} show={show} />
        <StaffDock {...props} />
        {panel && (
          <DialogCaption.Provider value={header.role.name}>
            <StaffPanels key={panel.name} {...props} panel={panel} onClose={() => show(undefined)} />
          </DialogCaption.Provider>
        )}
      </div>
      <StorageRisks />
    </>
  );
}
