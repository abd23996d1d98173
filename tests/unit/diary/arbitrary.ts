import * as fc from 'fast-check';
import type { Input } from '../../../src/diary/recorder.ts';
import { Refusal } from '../../../src/diary/rules.ts';
import { written } from '../../../src/diary/personal-text.ts';
import { openDiary } from '../support/diaries.ts';

export const SEEDED = { seed: 20261220, numRuns: 60 };

const action = fc.record({
  kind: fc.constantFrom('tick', 'tick', 'item', 'skip', 'retract', 'message', 'move'),
  pick: fc.nat(1000),
  text: fc.string({ unit: 'binary', minLength: 1, maxLength: 20 }),
  personal: fc.boolean(),
  // The clock may jump either way.
  seconds: fc.integer({ min: -4000, max: 4000 }),
});

/** A diary after any run of things that an operator can do. */
export const anyDiary = fc.array(action, { minLength: 3, maxLength: 40 }).map((actions) => {
  const diary = openDiary();
  for (const { kind, pick, text, personal, seconds } of actions) {
    const { phase, steps } = diary.state.current!;
    const step = steps[pick % steps.length];
    const key = { phase, step: step.id };
    const item = step.parts.filter((part) => part.kind === 'item')[pick % 3];
    const inputs: Record<string, Input> = {
      tick: { kind: 'step', ...key, status: 'done' },
      item: { kind: 'step', ...key, status: 'done', item: item?.id },
      skip: { kind: 'step', ...key, status: 'not-done', reason: text },
      retract: { kind: 'correction', amends: 1 + (pick % diary.state.entries.length), change: 'retract' },
      message: { kind: 'message', from: 'TWR', to: '', channel: '', ...written(text, personal) },
    };
    try {
      if (kind === 'move')
        diary.move(
          ['allarme', 'emergenza', 'incidente'][pick % 3],
          personal ? 'fino-a-due' : 'oltre-due',
          seconds,
        );
      else diary.add(inputs[kind], seconds);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return diary.recorder;
});
