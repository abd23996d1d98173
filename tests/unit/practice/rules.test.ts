import { describe, expect, it } from 'vitest';
import { moveTo } from '../../../src/diary/opening.ts';
import type { Input } from '../../../src/diary/recorder.ts';
import { fold } from '../../../src/diary/state.ts';
import { attemptOf, comparison, readAttempts, type Attempt } from '../../../src/drill/practice/attempts.ts';
import { perform } from '../../../src/drill/practice/choices.ts';
import { PAUSE, pauseSinceLastEntry, RESUME } from '../../../src/drill/practice/clock.ts';
import { partOf } from '../../../src/drill/practice/part.ts';
import { isSameValue } from '../../../src/drill/practice/same-value.ts';
import { situationOf } from '../../../src/drill/practice/situation.ts';
import type { Inject, Scenario } from '../../../src/drill/scenario.ts';
import { planData } from '../../../src/plan/checklists.ts';
import { missedStepQuestions, withMissedSteps } from '../../../src/study/quiz/missed-steps.ts';
import { makeReview, NO_PROGRESS, readProgress } from '../../../src/study/quiz/progress.ts';
import { roleQuestions } from '../../../src/study/quiz/roles.ts';
import { dealRound } from '../../../src/study/quiz/round.ts';
import { madeUpPlan } from '../study/support.ts';
import { after, dataOf, START } from '../support/diaries.ts';
import { faultsOf, Table } from './support.ts';

const plan = planData(
  madeUpPlan({
    'fuoco/sala': {
      steps: [
        {
          text: 'Dirama via Radio.',
          parts: [
            { kind: 'item', id: 'molo', text: 'Molo' },
            { kind: 'item', id: 'dogana', text: 'Dogana' },
            { kind: 'value', id: 'feriti', text: 'Feriti', type: 'number', personal: false },
          ],
        },
        { text: 'Ricevi lo spento.', answers: ['fuoco/molo/s2'] },
      ],
    },
    'fuoco/molo': { steps: [{ text: 'Conferma.', answers: ['fuoco/sala/s1#molo'] }, { text: 'Spegni.' }] },
    'fuoco/dogana': {
      steps: [{ text: 'Conferma.', answers: ['fuoco/sala/s1#dogana'] }, { text: 'Chiudi il varco.' }],
    },
    'nebbia/sala': { steps: [{ text: 'Suona la sirena.' }] },
  }),
);

const inject = (id: string, more: Partial<Inject>): Inject => ({
  ...{ id, from: 'Nave', to: 'sala', channel: 'Radio', text: id, trigger: { kind: 'time', at: 0 } },
  ...{ expects: [], values: [], options: [], ...more },
});
const scenario: Scenario = {
  ...{
    id: 'prova',
    name: 'Prova',
    plan: 'porto',
    briefing: '',
    phase: 'fuoco',
    variant: null,
    objectives: [],
  },
  injects: [
    inject('Fumo', {
      expects: ['fuoco/sala/s1'],
      within: 60,
      values: [{ step: 'fuoco/sala/s1', field: 'feriti', text: '3' }],
    }),
    inject('Allora?', { trigger: { kind: 'late', step: 'fuoco/sala/s1' } }),
    inject('Fiamme', {
      to: 'molo',
      trigger: { kind: 'after', step: 'fuoco/sala/s1', delay: 100 },
      expects: ['fuoco/molo/s2'],
    }),
    inject('Vento', { trigger: { kind: 'hand' } }),
  ],
};

const tableFor = (role: string, script = scenario): Table => new Table(partOf(plan, script, role), true);
const tick = (step: string, more = {}): Input => ({
  kind: 'step',
  phase: 'fuoco',
  step,
  status: 'done',
  ...more,
});
const wounded = (text: string): Input => ({
  kind: 'value',
  phase: 'fuoco',
  step: 's1',
  field: 'feriti',
  text,
});

