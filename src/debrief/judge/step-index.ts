// Finds a step of any post by its reference, and the ticks that say when it was sent or received.
import { stepsOf, type PlacedStep } from '../../diary/steps.ts';
import type { Entry } from '../../diary/types.ts';
import { parseRef, stepRef, withoutItem } from '../../plan/refs.ts';
import type { StepRef } from '../../plan/types.ts';
import { postOf } from '../files/branches.ts';
import type { Doubt, Log, Row, RowOf } from '../types.ts';
import { doubtIfOpen, doubtsAmong } from './doubts.ts';

export type LoggedStep = PlacedStep & { log: Log; ref: StepRef };

/** One end of a link between two posts: a step, with its role's name and its text. */
export type End = { ref: StepRef; role: string; name: string; text: string };

/** Verified first, then earliest: unverified data never displaces a signed time. */
const earliestTrusted = (rows: Row[]): Row | undefined =>
  rows.toSorted((a, b) => Number(a.log.unverified) - Number(b.log.unverified) || a.at - b.at)[0];

const withRivals = (row: Row, rows: Row[]): Row => ({ ...row, rivals: rows.filter((each) => each !== row) });

/** The steps of one plan's diaries. Each diary brings its own text, so revisions may differ. */
export class StepIndex {
  readonly logs: Log[];
  readonly steps: LoggedStep[];
  readonly rowOf: RowOf;
  readonly #byRef = new Map<StepRef, LoggedStep[]>();

  constructor(logs: Log[], rowOf: RowOf) {
    this.logs = logs;
    this.rowOf = rowOf;
    this.steps = logs.flatMap((log) =>
      stepsOf(log.state).map((placed) => ({
        ...placed,
        log,
        ref: stepRef(placed.list.phase, log.role, placed.step.id),
      })),
    );
    for (const step of this.steps) this.#byRef.set(step.ref, [...this.at(step.ref), step]);
  }

  /** The step in every diary of its role, or in those of one post. A `#item` is ignored. */
  at(ref: StepRef, post?: string): LoggedStep[] {
    const steps = this.#byRef.get(withoutItem(ref)) ?? [];
    return post === undefined ? steps : steps.filter(({ log }) => postOf(log) === post);
  }

  /** Those who held a role, such as two team leaders. */
  postsOf(role: string): string[] {
    return [...new Set(this.logs.filter((log) => log.role === role).map(postOf))];
  }

  logsOfPost(post: string): Log[] {
    return this.logs.filter((log) => postOf(log) === post);
  }

  /** A role known only through unverified data carries that mark in its name. */
  roleName(role: string): string {
    const first = this.logs.find((log) => log.role === role);
    if (first?.unverified) return first.label;
    const roles = this.logs.flatMap(({ state }) => state.header.plan.roles);
    return roles.find(({ id }) => id === role)?.name ?? role;
  }

  endOf(ref: StepRef): End {
    const { role, step } = parseRef(ref);
    return { ref, role, name: this.roleName(role), text: this.at(ref)[0]?.step.text ?? step };
  }

  /** When each post of the role sent it, earliest first. Unverified data never competes with a signed time. */
  sendings(ref: StepRef): Row[] {
    const rows = this.postsOf(parseRef(ref).role).flatMap((post) => this.sent(ref, post) ?? []);
    const signed = rows.filter(({ log }) => !log.unverified);
    return (signed.length > 0 ? signed : rows).sort((a, b) => a.at - b.at);
  }

  /** When the named part was ticked, or else the whole step; a step left half done counts at its last item. */
  sent(ref: StepRef, post: string): Row | undefined {
    const { item } = parseRef(ref);
    return this.#earliest(ref, post, (placed) => {
      const { mark, status, items, values } = placed.progress;
      const whole = status === 'done' ? mark : undefined;
      if (!item) return whole && !whole.item ? this.#rows(placed, [whole]) : this.#lastItem(placed);
      const part = placed.step.parts.find((each) => 'id' in each && each.id === item);
      if (!part || (part.kind === 'option' && whole?.option !== item)) return [];
      return this.#rows(placed, [items.get(item) ?? values.get(item) ?? whole]);
    });
  }

  /** The first tick on a step: whoever ticks one of its items has had the message. */
  received(ref: StepRef, post: string): Row | undefined {
    return this.#earliest(ref, post, (placed) => {
      const { mark, status, items } = placed.progress;
      const rows = this.#rows(placed, [status === 'done' ? mark : undefined, ...items.values()]);
      return rows.map((row) => withRivals(row, rows));
    });
  }

  /** The entry that settled a step: its own mark, or the sub-item that happened last. */
  settled(placed: LoggedStep): Row | undefined {
    const { mark } = placed.progress;
    return mark && ((mark.item && this.#lastItem(placed)[0]) || this.rowOf(placed.log, mark));
  }

  /** Why the true sending may be another than `sent`, one of the `sendings` of `ref`. */
  doubtsOfSending(ref: StepRef, sent: Row, sendings: Row[]): Doubt[] {
    const post = postOf(sent.log);
    const halfDone =
      !parseRef(ref).item && this.at(ref, post).every(({ progress }) => progress.status === 'open');
    // A receipt does not say which of two posts in one role it answers.
    return doubtsAmong(
      sendings.length > 1 && 'several-senders',
      halfDone && doubtIfOpen(this.logsOfPost(post)),
    );
  }

  #rows({ log }: LoggedStep, entries: (Entry | undefined)[]): Row[] {
    return [...new Set(entries)].flatMap((entry) =>
      entry && !log.overruled.has(entry) ? [this.rowOf(log, entry)] : [],
    );
  }

  /** The sub-item that happened last need not be the last one entered. */
  #lastItem(placed: LoggedStep): Row[] {
    const rows = this.#rows(placed, [...placed.progress.items.values()]).sort(
      (a, b) => a.at - b.at || a.entry.seq - b.entry.seq,
    );
    return rows.slice(-1).map((row) => withRivals(row, rows));
  }

  /** Of the ticks that a post's branches offer. A branch that has the whole step outranks one that has part. */
  #earliest(ref: StepRef, post: string, rowsOf: (step: LoggedStep) => Row[]): Row | undefined {
    const steps = this.at(ref, post);
    const whole = steps
      .filter(({ log, progress }) => !log.unverified && progress.status === 'done')
      .flatMap(rowsOf);
    return earliestTrusted(whole.length > 0 ? whole : steps.flatMap(rowsOf));
  }
}
