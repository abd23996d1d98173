// Why each team leaves or stays. Every reason is a fact of the finished allocation, which the user can check.
import type { Team } from '../roster/types.ts';
import { formatNumber } from '../../../base/typed-values.ts';
import { peopleCount, travelTime } from '../wording.ts';
import { isStruck, type Allocation } from './allocate.ts';
import { isNear } from './ledger.ts';
import type { Departure, Line, Scene } from './types.ts';

/** No choice by hand can send a team that stays for one of these. */
const FINAL = ['sent', 'struck', 'no-time'] as const;

export type Reason = {
  kind:
    | (typeof FINAL)[number]
    | 'chosen'
    | 'excluded'
    | 'elsewhere'
    | 'not-needed'
    | 'offered'
    | 'far'
    | 'later'
    | 'person'
    | 'cap'
    | 'covered';
  text: string;
};

export const isFinal = ({ kind }: Reason): boolean => FINAL.some((each) => each === kind);

export function whyChosen({ teamsByModule, request }: Allocation, line: Line, team: Departure): string {
  if (team.how === 'by-hand') return 'Scelta a mano.';
  if (team.how === 'by-hand-far') return 'Oltre il limite di ore, accettata a mano.';
  const sooner = teamsByModule
    .get(team.module)!
    .filter(
      (other) =>
        (line.scene.minutesOf(other) ?? Infinity) < team.minutes &&
        !isStruck(request, other.region) &&
        ![...line.chosen, ...line.sentBefore].some(({ key }) => key === other.key),
    );
  if (sooner.length === 0) return 'È fra le prime ad arrivare.';
  return `È fra le prime disponibili: ${sooner.length === 1 ? `${sooner[0]!.id} è più vicina, ma è fra le non scelte` : `${sooner.length} più vicine sono fra le non scelte`}.`;
}

/** What stops a team from joining those that leave. */
export function obstacleTo({ ledger, sentBefore, request }: Allocation, team: Team): Reason | undefined {
  const member = team.members.find(({ key }) => ledger.people.has(key));
  if (member) {
    const other = ledger.people.get(member.key)!;
    const verb = sentBefore.has(other.key) ? 'risulta già in viaggio' : 'parte';
    const where = request.scenes.length > 1 ? `, scenario ${other.scene}` : '';
    return { kind: 'person', text: `«${member.name}» ${verb} con ${other.id} (${other.module}${where}).` };
  }
  if (team.members.length <= ledger.roomIn(team.region)) return undefined;
  const [given, cap] = [ledger.given.get(team.region) ?? 0, ledger.caps.get(team.region)!];
  return {
    kind: 'cap',
    text: `Supererebbe la quota: ${team.region} dà ${peopleCount(given)} su un massimo di ${cap}, e la squadra ne ha ${team.members.length}.`,
  };
}

function passedOver(allocation: Allocation, line: Line, team: Team, minutes: number): Reason {
  const { hours } = allocation.request;
  const limit = `Oltre il limite di ore (${formatNumber(hours)})`;
  if (line.offered.some(({ key }) => key === team.key))
    return { kind: 'offered', text: `${limit}: proposta per ciò che manca.` };
  const stopped = obstacleTo(allocation, team);
  if (!isNear(minutes, hours)) return { kind: 'far', text: `${limit}. ${stopped?.text ?? ''}`.trim() };
  const last = line.chosen.findLast(({ how }) => how === 'automatic');
  if (line.missing === 0 && last && minutes > last.minutes)
    return {
      kind: 'later',
      text: `Arriva dopo ${last.id}, che completa il modulo in ${travelTime(last.minutes)}.`,
    };
  const tie = last?.minutes === minutes ? ` A pari tempo parte ${last.id}.` : '';
  return stopped ?? { kind: 'covered', text: `Il modulo è già coperto.${tie}` };
}

export function reasonFor(allocation: Allocation, scene: Scene, team: Team): Reason {
  const { request, ledger, lines, sentBefore } = allocation;
  const leaving = ledger.teams.get(team.key);
  if (sentBefore.has(team.key)) return { kind: 'sent', text: `Già inviata allo scenario ${leaving!.scene}.` };
  const line = lines.find((each) => each.scene === scene && each.module === team.module);
  if (line && leaving?.scene === scene.id)
    return { kind: 'chosen', text: whyChosen(allocation, line, leaving) };
  if (isStruck(request, team.region))
    return { kind: 'struck', text: 'È di una regione colpita, che si mobilita da sé.' };
  const minutes = scene.minutesOf(team);
  if (minutes === undefined)
    return { kind: 'no-time', text: 'Manca il tempo di viaggio verso questo scenario.' };
  if (leaving) return { kind: 'elsewhere', text: `Parte per lo scenario ${leaving.scene}.` };
  if (request.excluded.includes(team.key)) return { kind: 'excluded', text: 'Esclusa a mano.' };
  if (!line) return { kind: 'not-needed', text: `Il modulo ${team.module} non è richiesto.` };
  return passedOver(allocation, line, team, minutes);
}

/** The teams of a line's module that do not leave for it, soonest first. Those that never could come last. */
export function othersOf(allocation: Allocation, { scene, module, chosen }: Line): Team[] {
  const rank = (team: Team): number =>
    isStruck(allocation.request, team.region) || allocation.sentBefore.has(team.key)
      ? Number.MAX_VALUE
      : (scene.minutesOf(team) ?? Number.MAX_VALUE);
  return allocation.teamsByModule
    .get(module)!
    .filter((team) => !chosen.some(({ key }) => key === team.key))
    .map((team) => ({ team, rank: rank(team) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ team }) => team);
}
