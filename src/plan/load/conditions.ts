// The `when` attribute: reading it, and checking it against what stands above it in the file.
import { conditionsOf } from '../conditions.ts';
import type { Condition, Question, Step } from '../types.ts';
import { oneOf } from './problems.ts';

/** What a condition can hang on. Looking only upwards rules out cycles, and the choice is met first. */
export type Above = { steps: Step[]; questions: Question[] };

const CHOICE = /^([a-z0-9-]+)=([a-z0-9-]+(?:\|[a-z0-9-]+)*)$/;
const COMPARISON = /^([a-z0-9-]+)#([a-z0-9-]+)([<=>])(\d+(?:\.\d+)?)$/;

type Found = { condition: Condition; only: (string | undefined)[] } | string;

const idsOf = (list: { id: string }[]): string => oneOf(list.map(({ id }) => id));

function readChoice(decider: Step | Question, anyOf: string[]): Found {
  const isStep = 'parts' in decider;
  const choices: { id: string; only?: string }[] = isStep
    ? decider.parts.flatMap((part) => (part.kind === 'option' ? [part] : []))
    : decider.answers;
  if (choices.length === 0)
    return `Step "${decider.id}" has no options. Give it two or more <Option>, or hang this on a <Question>.`;
  const unknown = anyOf.find((id) => !choices.some((choice) => choice.id === id));
  if (unknown) return `"${decider.id}" has no answer "${unknown}". Use one of: ${idsOf(choices)}.`;
  return {
    condition: { kind: isStep ? 'option' : 'answer', on: decider.id, anyOf },
    only: choices.filter(({ id }) => anyOf.includes(id)).map(({ only }) => only),
  };
}

function readComparison(decider: Step | Question, [field, is, number]: string[]): Found {
  const values =
    'parts' in decider ? decider.parts.flatMap((part) => (part.kind === 'value' ? [part] : [])) : [];
  const value = values.find(({ id }) => id === field);
  if (!value)
    return `"${decider.id}" has no value "${field}". ${values.length > 0 ? `Use one of: ${idsOf(values)}.` : 'Name a step that has a <Value>.'}`;
  if (value.type !== 'number') return `Only a number can be compared. Give "${field}" type="number".`;
  if (value.personal)
    return `"${field}" is personal, so some copies of a diary lack it. Hang this on a <Question> instead.`;
  return {
    condition: {
      kind: 'value',
      on: decider.id,
      field: value.id,
      is: is as '<' | '=' | '>',
      number: Number(number),
    },
    only: [value.only],
  };
}

/** One condition, after those of the step or question that decides it; or what is wrong with it. */
function readCondition(written: string, only: string | undefined, above: Above): Condition[] | string {
  const comparison = COMPARISON.exec(written);
  const [, on, ...rest] = comparison ?? CHOICE.exec(written) ?? [];
  if (!on)
    return `"${written}" is not a condition. Write when="step=option", "question=yes" or "step#value>0", with no spaces inside.`;
  const decider = [...above.steps, ...above.questions].find(({ id }) => id === on);
  if (!decider) {
    const deciders = above.steps.filter(({ parts }) =>
      parts.some(({ kind }) => kind === 'option' || kind === 'value'),
    );
    const known = [...deciders, ...above.questions];
    return `No step or question "${on}" stands above this line. Move it up, or ${known.length > 0 ? `use one of: ${idsOf(known)}` : 'add a <Question>'}.`;
  }
  const found = comparison ? readComparison(decider, rest) : readChoice(decider, rest[0]!.split('|'));
  if (typeof found === 'string') return found;
  // A question of one variant is not asked in the others, where what hangs on it is always due.
  const isAlwaysDueElsewhere = !('parts' in decider);
  const limit = [isAlwaysDueElsewhere ? undefined : decider.only, ...found.only].find(
    (variant) => variant && variant !== only,
  );
  if (limit) return `"${written}" can be chosen only in "${limit}". Add only="${limit}" here too.`;
  return [...('parts' in decider ? conditionsOf(decider) : (decider.when ?? [])), found.condition];
}

/** Whether no choice or number can meet both. */
function clash(a: Condition, b: Condition): boolean {
  if (a.on !== b.on || a.kind !== b.kind) return false;
  if (a.kind !== 'value' && b.kind !== 'value') return !a.anyOf.some((id) => b.anyOf.includes(id));
  if (a.kind !== 'value' || b.kind !== 'value' || a.field !== b.field) return false;
  if (a.is === '=' && b.is === '=') return a.number !== b.number;
  return a.is !== '<' && b.is !== '>' && a.number >= b.number;
}

/** The inherited conditions and the written ones, each once. Undefined if there are none. */
export function readWhen(
  written: string | undefined,
  { only, when: inherited = [] }: Pick<Step, 'only' | 'when'>,
  above: Above,
  report: (message: string) => void,
): Condition[] | undefined {
  const own = (written?.split(/\s+/) ?? []).flatMap((each) => {
    const read = readCondition(each, only, above);
    if (typeof read !== 'string') return read;
    report(read);
    return [];
  });
  const all = [...new Map([...inherited, ...own].map((each) => [JSON.stringify(each), each])).values()];
  const impossible = own.find((a) => all.some((b) => clash(a, b) || clash(b, a)));
  if (impossible)
    report(
      `The conditions on "${impossible.on}" can never hold together. Remove one, or write "a|b" for either answer.`,
    );
  return all.length > 0 ? all : undefined;
}
