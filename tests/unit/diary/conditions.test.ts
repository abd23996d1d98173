import { describe as suite, expect, test } from 'vitest';
import { currentSteps, tallyOf } from '../../../src/diary/checklist-progress.ts';
import { describe } from '../../../src/diary/describe.ts';
import { groundsText } from '../../../src/diary/grounds.ts';
import { moveTo } from '../../../src/diary/opening.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import type { DiaryState } from '../../../src/diary/state.ts';
import { nextStep, openStepKeys } from '../../../src/diary/steps.ts';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import type { Condition } from '../../../src/plan/types.ts';
import { debriefOf, sourceOf } from '../support/debriefs.ts';
import { openDiary } from '../support/diaries.ts';

const placed = (state: DiaryState, id: string) => currentSteps(state).find(({ step }) => step.id === id)!;
const applicability = (state: DiaryState, id: string) => placed(state, id).progress.applicability;
const open = (state: DiaryState) => openStepKeys(state).map(({ step }) => step);
const tally = (state: DiaryState) => tallyOf(state, currentSteps(state));

function post(role: string, phase: string, variant?: string) {
  const diary = openDiary({ role, phase, variant });
  const answer = (question: string, answer: string) => diary.add({ kind: 'case', phase, question, answer })!;
  const amend = (amends: number, change: 'retract' | 'restore' = 'retract') =>
    diary.add({ kind: 'correction', amends, change });
  const debrief = () => debriefJson(debriefOf([sourceOf(diary.recorder.diary)]));
  return { ...diary, answer, amend, debrief };
}

suite('an option', () => {
  test('makes its case due and rules the other out, until it is corrected', () => {
    const { state, tick, amend } = post('antincendio-am', 'incidente');
    expect(open(state)).toEqual(['conferma-avviso', 'individua-caso', 'ricevi-fine']);
    tick('conferma-avviso');
    const choice = tick('individua-caso', 20, { option: 'schierati' })!;
    expect(open(state)).toEqual(['attua-direttive', 'ricevi-fine']);
    expect(tally(state)).toEqual({ settled: 2, total: 4 });
    expect(nextStep(currentSteps(state))?.step.id).toBe('attua-direttive');
    expect(groundsText(state, placed(state, 'invia-mezzi'))).toBe(
      'Escluso per quanto dichiarato alla voce n. 4.',
    );

    amend(choice.seq);
    expect(applicability(state, 'invia-mezzi')).toBe('undecided');
    tick('individua-caso', 50, { option: 'non-schierati' });
    expect(open(state)).toEqual([
      'invia-mezzi',
      'impegna-area-manovra',
      'attua-direttive-sul-posto',
      'ricevi-fine',
    ]);
    expect(applicability(state, 'opera-su-incendio')).toBe('undecided');
  });

  test('leaves the steps that it made due as omissions, and no others', () => {
    const { tick, add, debrief } = post('antincendio-am', 'incidente');
    tick('conferma-avviso');
    tick('individua-caso', 20, { option: 'schierati' });
    tick('ricevi-fine');
    add({ kind: 'close', openSteps: [] });
    const { missed, ruledOut } = debrief();
    expect(missed.map(({ step }) => step)).toEqual(['attua-direttive']);
    expect(ruledOut).toHaveLength(4);
  });
});

suite("a step's own condition", () => {
  const STEP = 'contatta-guardia-costiera';

  test('is answered by an entry of version 2, which can be replaced, withdrawn and restored', () => {
    const { state, recorder, answer, amend } = post('twr', 'allarme');
    expect(recorder.diary.version).toBe(1);
    const yes = answer(STEP, 'yes');
    expect(open(state)).toContain(STEP);
    expect(answer(STEP, 'yes')).toBeUndefined();
    const no = answer(STEP, 'no');
    expect(describe(state, no).text).toMatch(/^Non ricorre — Se necessario/);
    expect(tally(state)).toEqual({ settled: 1, total: 5 });
    const seen = [applicability(state, STEP)];
    for (const [{ seq }, change] of [
      [no, 'retract'],
      [yes, 'retract'],
      [no, 'restore'],
    ] as const) {
      amend(seq, change);
      seen.push(applicability(state, STEP));
    }
    expect(seen).toEqual(['ruled-out', 'due', 'undecided', 'ruled-out']);
    expect(checkDiary(JSON.parse(JSON.stringify(recorder.diary)))).toMatchObject({
      status: 'intact',
      diary: { version: 2 },
    });
  });

  test('holds once part of the step is done, and can be denied again', () => {
    const { state, answer, tick } = post('gdf', 'allarme');
    answer('allerta-comando', 'no');
    tick('allerta-comando', 30, { item: 'comando' });
    expect(open(state)).toContain('allerta-comando');
    answer('allerta-comando', 'no');
    expect(open(state)).not.toContain('allerta-comando');
  });

  test('never makes due what the source only allows', () => {
    const { state, answer } = post('enac', 'addestramento');
    answer('interrompi', 'yes');
    expect(open(state)).not.toContain('interrompi');
  });

  test('goes with a phase opened by mistake', () => {
    const { state, answer, amend, move } = post('twr', 'allarme');
    answer(STEP, 'yes');
    move('emergenza');
    amend(2);
    move('allarme');
    expect(applicability(state, STEP)).toBe('undecided');
  });

  test.each([
    ['dirama-stato', 'yes'],
    [STEP, 'forse'],
    ['nessuna', 'no'],
  ])('is refused for %s = %s', (question, choice) => {
    expect(() => post('twr', 'allarme').answer(question, choice)).toThrow('La scelta non è');
  });
});

test('a question of one variant is not asked in the other, where its steps are due', () => {
  const { state, answer, move } = post('118', 'incidente', 'fino-a-due');
  answer('invio-necessario', 'no');
  expect(open(state)).toEqual(['conferma-avviso']);
  move('incidente', 'oltre-due');
  expect(state.current!.questions).toEqual([]);
  expect(open(state)).toContain('assumi-dss');
});

test.each<[Extract<Condition, { kind: 'value' }>['is'], string[]]>([
  ['<', ['due', 'ruled-out', 'ruled-out']],
  ['=', ['ruled-out', 'due', 'ruled-out']],
  ['>', ['ruled-out', 'ruled-out', 'due']],
])('a value is compared with %s as Italians write it', (is, expected) => {
  const { state, add } = post('twr', 'allarme');
  const [phase, on, field] = ['prova', 'trasmetti-dati', 'persone-a-bordo'];
  const steps = state.current!.steps.map((step) =>
    step.id === 'dirama-fine'
      ? { ...step, when: [{ kind: 'value' as const, on, field, is, number: 2 }] }
      : step,
  );
  add(moveTo({ ...state.current!, phase, steps }));
  const seen = ['1,5', '2', '1.200', 'non noto'].map((text) => {
    add({ kind: 'value', phase, step: on, field, text });
    return applicability(state, 'dirama-fine');
  });
  expect(seen).toEqual([...expected, 'undecided']);
});
