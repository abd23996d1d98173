import { moveTo } from '../../../src/diary/opening.ts';
import { Recorder, type Input } from '../../../src/diary/recorder.ts';
import { openStepKeys } from '../../../src/diary/steps.ts';
import type { Part } from '../../../src/drill/practice/part.ts';
import { reviewOf, type Review } from '../../../src/drill/practice/review.ts';
import { openingOf, situationOf, type Situation } from '../../../src/drill/practice/situation.ts';
import { after } from '../support/diaries.ts';

/** A simulation in memory, driven as the screen drives it. */
export class Table {
  readonly part: Part;
  readonly recorder: Recorder;
  /** The seconds that the trainee has really spent. */
  wall = 0;

  constructor(part: Part, guided: boolean) {
    const { header, snapshot } = openingOf(part, guided);
    this.part = part;
    this.recorder = new Recorder(header, 'Allievo', after(0));
    this.record(moveTo(snapshot));
  }

  get state(): Recorder['state'] {
    return this.recorder.state;
  }

  record(...inputs: Input[]): void {
    for (const input of inputs) this.recorder.add(input, after(this.wall));
  }

  /** Lets `seconds` pass, and takes in the messages that have arrived. */
  look(seconds = 0): Situation {
    this.wall += seconds;
    const situation = situationOf(this.part, this.state, after(this.wall).at);
    this.record(...situation.arrivals);
    return { ...situation, arrivals: [] };
  }

  /** What the simulated posts have said, as `from: text`. */
  get heard(): string[] {
    return this.state.entries.flatMap((entry) =>
      entry.kind === 'message' && entry.cue ? `${entry.from}: ${entry.text}` : [],
    );
  }

  finish(): Review {
    this.record({ kind: 'close', openSteps: openStepKeys(this.state) });
    return reviewOf(this.part, this.state);
  }
}

export const faultsOf = ({ steps }: Review): string[] =>
  steps.flatMap(({ ref, faults }) => faults.map(({ kind }) => `${kind} ${ref}`));