describe('the simulated posts', () => {
  it('answer each recipient as it is ticked, and whoever is written to', () => {
    const table = tableFor('sala');
    table.look();
    table.record(tick('s1', { item: 'molo' }));
    table.look(1);
    table.record(tick('s1'), { kind: 'message', from: 'sala', to: 'Capitaneria', channel: '', text: 'Fumo' });
    table.look(1);
    const received = 'Ricevuto: «Dirama via Radio».';
    expect(table.heard).toEqual([
      'Nave: Fumo',
      `molo: ${received}`,
      `dogana: ${received}`,
      'Capitaneria: Ricevuto.',
    ]);
  });

  it('reach a post that the script never names, with the values that it gave', () => {
    const table = tableFor('dogana');
    expect(table.look().pending).toEqual([]);
    table.record(table.look().skip!);
    expect(table.look().pending.map(({ step }) => step.text)).toEqual(['Conferma.', 'Chiudi il varco.']);
    expect(table.heard.at(-1)).toBe('sala: Ha eseguito «Dirama via Radio». Feriti: 3.');
  });

  it("time what follows from the trainee's step, and send no reminder if it was in time", () => {
    const table = tableFor('sala');
    table.look(20);
    table.record(tick('s1'));
    expect([...table.look().timeline.injects].map(([{ id }, at]) => [id, at]).sort()).toEqual([
      ['Allora?', Infinity],
      ['Fiamme', 120],
      ['Fumo', 0],
      ['Vento', 150],
    ]);
  });

  it('send the reminder at the deadline, and go on alone a minute later', () => {
    const table = tableFor('sala');
    table.look(59);
    expect(table.heard).toEqual(['Nave: Fumo']);
    const { timeline } = table.look(1);
    expect(table.heard).toEqual(['Nave: Fumo', 'Nave: Allora?']);
    expect(timeline.injects.get(scenario.injects[2]!)).toBe(220);
  });

  it('never speak for a case that the script does not bring about', () => {
    const sheets = { 'fuoco/sala': { steps: [{ text: 'Chiudi.', answers: ['fuoco/molo/s1'] }] } };
    const heardWith = (conditional: boolean): string[] => {
      const small = planData(
        madeUpPlan({ ...sheets, 'fuoco/molo': { steps: [{ text: 'Spegni.', conditional }] } }),
      );
      const injects = [inject('Fumo', { expects: ['fuoco/sala/s1'] })];
      const table = new Table(partOf(small, { ...scenario, injects }, 'sala'), true);
      table.look();
      return table.heard.slice(1);
    };
    expect([heardWith(false), heardWith(true)]).toEqual([['molo: Ha eseguito «Spegni».'], []]);
  });

  it("are late on purpose when the reminder is the trainee's to deal with", () => {
    const injects = scenario.injects.map((each) =>
      each.id === 'Allora?' ? { ...each, to: 'dogana' } : each,
    );
    const table = tableFor('dogana', { ...scenario, injects });
    table.look(60);
    expect(table.heard).toContain('Nave: Allora?');
  });
});

describe('the clock', () => {
  it('stops in a pause, jumps at a skip, and reads the same after a reload', () => {
    const table = tableFor('sala');
    table.look(10);
    table.record(PAUSE);
    expect(table.look(500).clock).toMatchObject({ now: 10, paused: true });
    table.record(RESUME, { kind: 'skip', seconds: 7 });
    expect(table.look(5).clock.now).toBe(22);
    const reloaded = situationOf(
      table.part,
      fold(structuredClone(table.state.entries)),
      after(table.wall).at,
    );
    expect([reloaded.clock.now, reloaded.arrivals]).toEqual([22, []]);
  });

  it('leaves out the night during which the browser was dead', () => {
    const table = tableFor('sala');
    table.look(10);
    table.wall += 30_000;
    table.record(...pauseSinceLastEntry(table.state, after(table.wall).at));
    expect(table.look().clock).toMatchObject({ now: 10, paused: true });
  });
});

