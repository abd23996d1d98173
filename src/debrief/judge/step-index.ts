// Finds a step of any post by its reference, and the ticks that say when it was sent or received.
import { stepsOf, type PlacedStep } from '../../diary/steps.ts';
import type { Entry } from '../../diary/types.ts';
import { parseRef, stepRef } from '../../plan/refs.ts';
import type { StepRef } from '../../plan/types.ts';
import type { Log, Row, RowOf } from '../types.ts';

export type LoggedStep = PlacedStep & { log: Log; ref: StepRef };

/** One end of a link between two posts: a step, with its role's name and its text. */
export type End = { ref: StepRef; role: string; name: string; text: string };

/** Verified first, then earliest: unverified data never displaces a signed time. */
const earliestTrusted = (rows: Row[]): Row | undefined =>
  rows.toSorted((a, b) => Number(a.log.unverified) - Number(b.log.unverified) || a.at - b.at)[0];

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

  /** The step in every diary of its role. A `#item` is ignored. */
  at(ref: StepRef): LoggedStep[] {
    return this.#byRef.get(ref.split('#')[0]!) ?? [];
  }

  logsOf(role: string): Log[] {
    return this.logs.filter((log) => log.role === role);
  }

  /** A role known only through unverified data carries that mark in its name. */
  roleName(role: string): string {
    const [first] = this.logsOf(role);
    if (first?.unverified) return first.label;
    const roles = this.logs.flatMap(({ state }) => state.header.plan.roles);
    return roles.find(({ id }) => id === role)?.name ?? role;
  }

  endOf(ref: StepRef): End {
    const { role, step } = parseRef(ref);
    return { ref, role, name: this.roleName(role), text: this.at(ref)[0]?.step.text ?? step };
  }

  /** When the named part was ticked, or else the whole step; a step left half done counts at its last item. */
  sent(ref: StepRef): Row | undefined {
    const { item } = parseRef(ref);
    return this.#earliest(ref, ({ progress: { mark, status, items, values }, step }) => {
      const whole = status === 'done' ? mark : undefined;
      const part = item && step.parts.find((each) => 'id' in each && each.id === item);
      if (!item) return [whole ?? [...items.values()].at(-1)];
      if (!part) return [];
      if (part.kind === 'option') return [whole?.option === item ? whole : undefined];
      return [items.get(item) ?? values.get(item) ?? whole];
    });
  }

  /** The first tick on a step: whoever ticks one of its items has had the message. */
  received(ref: StepRef): Row | undefined {
    return this.#earliest(ref, ({ progress: { mark, status, items } }) => [
      status === 'done' ? mark : undefined,
      ...items.values(),
    ]);
  }

  #earliest(ref: StepRef, entries: (step: LoggedStep) => (Entry | undefined)[]): Row | undefined {
    return earliestTrusted(
      this.at(ref).flatMap((step) =>
        entries(step).flatMap((entry) => (entry ? [this.rowOf(step.log, entry)] : [])),
      ),
    );
  }
}
