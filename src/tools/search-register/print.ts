import type { Form } from '../../plan/types.ts';
import type { DiaryState } from '../../diary/state.ts';
import { EMPTY, filledIn, formatMinute, type Block, type Printout } from '../../forms/blocks.ts';
import { BODIES, FIELDS } from './fields.ts';
import {
  clashes,
  openSortie,
  personName,
  registerOf,
  fieldText,
  type Mission,
  type Register,
  type Rescuer,
  type Sortie,
  type Team,
} from './fold.ts';
import { sectorName } from './sectors.ts';
import { searchNames, trackNames } from './names.ts';
import { shiftSummaries, type ShiftSummary } from './shifts.ts';
import { standingText, type Status } from './mission-standing.ts';
import { fullName } from './withdraw.ts';

/** The register's tables. The blank paper form has the same columns. */
export const TABLES = {
  rescuers: {
    title: 'Elenco soccorritori',
    columns: ['N°', 'Cognome e nome', 'Ente', 'Qualifica', 'Telefono', 'Presenza'],
  },
  teams: {
    title: 'Composizione squadre',
    columns: ['Squadra', 'Componenti', 'Responsabile', 'ENTE_SAR', 'Settore', 'Materiale', 'Stato'],
  },
  sectors: { title: 'Settori', columns: ['Settore', 'Responsabile', 'Squadre'] },
  missions: {
    title: 'Missioni',
    columns: ['Missione', 'Ambiente', 'Descrizione', 'Stato', 'N° battute', 'Note'],
  },
  sorties: {
    title: 'Riepilogo squadre',
    columns: ['Squadra', 'Missione', 'Partenza', 'Rientro', 'Tracce', 'Esito e riscontri'],
  },
};

export const PERSONAL_COLUMNS = ['Cognome e nome', 'Qualifica', 'Telefono', 'Componenti', 'Responsabile'];

export const STATUSES: Status[] = ['DA_BATTERE', 'IN_BATTUTA', 'BATTUTA'];

const table = (name: keyof typeof TABLES, rows: string[][]): Block[] =>
  rows.length > 0 ? [{ kind: 'table', ...TABLES[name], rows }] : [];
const names = (items: { name: string }[]): string => items.map(({ name }) => name).join(', ') || EMPTY;

export function teamStatus(team: Team): string {
  const sortie = openSortie(team);
  if (sortie)
    return sortie.mission ? `Fuori, su ${sortie.mission.name}` : 'Fuori, in missione non pianificata';
  return team.successor ? `Diventata ${team.successor.name}` : team.active ? 'Disponibile' : 'Sciolta';
}

export const missionDescription = (mission: Mission): string =>
  [
    fieldText(mission, 'tipo-percorso'),
    fieldText(mission, 'descrizione'),
    mission.parent && `Staccata da ${mission.parent.name}`,
  ]
    .filter(Boolean)
    .join(' · ');

export const staysText = (state: DiaryState, { stays }: Rescuer): string =>
  stays
    .map(({ from, to }) => `dal ${formatMinute(state, from)}${to ? ` al ${formatMinute(state, to)}` : ''}`)
    .join('; ');

/** What a team reported on its return. */
export function findings({ back }: Sortie): string {
  const details = filledIn(
    FIELDS.return.filter(({ id }) => ['note', 'rinvenimenti', 'approfondire'].includes(id)),
    back?.row,
  );
  return [
    fieldText(back, 'ritrovata') === 'Sì' && 'PERSONA RITROVATA.',
    fieldText(back, 'esito'),
    details.map((pair) => pair.join(': ')).join(' · '),
  ]
    .filter(Boolean)
    .join(' ');
}

export const clashText = (repeated: string[]): string =>
  `Il numero di ${repeated.join(', ')} è stato dato due volte. Annulla la registrazione ripetuta e rifalla.`;

export function sortieCells(state: DiaryState, sortie: Sortie, returned = !!sortie.back): string[] {
  const { team, mission, time, back } = sortie;
  const start = [team.name, mission?.name ?? 'Non pianificata', formatMinute(state, time)];
  return back && returned
    ? [...start, formatMinute(state, back.time), trackNames(sortie).join(', ') || 'Nessuna', findings(sortie)]
    : [...start, 'Ancora fuori', '', ''];
}