describe('the personal debrief', () => {
  const textsOf = (table: Table): string[] =>
    table.finish().steps.flatMap(({ faults }) => faults.map(({ text }) => text));

  it('gives the delay without the pause, and is not fooled by a backdated tick', () => {
    const table = tableFor('sala');
    table.look(70);
    table.record(PAUSE);
    table.look(1000);
    table.record(RESUME);
    table.look(5);
    table.record(wounded('4'), tick('s1', { happened: after(1) }));
    expect(textsOf(table)).toEqual([
      'Fatto in 1 min 15 s: 15 s oltre il limite.',
      'Feriti: hai scritto «4». Era «3».',
    ]);
  });

  it('names the recipient who was left out', () => {
    const table = tableFor('sala');
    table.record(tick('s1', { item: 'molo' }));
    expect(textsOf(table)).toEqual(['Incompleto. Manca: Dogana.']);
  });

  it('catches a message ticked before it came, and a step of a phase that never began', () => {
    const table = tableFor('sala');
    table.record(
      wounded('3'),
      tick('s1'),
      tick('s2'),
      moveTo(table.part.listOf('nebbia', 'sala')!),
      tick('s1', { phase: 'nebbia' }),
    );
    const review = table.finish();
    expect(faultsOf(review)).toEqual(['wrong fuoco/sala/s2', 'wrong nebbia/sala/s1']);
    expect(review.complete).toBe(false);
  });

  it('accepts "Non applicabile" only where the script does not ask for the step', () => {
    const excuse = tick('s1', { status: 'not-applicable', reason: 'Non serve' });
    const [scripted, linked] = [tableFor('sala'), tableFor('dogana')];
    for (const table of [scripted, linked]) {
      table.look(10);
      table.record(excuse);
    }
    expect(faultsOf(scripted.finish())).toEqual(['missed fuoco/sala/s1']);
    expect(faultsOf(linked.finish())).toEqual(['missed fuoco/dogana/s2']);
  });

  it.each([
    ['text', 'pista 31', '31', true],
    ['text', 'f 7', 'F7', true],
    ['text', 'F17', 'F7', false],
    ['text', 'B6', 'E6', false],
    ['text', '13', '31', false],
    ['number', '1.200', '1200', true],
    ['number', 'boh', 'mah', false],
    ['time', '0905', '9:05', true],
  ] as const)('reads the %s «%s» as «%s»: %s', (type, recorded, expected, same) =>
    expect(isSameValue(type, recorded, expected)).toBe(same),
  );

  it('refuses a number that cannot be read, and says how to write it', () =>
    expect(() => perform(tableFor('sala').part.own[0]!, { values: { feriti: 'tre' } })).toThrow(
      'Scrivi un numero',
    ));
});

describe('earlier attempts', () => {
  const table = tableFor('sala');
  const base = attemptOf(table.state, table.finish());
  const scored = (right: number, more: Partial<Attempt> = {}): Attempt => ({
    ...base,
    complete: true,
    total: 10,
    right,
    ...more,
  });

  it('are compared only if complete and in the same mode', () => {
    const earlier = [scored(6), scored(9, { complete: false }), scored(10, { guided: false })];
    expect(comparison(scored(7), earlier)).toBe('È il tuo risultato migliore: prima era 6 su 10.');
  });

  it("survive damage, and a later version's are left alone", () => {
    expect(readAttempts({ version: 1, attempts: [null, { id: 'x' }, base] })?.attempts).toEqual([base]);
    expect(readAttempts({ version: 2 })).toBeUndefined();
  });
});

it('puts any missed step at the head of the next self-test, and keeps the progress stored before', async () => {
  const pea = dataOf('pea');
  const [questions, review] = [roleQuestions(pea), await makeReview()];
  const refs = pea.checklists.flatMap(({ phase, role, steps }) =>
    steps.map(({ id }) => `${phase}/${role}/${id}`),
  );
  const missed = [true, false].map((has) =>
    refs.find((ref) => questions.some(({ id }) => id === `duty:${ref}`) === has)!,
  );
  const before = review(NO_PROGRESS, 'term:COE', true, START);
  const stored = JSON.stringify(withMissedSteps(before, missed, { questions, review, now: START }));
  const progress = readProgress(JSON.parse(stored))!;
  expect(progress.cards['term:COE']).toEqual(before.cards['term:COE']);
  const bank = [...questions, ...missedStepQuestions(pea, Object.keys(progress.cards))];
  const first = dealRound(bank, progress, START, () => 0.5).slice(0, 2);
  expect(first.map(({ question }) => question.id.split(':')[1]).sort()).toEqual(missed.sort());
}, 60_000);
