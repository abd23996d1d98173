import { FIELDS, missionFields } from '../../../tools/search-register/fields.ts';
import {
  fieldText,
  personName,
  type Item,
  type Mission,
  type Register,
  type Rescuer,
  type Sector,
  type Team,
} from '../../../tools/search-register/fold.ts';
import { saveSector, sectorName } from '../../../tools/search-register/sectors.ts';
import { Choices } from '../../shared/fields.tsx';
import {
  acceptMission,
  addMission,
  describeMission,
  reopenMission,
} from '../../../tools/search-register/missions.ts';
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
  shows: (field, { tipo }) => missionFields(tipo).includes(field),
  command: (typed) => addMission(typed),
};

export const describeTask = (mission: Mission): Task => ({
  name: `mission:${mission.id}`,
  title: fullName(mission),
  item: mission,
  fields: missionFields(fieldText(mission, 'tipo')).filter(({ required }) => !required),
  command: (typed) => describeMission(mission.id, typed),
});

export const reopenTask = (mission: Mission): Task => ({
  name: `reopen:${mission.id}`,
  title: `Rimetti ${mission.name} DA_BATTERE`,
  fields: FIELDS.reopening,
  command: (typed) => reopenMission(mission.id, typed),
});

export const acceptTask = (mission: Mission): Task => ({
  name: `accept:${mission.id}`,
  title: `Il DTS accetta ${mission.name}`,
  body: () => (
    <p>
      {mission.name} diventa BATTUTA per intero, anche se al rientro risultava: «{mission.note}»
    </p>
  ),
  fields: FIELDS.acceptance,
  command: (typed) => acceptMission(mission.id, typed),
});

export const sectorTask = (sector?: Sector): Task => ({
  name: `sector:${sector?.id ?? 'new'}`,
  title: sector ? `Settore ${sectorName(sector)}` : 'Nuovo settore',
  item: sector,
  preset: { leader: sector?.leader?.id },
  body: (entry, { rescuers }) =>
    rescuers.length === 0 ? (
      <p class="notice">Registra prima il suo responsabile in «Soccorritori».</p>
    ) : (
      <Choices
        legend="Responsabile designato dal DTS"
        value={entry.value('leader')}
        onChange={(leader) => entry.set({ leader })}
        options={rescuers
          .filter((each) => each.present || each.id === sector?.leader?.id)
          .map((each) => ({ id: each.id, name: personName(each), hint: each.team?.name }))}
      />
    ),
  fields: FIELDS.sector,
  command: (typed) => saveSector(typed, typed.leader ?? '', sector?.id),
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
