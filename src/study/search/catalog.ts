import type { Named, Plan, Term } from '../../plan/types.ts';
import { isStopWord, wordsOf } from '../words.ts';
import type { SearchRecord } from './records.ts';
import { vocabularyOf, type Vocabulary } from './spelling.ts';
import { SYNONYMS } from './synonyms.ts';

/** The ways in which a plan's text writes one thing, and the further words by which people ask for it. */
export type Names = { written: string[]; asked: string[] };

/** What the search box needs besides the index: the filters' choices, the synonyms and the vocabulary. */
export type Catalog = {
  pages: number;
  /** `subject` has the words that every page of the plan is about, whether or not it says them. */
  plans: (Named & { roles: Named[]; phases: Named[]; names: Names[]; subject: string })[];
  vocabulary: Vocabulary;
};

/** The few words that a meaning starts with, if they spell the abbreviation out. */
function expansionOf({ term, meaning }: Term): string[] {
  const [head = ''] = meaning.split(/[.:,]/);
  const words = wordsOf(head).filter((word) => !isStopWord(word));
  const abbreviation = /\p{Lu}.*\p{Lu}/u.test(term) && !term.includes(' ');
  return abbreviation && words.length <= 5 && words[0]?.[0] === term[0]?.toLowerCase() ? [head] : [];
}

/** A code such as "MO.CRAB" is also asked for by its last part, or with a space for its dot. */
const partsOf = (term: string): string[] =>
  /^\w{2,}(\.\w{2,})+$/.test(term) ? [term.split('.').at(-1)!, term.replaceAll('.', ' ')] : [];

function namesOf({ glossary, roles, phases, aids }: Plan): Names[] {
  return [
    ...glossary.map((term) => ({
      written: [term.term, ...term.aliases, ...expansionOf(term)],
      asked: [...term.synonyms, ...partsOf(term.term), ...(aids?.terms[term.term]?.everyday ?? [])],
    })),
    ...roles.map(({ id, short }) => ({ written: [short], asked: aids?.roles[id]?.everyday ?? [] })),
    ...phases.map(({ id, name }) => ({ written: [name], asked: aids?.phases[id]?.everyday ?? [] })),
  ].filter(({ written, asked }) => written.length + asked.length > 1);
}

/** A telephone number printed in three groups or more is also typed in one. */
function spacedNumbers(records: SearchRecord[]): Names[] {
  const texts = records.flatMap(({ blocks }) => blocks.flatMap(({ heading, text }) => [heading, text]));
  const numbers = new Set(texts.flatMap((text) => text.match(/\b[08]\d{1,3}( \d{2,4}){2,}\b/g) ?? []));
  return [...numbers].map((number) => ({ written: [number], asked: [number.replaceAll(' ', '')] }));
}

/** `dictionary` is a list of Italian words, none of which will be taken for a typing slip. */
export function catalogOf(plans: Plan[], records: SearchRecord[], dictionary: string[]): Catalog {
  const listed = plans.map((plan) => ({
    id: plan.id,
    name: plan.short,
    roles: plan.roles.map((role) => ({ id: role.id, name: role.short })),
    phases: plan.phases.map((phase) => ({ id: phase.id, name: phase.name })),
    names: [...namesOf(plan), ...spacedNumbers(records.filter((record) => record.plan === plan.id))],
    subject: [plan.short, ...(plan.aids?.everyday ?? [])].join(', '),
  }));
  const texts = [
    ...records.flatMap(({ title, blocks, questions }) => [
      title,
      ...questions,
      ...blocks.flatMap(({ heading, text }) => [heading, text]),
    ]),
    ...[...listed.flatMap(({ names }) => names), ...SYNONYMS].flatMap(({ written, asked }) => [
      ...new Set([...written, ...asked]),
    ]),
    ...listed.map(({ subject }) => subject),
  ];
  return { pages: records.length, plans: listed, vocabulary: vocabularyOf(texts, dictionary) };
}
