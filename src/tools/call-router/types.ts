import type { Named } from '../../plan/types.ts';

export type Destination = Named & {
  /** The option of the sheet's recipient, where it is not the name. */
  onSheet?: string;
  /** How a call to it is closed. One with none, such as "the competent force", only stands for another. */
  closure?: string;
  /** It is a second-level centre, so it gets the sheet and can be copied. */
  psap2?: boolean;
};

export type CallEvent = {
  name: string;
  to: string[];
  copy: string[];
  note?: string;
  /** The sheet's values for a call that is outside the list of events. */
  fills?: Record<string, string>;
  /** The police force that is competent wherever this happens. */
  force?: string;
};

/** `uncertain` is the route of the category alone, where its events disagree. */
export type Category = { name: string; events: CallEvent[]; uncertain?: CallEvent };

/** A question asked for some events. `to` replaces the recipient and drops every copy; `copy` adds copies. */
export type Rule = {
  id: string;
  question: string;
  events?: string[];
  categories?: string[];
  to?: string[];
  copy?: string[];
  note: string;
  source: string;
};

/** `competent` and `other` are the destinations that stand for one of `forces`, and for the remaining one. */
export type Police = {
  competent: string;
  other: string;
  forces: string[];
  /** `even` marks the criterion that splits the calls equally. */
  criteria: { name: string; when: string; then: string; even?: boolean }[];
};

/** A town with second-level centres: surely those of `has`, and perhaps those of `doubt`. */
export type Seat = { name: string; prefix: string; has: string[]; doubt: string[]; note?: string };
export type Province = { name: string; code: string; prefixes: string[]; seats: Seat[]; note?: string };
/** `totals` are the source's own counts by destination, against which the seats are checked. */
export type Centre = { name: string; totals: Record<string, number>; provinces: Province[] };

export const COUNTS = ['categories', 'languages', 'false-calls', 'transfers', 'handling', 'longest'] as const;

/** `count` and `how` are what a diary knows of a measure, and `missing` is what it cannot know. */
export type Measure = { name: string; count?: (typeof COUNTS)[number]; how?: string; missing?: string };

export type Quality = {
  source: string;
  scope: string;
  /** The kinds of improper call that count as false. */
  falseCalls: string[];
  /** The plan's own language, which is not foreign however it is typed. */
  ownLanguage: string;
  /** A sheet left open for longer was put aside, and its time is not the call's. */
  longestSeconds: number;
  measures: Measure[];
};

export type RouterData = {
  source: string;
  destinations: Destination[];
  categories: Category[];
  rules: Rule[];
  notes: string[];
  police?: Police;
  centres?: Centre[];
  quality?: Quality;
};
