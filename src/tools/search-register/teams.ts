import { isEarlier, type Typed } from '../../forms/check.ts';
import {
  creation,
  findOrRefuse,
  NEEDS_VERSION_2,
  readTyped,
  refuse,
  refuseField,
  update,
  type Command,
  type Values,
} from './command.ts';
import { ACTIVE, DISSOLVED, GONE, PRESENT } from './fields.ts';
import { LINKS, openSortie, personName, fieldText, type Register, type Rescuer, type Team } from './fold.ts';
import { GROUND_TEAMS } from './mission-standing.ts';
import { placeName } from './spelling.ts';

/** "Rossi Ada" and "ada ROSSI" are one person. */
const identity = (name: string): string => placeName(name).split('_').sort().join(' ');

/** Registers a rescuer, or corrects the details of the one with this `id`. */
export function saveRescuer(typed: Typed, id?: string): Command {
  return ({ rescuers, last }) => {
    const rescuer = id ? findOrRefuse(rescuers, id) : undefined;
    const values = readTyped('rescuer', typed, rescuer);
    const twin = rescuers.find(
      (other) =>
        other !== rescuer && values.nome && identity(fieldText(other, 'nome')) === identity(values.nome),
    );
    if (twin) {
      const fix = 'Se è un omonimo, aggiungi un dettaglio che lo distingua.';
      refuseField('rescuer', 'nome', `È già nel registro, con il ${twin.name}. ${fix}`);
    }
    if (rescuer) return update(rescuer, `Soccorritore ${rescuer.name}: dati corretti`, values);
    const number = String(last.rescuer + 1);
    return creation('rescuer', `n. ${number}`, `Soccorritore n. ${number} registrato`, {
      ...values,
      [LINKS.number]: number,
    });
  };
}

export function setPresence(id: string, present: boolean): Command {
  return ({ rescuers }, time) => {
    const rescuer = findOrRefuse(rescuers, id);
    const stay = rescuer.stays.at(-1)!;
    if (rescuer.present === present) refuse('È già registrato così.');
    if (rescuer.team && !present)
      refuse(
        `È nella squadra ${rescuer.team.name}. Prima cambia la composizione della squadra, o scioglila.`,
      );
    if (isEarlier(time, stay.to ?? stay.from))
      refuse(
        "L'ora precede il suo ultimo arrivo o la sua ultima partenza. Controllala, o correggi prima quella nel diario.",
      );
    return update(rescuer, `Soccorritore ${rescuer.name}`, { presenza: present ? PRESENT : GONE });
  };
}

/** A team keeps its `sector` if none is given, and leaves it for an empty one. */
export type Lineup = { typed: Typed; members: string[]; leader: string; sector?: string };

export const hasMembers = (team: Team, ids: string[]): boolean =>
  team.members.length === new Set(ids).size && team.members.every(({ id }) => ids.includes(id));

/** Refuses unless each of them is on the scene, and in no team but `own`. */
export function checkFree(members: Rescuer[], own: Team | undefined): void {
  for (const member of members) {
    if (!member.present)
      refuse(`${personName(member)} ha lasciato la ricerca. Registra prima il suo ritorno.`);
    if (member.team && member.team !== own)
      refuse(`${personName(member)} è già nella squadra ${member.team.name}. Cambia o sciogli prima quella.`);
  }
}

function checkIn(team: Team): void {
  if (openSortie(team)) refuse(`${team.name} è fuori. Registra prima il suo rientro.`);
}

function checkActive(team: Team): void {
  if (team.successor) refuse(`${team.name} ha cambiato composizione: ora è ${team.successor.name}.`);
  if (!team.active) refuse(`${team.name} è sciolta. Ricomponila con «Nuova squadra».`);
}

const leaderValues = (leader: Rescuer): Values => ({
  [LINKS.leader]: leader.id,
  responsabile: `soccorritore ${leader.name}`,
  'ente-sar': fieldText(leader, 'ente'),
});

const sectorValues = ({ sectors }: Register, id: string): Values => ({
  [LINKS.sector]: id,
  settore: id && fieldText(findOrRefuse(sectors, id), 'settore'),
  ...NEEDS_VERSION_2,
});

function lineupOf(
  { rescuers }: Register,
  lineup: Lineup,
  kind: string,
  own?: Team,
): { members: Rescuer[]; leader: Rescuer } {
  const members = [...new Set(lineup.members)].map((id) => findOrRefuse(rescuers, id));
  // Linee guida, Tattica operativa, 8 asks two of a search team, and not of a specialist unit such as a handler and dog.
  if (members.length < 2 && GROUND_TEAMS.includes(kind))
    refuse('Una squadra di terra ha almeno due persone. Scegli i componenti.');
  if (members.length === 0) refuse('Scegli almeno un componente.');
  checkFree(members, own);
  const leader = members.length === 1 ? members[0] : members.find(({ id }) => id === lineup.leader);
  return { members, leader: leader ?? refuse('Scegli il responsabile fra i componenti.') };
}

/** Forms a team, or changes the one with this `id`. Other members make it another team. */
export function saveTeam(lineup: Lineup, id?: string): Command {
  return (register) => {
    const old = id ? findOrRefuse(register.teams, id) : undefined;
    if (old) checkActive(old);
    const changed = readTyped('team', lineup.typed, old);
    const kind = changed.sigla ?? old!.kind;
    const { members, leader } = lineupOf(register, lineup, kind, old);
    const led = (team: Team): Values => ({
      ...(team.leader !== leader && leaderValues(leader)),
      ...(lineup.sector !== undefined &&
        lineup.sector !== (team.sector?.id ?? '') &&
        sectorValues(register, lineup.sector)),
    });
    const sector = lineup.sector ?? old?.sector?.id;

    if (old && kind === old.kind && hasMembers(old, lineup.members))
      return update(old, `Squadra ${old.name}: dati aggiornati`, { ...changed, ...led(old) });
    if (old) checkIn(old);
    // The same people keep their id for the whole search, even after a rest.
    const resting = register.teams.findLast(
      (team) => !old && !team.successor && team.kind === kind && hasMembers(team, lineup.members),
    );
    if (resting) {
      const values = { ...changed, ...led(resting), 'stato-squadra': ACTIVE };
      return update(resting, `Squadra ${resting.name} ricomposta con le stesse persone`, values);
    }
    const number = String(register.last.team + 1);
    const name = `${kind}${number}`;
    return creation('team', name, `Squadra ${name} formata${old ? `, al posto di ${old.name}` : ''}`, {
      ...readTyped('team', { sigla: kind, materiale: changed.materiale ?? fieldText(old, 'materiale') }),
      ...leaderValues(leader),
      ...(sector && sectorValues(register, sector)),
      componenti: `soccorritori ${members.map((member) => member.name).join(', ')}`,
      nominativi: members.map(personName).join(', '),
      [LINKS.number]: number,
      [LINKS.members]: members.map((member) => member.id).join(' '),
      ...(old && { [LINKS.replaces]: old.id }),
    });
  };
}

export function dissolveTeam(id: string): Command {
  return ({ teams }) => {
    const team = findOrRefuse(teams, id);
    checkActive(team);
    checkIn(team);
    return update(team, `Squadra ${team.name}`, { 'stato-squadra': DISSOLVED });
  };
}

/** Refuses unless the team can be sent out. */
export function checkReady(team: Team): void {
  checkActive(team);
  checkIn(team);
}

/** The guidelines ask for more than one mobile number for each team. */
export const lacksPhones = (members: Rescuer[]): boolean =>
  members.filter((member) => fieldText(member, 'telefono')).length < 2;
