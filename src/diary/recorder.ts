import { diaryOf, randomId, seal } from './chain.ts';
import { checkDraft, checkLengths, isRedundant } from './rules.ts';
import { apply, fold, type DiaryState } from './state.ts';
import type { Body, Diary, Draft, Entry, Header, Stamp } from './types.ts';

/** What the operator adds to an entry's body. */
export type Input = Body & Pick<Draft, 'happened' | 'personal'>;

export const draftOf = (input: Input, operator: string, now: Stamp): Draft => ({
  ...input,
  id: randomId(),
  operator,
  ...now,
});

/** The entry that `draft` adds, or undefined if the diary already says it. Throws a Refusal. */
export function nextEntry(state: DiaryState, draft: Draft): Entry | undefined {
  if (isRedundant(state, draft)) return undefined;
  checkDraft(state, draft);
  return seal(draft, state.entries.at(-1));
}

/** A diary held in memory, under the same rules as one on a device. */
export class Recorder {
  readonly state: DiaryState;

  constructor(header: Header, operator: string, now: Stamp) {
    const draft = draftOf({ kind: 'open', header }, operator, now);
    checkLengths(draft);
    this.state = fold([seal(draft, undefined)]);
  }

  add(input: Input, now: Stamp): Entry | undefined {
    const entry = nextEntry(this.state, draftOf(input, this.state.operator, now));
    if (entry) apply(this.state, entry);
    return entry;
  }

  get diary(): Diary {
    return diaryOf([...this.state.entries]);
  }
}
