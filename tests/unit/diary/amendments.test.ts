import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diaryOf, seal, withoutPersonalData } from '../../../src/diary/chain.ts';
import { describe as inWords } from '../../../src/diary/describe.ts';
import { handover } from '../../../src/diary/handover.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import { draftOf, nextEntry } from '../../../src/diary/recorder.ts';
import { apply, fold, routeOf } from '../../../src/diary/state.ts';
import { openSteps, progressOf } from '../../../src/diary/steps.ts';
import { countdowns } from '../../../src/diary/targets.ts';
import { written } from '../../../src/diary/personal-text.ts';
import { diaryFileName } from '../../../src/pdf/diary/name.ts';
import { after, openDiary } from '../support/diaries.ts';

const retract = (entry) => ({ kind: 'correction', amends: entry.seq, change: 'retract' }) as const;
const restore = (entry) => ({ ...retract(entry), change: 'restore' }) as const;
const CLOSE = { kind: 'close', openSteps: [] } as const;
const MESSAGE = { kind: 'message', from: 'Pilota', to: 'TWR', channel: 'Radio', text: 'Fumo' } as const;
const statusOf = ({ current, ...state }, id) =>
  progressOf(
    { current, ...state },
    current.phase,
    current.steps.find((step) => step.id === id),
  ).status;

describe('a closing made by mistake', () => {
  it('is withdrawn, and the diary goes on and closes again', () => {
    const { state, add, tick, recorder } = openDiary();
    const first = add(CLOSE);
    expect(() => tick('dirama-stato')).toThrow('riaprirlo');
    const reopening = add(retract(first));
    expect(inWords(state, reopening).text).toBe('Diario riaperto: annulla la chiusura della voce n. 3');
    expect(diaryFileName(recorder.diary)).toContain('parziale');
    expect(tick('dirama-stato').seq).toBe(5);
    expect(() => add(restore(first))).toThrow('già annullata');
    expect(add(CLOSE)).toBe(state.closed);
    expect(diaryFileName(recorder.diary)).toContain('integrato-6-voci');
  });

  it('leaves every other entry alone while it stands, but an addendum', () => {
    const { add } = openDiary();
    const message = add(MESSAGE);
    add(CLOSE);
    expect(() => add(retract(message))).toThrow('chiuso');
    expect(() => add({ kind: 'detail', amends: message.seq, text: 'Nero' })).toThrow('chiuso');
    expect(add(retract(add({ kind: 'addendum', text: 'Refuso' })))).toBeDefined();
  });
});

describe('a phase opened by accident', () => {
  it('leaves no duty and no mark, and its countdown restarts with the real opening', () => {
    const { state, add, move, tick } = openDiary({ role: 'vvf' });
    const due = openSteps(state).length;
    const accident = move('incidente', undefined, 100);
    const stray = tick('conferma-avviso');
    add(retract(accident));
    expect([state.current.phase, openSteps(state).length, countdowns(state)]).toEqual(['allarme', due, []]);
    expect(inWords(state, stray)).toMatchObject({
      label: 'Fatto',
      remarks: ['Annullata insieme alla sua fase.'],
    });
    expect(() => tick('conferma-avviso', undefined, { phase: 'incidente' })).toThrow('annullata');
    move('incidente', undefined, 900);
    expect(countdowns(state)).toMatchObject([{ from: after(900).at }]);
    expect(statusOf(state, 'conferma-avviso')).toBe('open');
  });

  it('can be withdrawn long after, and restored with its marks', () => {
    const { state, add, move, tick } = openDiary({ role: 'vvf' });
    const accident = move('incidente', undefined, 100);
    tick('conferma-avviso');
    move('allarme');
    move('incidente', undefined, 900);
    add(retract(accident));
    expect([countdowns(state)[0].from, statusOf(state, 'conferma-avviso')]).toEqual([after(900).at, 'open']);
    add(restore(accident));
    expect([countdowns(state)[0].from, statusOf(state, 'conferma-avviso')]).toEqual([after(100).at, 'done']);
  });

  it('keeps the marks when only the variant was wrong, and is never the last phase to go', () => {
    const { state, add, move, tick } = openDiary({ role: 'vvf' });
    tick('conferma-avviso');
    expect(() => add(retract({ seq: 2 }))).toThrow('unica fase');
    move('allarme', 'fino-a-due');
    add(retract({ seq: 2 }));
    expect(statusOf(state, 'conferma-avviso')).toBe('done');
  });
});

