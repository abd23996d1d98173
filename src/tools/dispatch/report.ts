// One scenario's result as `diario dispatch` prints it. Other programs read it: add fields, and remove none.
import { linesFor, type Allocation } from './choice/allocate.ts';
import { reasonFor, whyChosen, type Reason } from './choice/reasons.ts';
import type { Departure } from './choice/types.ts';
import type { Scenario } from './choices.ts';
import type { DispatchData } from './data.ts';
import { activationNotes, draftNoteContext } from './notes.ts';
import type { Roster, Vehicle } from './roster/types.ts';
import { TRAINING_AID, UNPROVEN } from './rules-text.ts';
import { peopleCount, teamCount, travelTime } from './wording.ts';

type Named = { team: string; module: string; region: string };
type Leaving = Named & {
  minutes: number;
  people: string[];
  headcount: number;
  command: string;
  vehicles: Vehicle[];
};

export type Report = {
  sent: (Leaving & { reason: string })[];
  short: { module: string; missing: number }[];
  offered: Leaving[];
  passedOver: (Named & { minutes?: number; kind: Reason['kind']; reason: string })[];
  regions: { region: string; staff: number; cap: number | null; given: number; struck: boolean }[];
  notes: { region: string; text: string }[];
  optimal: boolean;
  warnings: string[];
};

function leaving({ id, module, region, minutes, members, headcount, command, vehicles }: Departure): Leaving {
  return {
    team: id,
    module,
    region,
    minutes,
    people: members.map(({ name }) => name),
    headcount,
    command,
    vehicles,
  };
}

export function reportOf(
  data: DispatchData,
  roster: Roster,
  allocation: Allocation,
  scenario: Scenario,
): Report {
  const { ledger, unproven, request } = allocation;
  const scene = request.scenes.find(({ id }) => id === scenario.id)!;
  const lines = linesFor(allocation, scene.id);
  const chosen = lines.flatMap((line) => line.chosen);
  const notes = activationNotes(chosen, draftNoteContext(data, roster, scenario));
  return {
    sent: lines.flatMap((line) =>
      line.chosen.map((team) => ({ ...leaving(team), reason: whyChosen(allocation, line, team) })),
    ),
    short: lines.filter(({ missing }) => missing > 0).map(({ module, missing }) => ({ module, missing })),
    offered: lines.flatMap(({ offered }) => offered.map(leaving)),
    passedOver: roster.teams.flatMap((team) => {
      const { kind, text } = reasonFor(allocation, scene, team);
      const { id, module, region } = team;
      return kind === 'chosen'
        ? []
        : [{ team: id, module, region, minutes: scene.minutesOf(team), kind, reason: text }];
    }),
    regions: [...roster.staff].map(([region, staff]) => {
      const struck = scene.struck.includes(region);
      return {
        region,
        staff,
        cap: struck ? 0 : (ledger.caps.get(region) ?? null),
        given: ledger.given.get(region) ?? 0,
        struck,
      };
    }),
    notes: notes.map(({ region, text }) => ({ region, text })),
    optimal: !unproven,
    warnings: [
      ...(roster.madeUp ? ['Il servizio è inventato: persone, mezzi e tempi non sono reali.'] : []),
      ...roster.notes,
      ...(lines.length === 0
        ? ['Questo livello non ha un contingente prefissato. Indica i moduli con --need MODULO=NUMERO.']
        : []),
      ...(unproven ? [`${UNPROVEN} ${unproven.module}.`] : []),
    ],
  };
}

export function reportText({ sent, short, offered, notes }: Report, withNotes: boolean): string {
  const line = ({ module, team, region, minutes, headcount }: Leaving): string =>
    `  ${module.padEnd(10)} ${team} (${region}), ${travelTime(minutes)}, ${peopleCount(headcount)}`;
  const people = sent.reduce((sum, { headcount }) => sum + headcount, 0);
  const text = [
    TRAINING_AID,
    `\nPartono: ${teamCount(sent.length)}, ${peopleCount(people)}.`,
    ...sent.map(line),
    short.length > 0 ? '\nMancano:' : '\nNon manca nessun modulo.',
    ...short.map(({ module, missing }) => `  ${module.padEnd(10)} ${teamCount(missing)}`),
    ...(offered.length > 0 ? ['\nProposte da più lontano, non inviate:', ...offered.map(line)] : []),
    ...(withNotes ? notes.map((note) => `\n----\n${note.text}`) : []),
  ].join('\n');
  // A cell must not be able to drive the terminal.
  return text.replace(/(?!\n)\p{Cc}/gu, ' ');
}
