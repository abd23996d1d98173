/** `key` tells people apart: the name, whatever its case, accents or punctuation. */
export type Member = { key: string; name: string; rank: string; skill: string };
export type Vehicle = { type: string; plate: string };

export type Team = {
  /** The id, whatever its case or spacing. */
  key: string;
  id: string;
  module: string;
  region: string;
  command: string;
  /** From the columns Minuti, Minuti 2, Minuti 3 and Minuti 4. Only the first is always there. */
  minutes: (number | undefined)[];
  members: Member[];
  vehicles: Vehicle[];
};

export type Roster = {
  /** In the order of their keys, so that nothing depends on the order of the rows. */
  teams: Team[];
  /** Each region's staff on shift. */
  staff: Map<string, number>;
  people: number;
  /** The positions in a team's `minutes` that some team fills. */
  minuteColumns: number[];
  madeUp: boolean;
  /** What was assumed or left out, for the user. */
  notes: string[];
};
