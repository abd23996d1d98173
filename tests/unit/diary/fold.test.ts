import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { describe as inWords } from '../../../src/diary/describe.ts';
import { handover } from '../../../src/diary/handover.ts';
import { LIMITS } from '../../../src/base/limits.ts';
import { fold, isRetracted, textOf, timeOf } from '../../../src/diary/state.ts';
import { openStepKeys, progressOf, stepsOf } from '../../../src/diary/steps.ts';
import { countdowns } from '../../../src/diary/targets.ts';
import { after, openDiary } from '../support/diaries.ts';
import { anyDiary, SEEDED } from './arbitrary.ts';

const message = (text: string, more = {}) =>
  ({ kind: 'message', from: '', to: '', channel: '', text, ...more }) as const;
const progress = (state, id: string) =>
  progressOf(
    state,
    state.current.phase,
    state.current.steps.find((step) => step.id === id),
  );

// Marks go with a withdrawn phase, as amendments.test.ts shows.
const hasEveryPhase = (state) => state.openings.length === state.allOpenings.length;

describe('the fold', () => {
  it('gives the same state at once as entry by entry', async () => {
    await fc.assert(
      fc.property(
        anyDiary,
        ({ state, diary }) => void expect(fold(structuredClone(diary.entries))).toEqual(state),
      ),
      SEEDED,
    );
  });

  it('gives a plain step the status of its last mark that stands, whatever the clock did', async () => {
    await fc.assert(
      fc.property(anyDiary, ({ state }) => {
        fc.pre(hasEveryPhase(state));
        const withdrawn = state.entries.flatMap((entry) =>
          entry.kind === 'correction' ? [entry.amends] : [],
        );
        for (const { list, step, progress } of stepsOf(state).filter(
          ({ step }) => !step.parts.some(({ kind }) => kind === 'item'),
        )) {
          const marks = state.entries.filter(
            (entry) =>
              entry.kind === 'step' &&
              entry.phase === list.phase &&
              entry.step === step.id &&
              !withdrawn.includes(entry.seq),
          );
          expect(progress.status).toBe(marks.at(-1)?.status ?? 'open');
        }
      }),
      SEEDED,
    );
  });

  it('keeps every touched step visible', async () => {
    await fc.assert(
      fc.property(anyDiary, ({ state }) => {
        fc.pre(hasEveryPhase(state));
        const visible = stepsOf(state).map(({ list, step }) => `${list.phase}/${step.id}`);
        for (const entry of state.entries)
          if (entry.kind === 'step') expect(visible).toContain(`${entry.phase}/${entry.step}`);
      }),
      SEEDED,
    );
  });

  it('keeps the original of an unticked step', () => {
    const { state, tick, add } = openDiary();
    const original = tick('contatta-guardia-costiera');
    add({ kind: 'correction', amends: original.seq, change: 'retract' });
    expect(progress(state, 'contatta-guardia-costiera').status).toBe('open');
    expect(isRetracted(state, original)).toBe(true);
    expect(inWords(state, original)).toMatchObject({
      label: 'Fatto',
      remarks: ['Annullata dalla voce n. 4.'],
    });
  });

  it('completes a step with its last sub-item', () => {
    const { state, tick } = openDiary();
    tick('trasmetti-radio', 10, { item: 'pista' });
    expect(progress(state, 'trasmetti-radio').status).toBe('open');
    const last = tick('trasmetti-radio', 20, { item: 'corto-finale' });
    expect(progress(state, 'trasmetti-radio')).toMatchObject({ status: 'done', mark: last });
  });

  it('carries a tick to another variant, but reopens a step that gains recipients', () => {
    const { state, tick, move } = openDiary({ role: 'airgest', variant: 'fino-a-due' });
    tick('conferma-avviso');
    tick('controlla-catena');
    move('allarme', 'oltre-due');
    expect(progress(state, 'conferma-avviso').status).toBe('done');
    expect(progress(state, 'controlla-catena')).toMatchObject({
      status: 'open',
      added: expect.arrayContaining(['polaria']),
    });
    tick('controlla-catena');
    expect(progress(state, 'controlla-catena').status).toBe('done');
  });

  it('credits old entries to whoever was on duty then', () => {
    const { state, tick, add } = openDiary();
    tick('dirama-stato');
    add(handover(state, 'Operatore TWR 2', 'Radio di riserva'));
    tick('trasmetti-dati');
    expect(state.entries.slice(2).map(({ operator }) => operator)).toEqual([
      'Operatore TWR',
      'Operatore TWR',
      'Operatore TWR 2',
    ]);
  });

  it('corrects a time and a text without touching the entry', () => {
    const { state, add } = openDiary();
    const entry = add(message('Pista 13', { happened: after(5) }), 100);
    expect(timeOf(state, entry)).toEqual(after(5));
    add({ kind: 'correction', amends: entry.seq, change: 'time', time: after(7) });
    add({ kind: 'correction', amends: entry.seq, change: 'text', text: 'Pista 31' });
    expect([timeOf(state, entry), textOf(state, entry), inWords(state, entry).text]).toEqual([
      after(7),
      'Pista 31',
      'Pista 13',
    ]);
  });

  it('counts a target from the opening of its phase', () => {
    const { state, move, tick } = openDiary({ role: 'vvf' });
    move('incidente', 'oltre-due', 60);
    tick('segnala-arrivo', 200);
    expect(countdowns(state)).toMatchObject([{ within: 180, from: after(60).at, metAt: after(200).at }]);
  });
});

describe('the rules', () => {
  it('record a repeated tick once', () => {
    const { tick } = openDiary();
    expect([tick('dirama-stato')?.seq, tick('dirama-stato')]).toEqual([3, undefined]);
  });

  it('want a reason for a step that is not done, and a time that is past', () => {
    const { tick, add } = openDiary();
    expect(() => tick('dirama-stato', 10, { status: 'not-done', reason: ' ' })).toThrow('motivo');
    expect(() => add(message('x', { happened: after(999) }), 20)).toThrow('futuro');
  });

  it('take only addenda after closing', () => {
    const { state, add, tick } = openDiary();
    expect(() => add({ kind: 'addendum', text: 'Presto' })).toThrow('dopo la chiusura');
    add({ kind: 'close', openSteps: openStepKeys(state) });
    // The call to the Guardia Costiera is due only if necessary, and nobody said that it was.
    expect(state.closed.openSteps).toHaveLength(4);
    expect(() => tick('dirama-stato')).toThrow('chiuso');
    expect(inWords(state, add({ kind: 'addendum', text: 'Dopo' })).label).toBe('Integrazione');
  });

  it('take 10,000 characters in a field and no more', () => {
    const { add } = openDiary();
    expect(add(message('a'.repeat(10_000))).seq).toBe(3);
    expect(() => add(message('a'.repeat(10_001)))).toThrow('10.001 caratteri e il limite è 10.000');
    expect(() => add(message('', { personal: { text: 'a'.repeat(10_001) } }))).toThrow('limite');
  });

  it('stop at 50,000 entries, leaving room to close', () => {
    const { state, add } = openDiary();
    while (state.entries.length < LIMITS.entries - 1) add(message('x'));
    expect(() => add(message('x'))).toThrow('limite di 50.000 voci');
    expect(add({ kind: 'close', openSteps: [] }).seq).toBe(50_000);
    expect(() => add({ kind: 'addendum', text: 'x' })).toThrow('limite');
  });
});
