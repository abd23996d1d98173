// What the staff record. Each command reads the diary as it stands when it is written, since another tab may have acted.
import { randomId } from '../../diary/chain.ts';
import type { Invitation } from '../../diary/invitation.ts';
import { headerFor } from '../../diary/opening.ts';
import type { Input } from '../../diary/recorder.ts';
import { Refusal } from '../../diary/rules.ts';
import type { Staff } from '../../diary/staff.ts';
import { isRetracted, type DiaryState } from '../../diary/state.ts';
import type { Entry, EntryOf, Header } from '../../diary/types.ts';
import type { PlanData } from '../../plan/types.ts';
import { currentPause, nextClockAction, runOfDiary } from './run.ts';
import { namedRoute, type Cast } from './wording.ts';

export type Command = (state: DiaryState) => Input;

/** No role of a plan can have these ids, since those take no underscore. */
const STAFF_ROLES = {
  director: { id: '_direzione', name: 'Direzione' },
  observer: { id: '_osservatore', name: 'Osservatore' },
};

export function staffHeader(plan: PlanData, { id, name }: Invitation, staff: Staff): Header {
  const header = headerFor(plan, '', {
    id: randomId(),
    mode: 'esercitazione',
    event: { id, name, shared: true },
  });
  return { ...header, role: STAFF_ROLES[staff.job], staff };
}

export const castOf = (state: DiaryState): Cast => ({
  roles: state.header.plan.roles,
  objectives: state.header.staff?.objectives ?? [],
  injects: runOfDiary(state).injects.map(({ inject }) => inject),
});

export const setClock =
  (action: EntryOf<'clock'>['action']): Command =>
  (state) => {
    if (action !== nextClockAction(runOfDiary(state)))
      throw new Refusal("L'orologio è appena cambiato, forse da un'altra scheda. Controllalo.");
    return { kind: 'clock', action };
  };

/** Throws a Refusal unless the clock runs. A delivery at any other time would have no place on it. */
export function checkRunning(state: DiaryState): void {
  const run = runOfDiary(state);
  if (!run.start) throw new Refusal("L'esercitazione non è avviata. Tocca prima «Avvia».");
  if (currentPause(run)) throw new Refusal("L'esercitazione è in pausa. Tocca prima «Riprendi».");
}

export const settleInject =
  (id: string, status: EntryOf<'inject'>['status']): Command =>
  (state) => {
    const found = runOfDiary(state).injects.find(({ inject }) => inject.id === id);
    if (!found) throw new Refusal('Questo messaggio è stato tolto dal copione.');
    if (found.settled)
      throw new Refusal(`Il messaggio ${found.number} è già segnato. Lo trovi tra i «Fatti».`);
    if (status === 'delivered') checkRunning(state);
    return {
      kind: 'inject',
      inject: id,
      status,
      ...namedRoute(state.header.plan, found.inject),
      text: found.inject.text,
    };
  };

export const withdraw = ({ seq }: Entry): Input => ({ kind: 'correction', amends: seq, change: 'retract' });

const UNDOABLE: Entry['kind'][] = ['clock', 'shift', 'inject', 'unscripted', 'observation', 'zero'];

/** The latest action still in force. Withdrawing it again and again goes back through the diary. */
export const lastUndoable = (state: DiaryState): Entry | undefined =>
  state.closed
    ? undefined
    : state.entries.findLast((entry) => UNDOABLE.includes(entry.kind) && !isRetracted(state, entry));
