import { headcountOf } from './choice/allocate.ts';
import type { Departure } from './choice/types.ts';
import type { Scenario } from './choices.ts';
import type { DispatchData } from './data.ts';
import type { Roster } from './roster/types.ts';
import { TRAINING_AID } from './rules-text.ts';
import { memberText, peopleCount, scenarioTitle, teamCount, travelTime, vehicleText } from './wording.ts';

/** `marks` head the note: that it is a drill, a draft, or from the made-up roster. */
export type NoteContext = { marks: string[]; scenario: string; level: string; struck: string };

export type ActivationNote = { region: string; teams: Departure[]; request: string; text: string };

/** The people and vehicles of a team, a line for each. */
export function crewLines({ members, vehicles }: Departure): string[] {
  if (members.length === 0) return ['Personale e targhe: dati personali omessi.'];
  return [
    `Personale: ${members.map(memberText).join('; ')}.`,
    ...(vehicles.length > 0 ? [`Automezzi: ${vehicles.map(vehicleText).join('; ')}.`] : []),
  ];
}

export const teamFacts = ({ command, headcount, minutes }: Departure): string =>
  `Comando: ${command}. ${peopleCount(headcount)}, ${travelTime(minutes)} di viaggio.`;

/** One note for each region that gives a team, naming only its own people. */
export function activationNotes(departures: Departure[], context: NoteContext): ActivationNote[] {
  return [...new Set(departures.map(({ region }) => region))].sort().map((region) => {
    const teams = departures.filter((each) => each.region === region);
    const request = `Si chiede l'invio immediato di ${teamCount(teams.length)}, per un totale di ${peopleCount(headcountOf(teams))}.`;
    const text = [
      ...context.marks,
      'NOTA DI ATTIVAZIONE',
      `Alla Direzione regionale: ${region}`,
      `Oggetto: mobilitazione immediata, ${context.level}. ${context.scenario}.`,
      `Territorio colpito: ${context.struck}.`,
      '',
      request,
      ...teams.flatMap((team, index) => [
        '',
        `${index + 1}. ${team.module}, squadra ${team.id}`,
        teamFacts(team),
        ...crewLines(team),
      ]),
      '',
      TRAINING_AID,
    ].join('\n');
    return { region, teams, request, text };
  });
}

export const MADE_UP_MARK = 'SERVIZIO INVENTATO: persone, mezzi e tempi non sono reali';

/** For the notes of a choice that no diary has recorded. */
export function draftNoteContext({ levels }: DispatchData, roster: Roster, scenario: Scenario): NoteContext {
  return {
    marks: ['BOZZA: invio non registrato in un diario', ...(roster.madeUp ? [MADE_UP_MARK] : [])],
    scenario: scenarioTitle(scenario.id, scenario.name),
    level: levels.find(({ phase }) => phase === scenario.level)!.name,
    struck: scenario.struck.join(', '),
  };
}