describe('other mistakes', () => {
  it("corrects the event's type and name, and keeps the opening entry", () => {
    const { state, add, recorder } = openDiary();
    const correct = (mode, name) => add({ kind: 'correction', amends: 1, change: 'event', mode, name });
    correct('esercitazione', 'Prova di dicembre');
    expect(state.header.event).toEqual({ id: 'evento-di-prova', name: 'Prova di dicembre', shared: true });
    correct('reale', 'Principio di incendio');
    expect(state.header).toMatchObject({ mode: 'reale', event: { id: 'diario-twr', shared: false } });
    expect(diaryFileName(recorder.diary)).toContain('-reale-');
    expect(state.entries[0].header).toMatchObject({ mode: 'esercitazione', event: { name: 'Prova' } });
    expect(correct('reale', 'Principio di incendio')).toBeUndefined();
    expect(() => correct('reale', ' ')).toThrow('nome');
  });

  it("corrects a message's route, adds a detail to it, and restores it after a withdrawal", () => {
    const { state, add, recorder } = openDiary();
    const message = add(MESSAGE);
    const route = { from: 'VV.F.', to: 'TWR', channel: 'HEELP' };
    add({ kind: 'correction', amends: message.seq, change: 'route', ...route });
    add({ kind: 'detail', amends: message.seq, ...written('Figurante 1 a bordo', true) });
    add(retract(message));
    add(restore(message));
    expect(add(restore(message))).toBeUndefined();
    expect(routeOf(state, message)).toEqual(route);
    expect(inWords(state, message)).toMatchObject({
      lines: ['Da: Pilota · A: TWR · Canale: Radio'],
      additions: ['Aggiunta delle 10:00:30 (voce n. 5): Figurante 1 a bordo'],
      remarks: [
        'Da, A e Canale corretti dalla voce n. 4.',
        'Annullata dalla voce n. 6.',
        'Ripristinata dalla voce n. 7.',
      ],
    });
    const copy = fold(withoutPersonalData(recorder.diary).entries);
    expect(JSON.stringify(copy.entries.map((entry) => inWords(copy, entry)))).not.toContain('Figurante');
  });

  it('gives the duty back when a handover is withdrawn', () => {
    const { state, add } = openDiary();
    const slip = add(handover(state, 'Secondo operatore', ''));
    add(retract(slip));
    expect(add(MESSAGE).operator).toBe('Operatore TWR');
    add(restore(slip));
    expect(add(MESSAGE).operator).toBe('Secondo operatore');
  });
});

describe('format versions', () => {
  it.each([
    ['a reopening', ({ add }) => add(retract(add(CLOSE)))],
    ['a withdrawn phase', ({ add, move }) => add(retract(move('emergenza')))],
    ['a detail', ({ add }) => add({ kind: 'detail', amends: add(MESSAGE).seq, text: 'Nero' })],
    ['a restored entry', ({ add }) => add(restore({ seq: add(retract(add(MESSAGE))).amends }))],
    ['a wrong role', ({ add }) => add({ ...CLOSE, mistaken: true })],
  ])('declares version 2 for %s, and may not pass it off as version 1', (_, act) => {
    const diary = openDiary();
    diary.add(retract(diary.tick('dirama-stato')));
    expect(diary.recorder.diary.version).toBe(1);
    act(diary);
    expect(checkDiary(diary.recorder.diary)).toMatchObject({ status: 'intact', diary: { version: 2 } });
    expect(checkDiary({ ...diary.recorder.diary, version: 1 }).status).toBe('altered');
  });

  it.each([{ kind: 'sketch' }, { kind: 'correction', amends: 2, change: 'translate' }])(
    'calls %j a newer format in version 2, and altered in version 1',
    (body) => {
      const { state } = openDiary();
      const diary = diaryOf([...state.entries, seal(draftOf(body, 'TWR', after(5)), state.entries.at(-1))]);
      expect(checkDiary({ ...diary, version: 2 })).toEqual({
        status: 'unreadable',
        reason: expect.stringContaining('formato più recente'),
      });
      expect(checkDiary({ ...diary, version: 1 }).status).toBe('altered');
    },
  );

  it('goes on with a version 1 diary, and changes none of its hashes', () => {
    const frozen = JSON.parse(readFileSync('tests/frozen/v1/diario.json', 'utf8'));
    const state = fold(structuredClone(frozen.entries));
    apply(state, nextEntry(state, draftOf(retract(state.closed), 'Operatore', after(9e6))));
    expect(checkDiary(diaryOf(state.entries))).toMatchObject({ status: 'intact', diary: { version: 2 } });
    expect(state.entries.slice(0, -1)).toEqual(frozen.entries);
  });
});
