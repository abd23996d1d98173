import { FIELDS } from '../../../tools/search-register/fields.ts';
import type { Item, Mission, Register, Rescuer, Team } from '../../../tools/search-register/fold.ts';
import { addMission, describeMission, reopenMission } from '../../../tools/search-register/missions.ts';
import { saveSearch, startShift } from '../../../tools/search-register/shifts.ts';
import { dissolveTeam, saveRescuer, setPresence } from '../../../tools/search-register/teams.ts';
import { fullName, undoWithdrawal, withdraw } from '../../../tools/search-register/withdraw.ts';
import type { DiaryState } from '../../../diary/state.ts';
import { formatDate } from '../../../base/time.ts';
import type { Stamp } from '../../../diary/types.ts';
import type { Task } from './Task.tsx';

export const searchTask = ({ search }: Register, opened: Stamp): Task => ({
  name: 'search',
  title: 'Dati della ricerca',
  item: search,
  preset: search ? {} : { inizio: formatDate(opened) },
  fields: FIELDS.search,
  command: saveSearch,
});

export const shiftTask = (now: Stamp): Task => ({
  name: 'shift',
  title: 'Nuovo turno',
  preset: { data: formatDate(now) },
  body: () => <p>Il turno in corso finisce qui. Squadre, missioni e numerazione proseguono.</p>,
  fields: FIELDS.shift,
  command: startShift,
});

export const rescuerTask = (rescuer?: Rescuer): Task => ({
  name: `rescuer:${rescuer?.id ?? 'new'}`,
  title: rescuer ? fullName(rescuer) : 'Nuovo soccorritore',
  item: rescuer,
  fields: FIELDS.rescuer,
  command: (typed) => saveRescuer(typed, rescuer?.id),
});

export const presenceTask = (rescuer: Rescuer): Task => ({
  name: `presence:${rescuer.id}`,
  title: fullName(rescuer),
  body: () => <p>{rescuer.present ? 'Lascia la ricerca.' : 'Torna a disposizione della ricerca.'}</p>,
  command: () => setPresence(rescuer.id, !rescuer.present),
});

export const dissolveTask = (team: Team): Task => ({
  name: `dissolve:${team.id}`,
  title: `Sciogli ${team.name}`,
  body: () => <p>I componenti tornano liberi. Se la ricomponi con le stesse persone, resta {team.name}.</p>,
  command: () => dissolveTeam(team.id),
});

export const missionTask: Task = {
  name: 'mission:new',
  title: 'Nuova missione',
  preset: { tipo: 'Zona', ambiente: 'Terra' },
  fields: FIELDS.mission,
  command: addMission,
};

export const describeTask = (mission: Mission): Task => ({
  name: `mission:${mission.id}`,
  title: fullName(mission),
  item: mission,
  fields: FIELDS.mission.filter(({ required }) => !required),
  command: ({ descrizione }) => describeMission(mission.id, descrizione),
});

export const reopenTask = (mission: Mission): Task => ({
  name: `reopen:${mission.id}`,
  title: `Rimetti ${mission.name} DA_BATTERE`,
  fields: FIELDS.reopening,
  command: (typed) => reopenMission(mission.id, typed),
});

export const withdrawTask = (item: Item): Task => ({
  name: `withdraw:${item.id}`,
  title: 'Inserita per errore?',
  label: 'Annulla la registrazione',
  body: () => (
    <p>
      <strong>{fullName(item)}</strong> esce dal registro. Le sue voci restano nel diario, e un numero già
      dato non si usa più.
    </p>
  ),
  command: () => withdraw(item.id),
});

export const undoWithdrawalTask = (state: () => DiaryState, formId: string): Task => ({
  name: 'undo-withdrawal',
  title: 'Annullata per sbaglio?',
  label: 'Ripristina la registrazione',
  body: () => <p>L'ultima registrazione annullata torna nel registro, con il suo numero.</p>,
  command: () => undoWithdrawal(state(), formId),
});
