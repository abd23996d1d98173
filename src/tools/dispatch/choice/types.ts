import type { Member, Team, Vehicle } from '../roster/types.ts';

/** One scenario, as the choice needs it. */
export type Scene = {
  id: number;
  /** How many teams of each module it needs in all, those already sent included. */
  demand: Map<string, number>;
  struck: string[];
  /** Undefined where nobody has said how far the team is from this scene. */
  minutesOf: (team: Team) => number | undefined;
  /** The keys of the teams chosen by hand, in the order of choosing. */
  pinned: string[];
};

export type Request = {
  scenes: Scene[];
  /** Module codes, the most important first. */
  priority: string[];
  share: number;
  hours: number;
  /** The keys of the teams that the operator ruled out. */
  excluded: string[];
};

/** A team on its way to a scene. `members` is empty in a diary's copy without personal data. */
export type Departure = {
  key: string;
  id: string;
  module: string;
  region: string;
  command: string;
  scene: number;
  minutes: number;
  headcount: number;
  members: Member[];
  vehicles: Vehicle[];
  /** `by-hand-far` is a team beyond the hours that the operator accepted. */
  how: 'automatic' | 'by-hand' | 'by-hand-far';
};

/** One module of one scene. `missing` ignores the offers. */
export type Line = {
  scene: Scene;
  module: string;
  needed: number;
  sentBefore: Departure[];
  chosen: Departure[];
  offered: Departure[];
  missing: number;
};