function registerBlocks(state: DiaryState, register: Register): Block[] {
  const { search, rescuers, teams, missions, sorties, sectors, withdrawn } = register;
  const head = search ? [...filledIn(FIELDS.search, search.row), ...searchNames(search)] : [];
  const repeated = clashes(register);
  if (repeated.length > 0) head.push(['Attenzione', clashText(repeated)]);
  if (withdrawn.length > 0) head.push(['Registrazioni annullate', withdrawn.map(fullName).join('; ')]);
  const missionRows = missions.map((mission) => [
    mission.name,
    fieldText(mission, 'ambiente'),
    missionDescription(mission),
    standingText(mission),
    String(mission.count),
    mission.note,
  ]);
  const teamRows = teams.map((team) => [
    team.name,
    team.members.map(personName).join(', '),
    team.leader ? personName(team.leader) : '',
    fieldText(team.leader, 'ente'),
    sectorName(team.sector),
    fieldText(team, 'materiale'),
    teamStatus(team),
  ]);
  const sectorRows = sectors.map((sector) => [
    sectorName(sector),
    sector.leader ? personName(sector.leader) : '',
    names(teams.filter((team) => team.sector === sector)),
  ]);
  const rescuerRows = rescuers.map((rescuer) => rescuerCells(state, rescuer));
  return [
    ...(head.length > 0 ? [{ kind: 'fields' as const, rows: head }] : []),
    ...table('missions', missionRows),
    ...table(
      'sorties',
      sorties.map((sortie) => sortieCells(state, sortie)),
    ),
    ...table('sectors', sectorRows),
    ...table('teams', teamRows),
    ...table('rescuers', rescuerRows),
  ];
}

export function shiftTitle({ shift, end }: ShiftSummary): string {
  return shift
    ? `Riepilogo turno ${shift.name}`
    : end
      ? 'Riepilogo prima del primo turno'
      : 'Riepilogo turno';
}

export function shiftFigures(state: DiaryState, summary: ShiftSummary): [string, string][] {
  const { shift, end, rescuers, sorties, stillOut, missions, tracks } = summary;
  const byBody = BODIES.map((body) => [
    body,
    rescuers.filter((each) => fieldText(each, 'ente') === body).length,
  ])
    .filter(([, count]) => count)
    .map((pair) => pair.join(': '));
  const moment = end ? 'a fine turno' : 'adesso';
  return [
    ['Inizio', shift ? formatMinute(state, shift.time) : 'Non registrato'],
    ['Fine', end ? formatMinute(state, end) : state.closed ? 'Alla chiusura del diario' : 'In corso'],
    ...filledIn(
      FIELDS.shift.filter(({ personal }) => personal),
      shift?.row,
    ),
    ['Soccorritori', [rescuers.length, ...byBody].join(' · ')],
    ['Squadre impiegate', names([...new Set(sorties.map(({ team }) => team))])],
    ['Uscite', String(sorties.length)],
    ['Tracce scaricate', String(tracks)],
    [`Squadre fuori ${moment}`, names(stillOut)],
    ...STATUSES.map((status): [string, string] => [
      `${status} ${moment}`,
      names(missions.filter((mission) => mission.status === status && !mission.find)),
    ]),
    ...missions.flatMap(({ name, find }): [string, string][] => (find ? [[find, name]] : [])),
  ];
}

export const rescuerCells = (state: DiaryState, rescuer: Rescuer): string[] => [
  rescuer.name,
  ...['nome', 'ente', 'capacita', 'telefono'].map((id) => fieldText(rescuer, id)),
  staysText(state, rescuer),
];

export const shiftSortieRows = (state: DiaryState, { sorties, stillOut }: ShiftSummary): string[][] =>
  sorties.map((sortie) => sortieCells(state, sortie, !stillOut.includes(sortie)));

export function registerPrintouts(state: DiaryState, { id, title, source }: Form): Printout[] {
  const register = registerOf(state, id);
  const shifts = shiftSummaries(register).map((summary): Printout => {
    const rows = shiftSortieRows(state, summary);
    const blocks: Block[] = [
      { kind: 'fields', rows: shiftFigures(state, summary) },
      ...table('sorties', rows),
    ];
    return { title: shiftTitle(summary), source, blocks };
  });
  return [{ title, source, blocks: registerBlocks(state, register) }, ...shifts];
}
