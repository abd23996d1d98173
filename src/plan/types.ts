export type Named = { id: string; name: string };
export type Tone = 'neutral' | 'notice' | 'warning' | 'danger';

export type Role = Named & { short: string; summary?: string };
export type Phase = Named & { summary?: string; tone: Tone; variants: boolean };
export type Variant = Named & { default?: boolean; hint?: string };

/** `phase/role/step`, with `#item` when it names one sub-item. See `refs.ts`. */
export type StepRef = string;

/** `href` starts at the site's root, without the base path. */
export type Link = { text: string; href: string };

/** Plain text, with the phone numbers and links that the author marked in it. */
export type Passage = { text: string; only?: string; phones?: string[]; links?: Link[] };

export type AsideKind = 'note' | 'warning' | 'reading';
export type ValueType = 'text' | 'number' | 'time';

/** `within` and `aim` are seconds from the step in `from`, or else from the start of the phase. */
export type Target = { kind: 'target'; within: number; aim?: number; from?: StepRef; source: string };

export type Part = Passage &
  (
    | { kind: 'detail' | AsideKind }
    | { kind: 'item' | 'option'; id: string }
    | { kind: 'value'; id: string; type: ValueType; personal: boolean }
    | Target
  );

/**
 * Something that must hold for a step to be due. `on` is the id, in the same sheet, of what decides it: a
 * step with options, a step with a number to record, or (for `answer`) a question or a conditional step.
 */
export type Condition =
  | { kind: 'option' | 'answer'; on: string; anyOf: string[] }
  | { kind: 'value'; on: string; field: string; is: '<' | '=' | '>'; number: number };

/** Asks which case applies. It is no duty, so it is not a step. `before` is the step that follows it. */
export type Question = {
  id: string;
  text: string;
  answers: { id: string; text: string }[];
  group?: string;
  only?: string;
  when?: Condition[];
  before: string | null;
};

export type Step = Passage & {
  id: string;
  source: string;
  parts: Part[];
  group?: string;
  /** Not always due. Without `when`, the condition is in the step's own words. See `conditionsOf`. */
  conditional?: boolean;
  /** Every condition, with those of its group and of the steps and questions that it hangs on. */
  when?: Condition[];
  /** The source allows it and does not require it, so it is never due until it is begun. */
  optional?: boolean;
  forms?: string[];
  /** The steps that send what this one receives. */
  answers?: StepRef[];
  /** The reverse links, so that a sender's diary alone says who should have answered. */
  answeredBy?: { ref: StepRef; item?: string }[];
};

/** A note that belongs to the whole sheet. `before` is null after the last step. */
export type Aside = Passage & { kind: AsideKind; before: string | null; when?: Condition[] };

/** One MDX file: a role's duties in a phase, all variants together. */
export type Sheet = {
  phase: string;
  role: string;
  source: string;
  /** Whether the steps are a sequence. When unset, they are if the source numbers them. */
  ordered?: boolean;
  steps: Step[];
  asides: Aside[];
  questions?: Question[];
  /** The variants in which the role is not involved; `[null]` where the phase has none. */
  notInvolved: (string | null)[];
};

/** A sheet narrowed to one variant. */
export type Checklist = Omit<Sheet, 'notInvolved'> & { variant: string | null; involved: boolean };

export type FieldType = 'text' | 'long-text' | 'number' | 'time' | 'date' | 'choice' | 'yes-no' | 'photo';

export type Field = {
  id: string;
  label: string;
  type: FieldType;
  section?: string;
  hint?: string;
  unit?: string;
  options?: string[];
  required?: boolean;
  personal?: boolean;
  /** A time or date that a new record takes from its entry when it is left empty. */
  auto?: boolean;
  /** One for each option. */
  colours?: Colour[];
  /** The lists of a split form that have this column. */
  lists?: string[];
};

export type Colour = 'red' | 'yellow' | 'green' | 'white' | 'black';

/** An extract that holds only some fields. `note` is for whoever hands it out. */
export type View = { id: string; title: string; fields: string[]; note?: string };

export type Form = {
  id: string;
  title: string;
  source: string;
  intro?: string;
  kind: 'single' | 'list';
  /** A named tool that brings its own rules, and often its own fields. */
  tool?: string;
  /** The plan's data for that tool, where it needs them in a diary. The loader copies them from `tools/`. */
  data?: Record<string, unknown>;
  roles?: string[];
  fields: Field[];
  /** The number that tells a list's records apart. */
  key?: string;
  /** The choice that divides a list into one list for each option. */
  split?: string;
  tally?: string[];
  views?: View[];
};

export type Term = { term: string; meaning: string; aliases: string[]; synonyms: string[] };

/** For search alone: other words for a thing, and the questions that its page answers. */
export type Aid = { everyday?: string[]; questions?: string[] };
/** By term or by id. The plan's own `everyday` words say which plan a query is about. */
export type SearchAids = Pick<Aid, 'everyday'> &
  Record<'terms' | 'roles' | 'phases' | 'forms', Record<string, Aid>>;

export type Annex = { id: string; title: string; page: string };

export type Deck = {
  id: string;
  title: string;
  question: string;
  reverse?: string;
  page: string;
  cards: { key: string; value: string }[];
};

export type Chapter = {
  slug: string;
  title: string;
  summary: string;
  source: string;
  group: string;
  order: number;
  /** What a trainee might ask that the chapter answers. */
  questions?: string[];
  /** The names of the tools that it shows, each with the anchor of its section. */
  embeds: { tool: string; anchor: string }[];
  /** The text under each heading. The first section, before any heading, has an empty anchor. */
  sections: { anchor: string; heading: string; text: string }[];
  flags: { kind: 'reading' | 'missing'; text: string; anchor: string; annex?: string }[];
};

/** What every use of a plan needs, in the browser too. */
export type PlanOutline = {
  id: string;
  title: string;
  short: string;
  summary: string;
  version: string;
  document: string;
  /** SHA-256 over the plan's checklists and forms. */
  hash: string;
  channels: string[];
  variantQuestion?: string;
  roles: Role[];
  phases: Phase[];
  variants: Variant[];
  forms: Form[];
  glossary: Term[];
};

/** A whole plan, as the build holds it. */
export type Plan = PlanOutline & {
  order: number;
  sheets: Sheet[];
  chapters: Chapter[];
  annexes: Annex[];
  decks: Deck[];
  /** The files of `tools/`, by name. Each has passed its tool's schema. */
  tools: Record<string, unknown>;
  aids?: SearchAids;
};

/** `dati/<plan>.json`. A public interface: add fields, never rename or remove one. */
export type PlanData = PlanOutline & {
  tools: Plan['tools'];
  checklists: (Omit<Checklist, 'steps'> & { steps: (Step & { details: string[] })[]; notes: string[] })[];
};
