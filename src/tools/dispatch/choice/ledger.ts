import type { Roster, Team } from '../roster/types.ts';
import type { Departure, Request } from './types.ts';

/** Who is leaving so far, and how much each region has given. */
export class Ledger {
  readonly teams = new Map<string, Departure>();
  readonly people = new Map<string, Departure>();
  readonly given = new Map<string, number>();
  /** A region with no team within the hours of any scene has no cap. */
  readonly caps = new Map<string, number>();

  constructor({ teams, staff }: Roster, { scenes, share, hours }: Request) {
    for (const team of teams) {
      if (this.caps.has(team.region) || !scenes.some((scene) => isNear(scene.minutesOf(team), hours)))
        continue;
      // In whole hundredths of a per cent: 29% of 100 people is not 28.999.
      this.caps.set(team.region, Math.floor((staff.get(team.region)! * Math.round(share * 100)) / 10_000));
    }
  }

  add(departure: Departure): void {
    this.teams.set(departure.key, departure);
    for (const { key } of departure.members) this.people.set(key, departure);
    this.given.set(departure.region, (this.given.get(departure.region) ?? 0) + departure.headcount);
  }

  roomIn(region: string): number {
    return (this.caps.get(region) ?? Infinity) - (this.given.get(region) ?? 0);
  }

  canLeave(team: Team): boolean {
    return (
      !this.teams.has(team.key) &&
      team.members.length <= this.roomIn(team.region) &&
      !team.members.some(({ key }) => this.people.has(key))
    );
  }
}

/** Compared in hundredths of a minute, since 4.1 hours times 60 falls just short of 246. */
export const isNear = (minutes: number | undefined, hours: number): boolean =>
  minutes !== undefined && Math.round(minutes * 100) <= Math.round(hours * 6000);
