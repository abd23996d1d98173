import { fold, type DiaryState } from '../../diary/state.ts';
import type { EntryOf } from '../../diary/types.ts';
import { MARKS } from '../../diary/form-entry.ts';
import { findOrRefuse, refuse, standingValues, type Command, type Values } from './command.ts';
import type { RecordType } from './fields.ts';
import { LINKS, registerOf, fieldText, firstSeq, type Item, type Mission, type Register } from './fold.ts';
import { standingAfter } from './mission-standing.ts';
import { sectorName } from './sectors.ts';
import { checkFree } from './teams.ts';

/** The mission's standing without one of its events. */
const without = (mission: Mission | undefined, id: string): Values =>
  mission ? standingValues(standingAfter(mission.events.filter((event) => event.id !== id))) : {};

function checkLatest(mission: Mission | undefined, id: string): void {
  if (mission && mission.events.at(-1)?.id !== id)
    refuse(
      `Su ${mission.name} ci sono registrazioni più recenti. Annulla prima quelle, o scrivi una voce libera nel diario.`,
    );
}

function checkVerdict({ missions }: Register, id: string): Values {
  const mission = missions.find(({ events }) => events.some((event) => event.id === id));
  checkLatest(mission, id);
  return without(mission, id);
}

// A record can be withdrawn only while nothing rests on it, so an old one never moves a current status.
const CHECKS: Partial<Record<RecordType, (register: Register, id: string) => Values | void>> = {
  rescuer({ teams, sectors }, id) {
    const sector = sectors.find(({ leader }) => leader?.id === id);
    if (sector)
      refuse(`È responsabile del settore ${sectorName(sector)}. Indica prima un altro responsabile.`);
    const team = teams.find(({ members }) => members.some((member) => member.id === id));
    if (team) refuse(`Risulta nella squadra ${team.name}. Correggi i suoi dati, o annulla prima la squadra.`);
  },
  team({ teams }, id) {
    const team = findOrRefuse(teams, id);
    if (team.sorties.length > 0) refuse(`${team.name} ha già un'uscita nel registro. Puoi scioglierla.`);
    if (team.successor) refuse(`${team.name} è diventata ${team.successor.name}. Annulla prima quella.`);
    // The team that it replaced comes back.
    checkFree(teams.find(({ successor }) => successor === team)?.members ?? [], team);
  },
  mission({ missions }, id) {
    const mission = findOrRefuse(missions, id);
    const { name, events, parent } = mission;
    const latest = events.at(-1);
    if (latest?.kind === 'split' && latest.id !== id)
      refuse(`${name} è stata divisa. Annulla prima la parte staccata.`);
    if (latest && latest.id !== id)
      refuse(`${name} è già stata assegnata. Annulla prima rientri e partenze.`);
    // The part goes back to the mission that it was cut from.
    checkLatest(parent, id);
    if (parent && parent.shapes.at(-1)!.seq > firstSeq(mission))
      refuse(
        `${parent.name} è stata ridisegnata dopo il taglio, e non riprenderebbe questa parte. Ridisegna invece ${name}.`,
      );
  },
  sector({ teams }, id) {
    const team = teams.find(({ sector, active }) => active && sector?.id === id);
    if (team) refuse(`${team.name} è in questo settore. Spostala prima in un altro.`);
  },
  object({ objects }, id) {
    const area = objects.find((each) => fieldText(each, LINKS.centre) === id);
    if (area) refuse(`È il centro di ${area.name}. Sposta il punto, o annulla prima l'area.`);
  },
  sortie({ sorties }, id) {
    const { back, mission, tracks } = findOrRefuse(sorties, id);
    if (tracks.length > 0) refuse('Questa uscita ha una traccia allegata. Annulla prima la traccia.');
    if (back) refuse('La squadra è già rientrata. Annulla prima il rientro.');
    return without(mission, id);
  },
  return({ sorties }, id) {
    const sortie = sorties.find(({ back }) => back?.id === id)!;
    const { team, mission } = sortie;
    checkLatest(mission, id);
    if (!team.active || team.sorties.at(-1) !== sortie)
      refuse(
        `Dopo quel rientro ${team.name} è ripartita, è cambiata o è stata sciolta. Scrivi una voce libera nel diario.`,
      );
    return without(mission, id);
  },
  reopening: checkVerdict,
  acceptance: checkVerdict,
};

const PREFIXES: Partial<Record<RecordType, string>> = {
  shift: 'Turno ',
  rescuer: 'Soccorritore ',
  team: 'Squadra ',
  mission: 'Missione ',
  sortie: 'Partenza di ',
  sector: 'Settore ',
};

const WITHDRAWN = 'registrazione annullata, inserita per errore';

const typeOf = (item: Item): RecordType => fieldText(item, LINKS.type) as RecordType;
export const fullName = (item: Item): string => `${PREFIXES[typeOf(item)] ?? ''}${item.name}`;

/** Withdraws a record that was entered by mistake. Its number is never given again. */
export function withdraw(id: string): Command {
  return (register) => {
    const { shifts, rescuers, teams, missions, sorties, verdicts, sectors, objects, tracks } = register;
    const returns = sorties.flatMap(({ back }) => back ?? []);
    const records: Item[][] = [
      shifts,
      rescuers,
      teams,
      missions,
      sorties,
      returns,
      verdicts,
      sectors,
      objects,
      tracks,
    ];
    const item = findOrRefuse(records.flat(), id);
    return {
      record: id,
      summary: `${fullName(item)}: ${WITHDRAWN}`,
      values: { ...(CHECKS[typeOf(item)]?.(register, id) ?? {}), [MARKS.removed]: 'true' },
    };
  };
}

/** The register's last entry, if it withdraws a record. Nothing can rest on it yet, so it can be undone. */
export function lastWithdrawal(state: DiaryState, formId: string): EntryOf<'form'> | undefined {
  const last = state.forms.get(formId)?.entries.at(-1);
  return last?.values[MARKS.removed] ? last : undefined;
}

/** Brings back the record that the register's last entry withdrew. */
export function undoWithdrawal(state: DiaryState, formId: string): Command {
  return () => {
    const { record, values, seq } =
      lastWithdrawal(state, formId) ??
      refuse('Il registro è cambiato nel frattempo. Inserisci di nuovo la registrazione.');
    const before = registerOf(fold(state.entries.slice(0, seq - 1)), formId);
    const mission = before.missions.find(({ events }) => events.some(({ id }) => id === record));
    return {
      record,
      summary: values[MARKS.summary]!.replace(WITHDRAWN, 'registrazione ripristinata'),
      values: { ...(mission && standingValues(standingAfter(mission.events))), [MARKS.removed]: '' },
    };
  };
}
