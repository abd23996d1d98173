import type { DiaryState } from '../../../diary/state.ts';
import type { Blank, Block, Printout } from '../../../forms/blocks.ts';
import type { Form } from '../../../plan/types.ts';
import { hourlyArrivals } from '../choice/arrivals.ts';
import type { Departure } from '../choice/types.ts';
import { activationNotes, crewLines, teamFacts } from '../notes.ts';
import { TRAINING_AID } from '../rules-text.ts';
import { totalOf, travelTime } from '../wording.ts';
import {
  clashText,
  dispatchesOf,
  factsOf,
  fieldText,
  noteContextOf,
  recordedAt,
  type Dispatch,
} from './fold.ts';

const HOW: Record<Departure['how'], string> = {
  automatic: 'Automatica',
  'by-hand': 'A mano',
  'by-hand-far': 'A mano, oltre le ore',
};

const teamRow = (team: Departure, ...more: string[]): [string, string] => [
  `${team.module}, squadra ${team.id}`,
  [...more, teamFacts(team), ...crewLines(team)].join('\n'),
];

function summaryBlocks(state: DiaryState, dispatch: Dispatch, clash: string | undefined): Block[] {
  const { entry, teams, withdrawn } = dispatch;
  const facts: [string, string][] = [
    ['Avvertenza', [TRAINING_AID, clash].filter(Boolean).join('\n')],
    ['Data e ora', recordedAt(state, entry)],
    ...factsOf(dispatch),
    [withdrawn.length > 0 ? 'Totale dopo gli annullamenti' : 'Totale', totalOf(teams)],
  ];
  const blocks: Block[] = [
    { kind: 'fields', rows: facts },
    {
      kind: 'fields',
      title: 'Squadre annullate',
      rows: withdrawn.map(({ team, entry: by }) =>
        teamRow(
          team,
          `Annullata il ${recordedAt(state, by)}. Motivo: ${fieldText(by, 'motivo')}`,
          `Regione: ${team.region}.`,
        ),
      ),
    },
    {
      kind: 'table',
      title: 'Squadre inviate',
      columns: ['Modulo', 'Squadra', 'Regione', 'Viaggio', 'Persone', 'Scelta'],
      rows: teams.map((team) => [
        team.module,
        team.id,
        team.region,
        travelTime(team.minutes),
        String(team.headcount),
        HOW[team.how],
      ]),
    },
    {
      kind: 'table',
      title: 'Arrivi previsti',
      columns: ['Entro', 'Squadre', 'Persone'],
      rows: (teams.length > 0 ? hourlyArrivals(teams) : []).map((by) => [
        travelTime(by.minutes),
        String(by.teams),
        String(by.people),
      ]),
    },
  ];
  return blocks.filter(({ rows }) => rows.length > 0);
}

/** Each dispatch, then its notes: each on pages of its own, since a region gets only its own. */
export function dispatchPrintouts(state: DiaryState, { id, title, source }: Form): Printout[] {
  const dispatches = dispatchesOf(state, id);
  const clash = clashText(dispatches);
  return dispatches.flatMap((dispatch) => {
    const context = noteContextOf(state, dispatch);
    const notes = activationNotes(dispatch.teams, context).map(({ region, request, teams }): Printout => ({
      title: `Invio ${dispatch.number} · Nota di attivazione · ${region}`,
      source,
      blocks: [
        {
          kind: 'fields',
          rows: [
            ['Avvertenza', [...context.marks, TRAINING_AID].join('\n')],
            ['Alla Direzione regionale', region],
            ['Oggetto', `Mobilitazione immediata, ${context.level}. ${context.scenario}.`],
            ['Territorio colpito', context.struck],
            ['Richiesta', request],
          ],
        },
        { kind: 'fields', title: 'Squadre', rows: teams.map((team) => teamRow(team)) },
      ],
    }));
    const name = `${title} · Invio ${dispatch.number}${dispatch.teams.length === 0 ? ' (annullato)' : ''}`;
    return [{ title: name, source, blocks: summaryBlocks(state, dispatch, clash) }, ...notes];
  });
}

export const dispatchBlanks = (): Blank[] => [
  {
    title: 'Squadre inviate',
    total: false,
    columns: [
      { label: 'Modulo' },
      { label: 'Squadra' },
      { label: 'Regione e Comando' },
      { label: 'Minuti', narrow: true },
      { label: 'Personale', personal: true },
      { label: 'Automezzi e targhe', personal: true },
    ],
  },
];
