import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { debriefCsv } from '../../../src/debrief/output/csv.ts';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { debriefText } from '../../../src/debrief/output/text.ts';
import { readInvitation } from '../../../src/diary/invitation.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import { Recorder, type Input } from '../../../src/diary/recorder.ts';
import type { ScriptedInject, Staff } from '../../../src/diary/staff.ts';
import { agendaOf } from '../../../src/drill/directing/agenda.ts';
import {
  castOf,
  lastUndoable,
  setClock,
  settleInject,
  staffHeader,
  withdraw,
  type Command,
} from '../../../src/drill/directing/commands.ts';
import { encodeObserverLink, readObserverLink } from '../../../src/drill/directing/observer-link.ts';
import { runOfDiary } from '../../../src/drill/directing/run.ts';
import { cueText } from '../../../src/drill/directing/wording.ts';
import { debriefOf, openPost, sourceOf } from '../support/debriefs.ts';
import { after, dataOf } from '../support/diaries.ts';

const OBJECTIVES = [{ id: 'allerta', text: 'Allertare tutti' }];
const ALERT = 'allarme/twr/dirama-stato';

const inject = (id: string, more: Partial<ScriptedInject> = {}): ScriptedInject => ({
  ...{ id, trigger: { kind: 'time', at: 0 }, from: 'Pilota', to: 'twr', channel: 'Radio', text: id },
  ...{ expects: [{ step: ALERT, text: 'Dirama.' }], within: 60, objective: 'allerta', ...more },
});

/** Times are true seconds. The device's clock runs `skew` seconds ahead. */
function openStaff(job: Staff['job'], injects: ScriptedInject[] = [], skew = 0) {
  const header = staffHeader(
    dataOf('pea'),
    { id: 'prova', name: 'prova', plan: 'pea' },
    { job, objectives: OBJECTIVES },
  );
  const recorder = new Recorder(header, job, after(skew));
  const staff = {
    state: recorder.state,
    at(seconds: number, source: Input | Command) {
      recorder.add(typeof source === 'function' ? source(recorder.state) : source, after(seconds + skew));
      return staff;
    },
    undo: (seconds: number) => staff.at(seconds, withdraw(lastUndoable(recorder.state)!)),
    file: () => sourceOf(recorder.diary),
    closed: () => staff.at(9000, { kind: 'close', openSteps: [] }).file(),
  };
  if (job === 'director') staff.at(0, { kind: 'script', script: { name: 'Prova', briefing: '', injects } });
  return staff;
}

const started = (injects: ScriptedInject[], skew = 0) =>
  openStaff('director', injects, skew).at(1, { kind: 'zero' }).at(10, setClock('start'));
const deliver = (id: string) => settleInject(id, 'delivered');
const injectsOf = (...files: Parameters<typeof debriefOf>[0]) =>
  debriefJson(debriefOf(files)).injects as object[];

describe('the console', () => {
  const SCRIPT = [
    inject('a'),
    inject('b', { trigger: { kind: 'time', at: 100 }, expects: [] }),
    inject('c', { trigger: { kind: 'late', step: ALERT }, expects: [] }),
  ];
  const agendaAt = ({ state }: ReturnType<typeof openStaff>, seconds: number) =>
    Object.entries(agendaOf(runOfDiary(state), after(seconds).at)).flatMap(([group, items]) =>
      items.map((item) => [item.inject.id, group, item.inSeconds ?? ''].join(' ').trim()),
    );

  it('follows deliveries, pauses and shifts, and goes back through each', () => {
    const director = started(SCRIPT);
    expect(agendaAt(director, 15)).toEqual(['a due -5', 'b next 95', 'c later']);
    director.at(20, deliver('a')).at(30, setClock('pause')).at(530, setClock('resume'));
    director.at(535, { kind: 'shift', seconds: 120 });
    expect(agendaAt(director, 540)).toEqual(['c watch 40', 'b next 190', 'a settled']);
    expect(agendaAt(director.undo(540), 540)).toEqual(['c watch 40', 'b next 70', 'a settled']);
    expect(agendaAt(director.undo(540), 540)).toEqual(['c watch 50', 'b next 80', 'a settled']);
    expect(agendaAt(director.undo(540), 540)).toEqual(['b due -430', 'c watch -460', 'a settled']);
    expect(agendaAt(director.undo(540), 540)).toEqual(['a due -530', 'b due -430', 'c later']);
    expect(checkDiary(JSON.parse(JSON.stringify(director.file().diary)))).toMatchObject({
      status: 'intact',
      diary: { version: 2 },
    });
  });

  it('raises a reminder above the other conditions once its deadline has passed', () => {
    const following = inject('d', { trigger: { kind: 'after', step: ALERT, delay: 0 }, expects: [] });
    const director = started([SCRIPT[0], SCRIPT[2], following]).at(20, deliver('a'));
    expect(agendaAt(director, 79)).toEqual(['d watch', 'c watch 1', 'a settled']);
    expect(agendaAt(director, 80)).toEqual(['c watch 0', 'd watch', 'a settled']);
  });

  it('says what to watch for', () => {
    expect(cueText(castOf(started(SCRIPT).state), SCRIPT[2])).toBe(
      'Solo se TWR non ha fatto «Dirama» entro 1 min dal messaggio 1',
    );
  });

  it('refuses what a second tab has already done, and a delivery while the clock stands', () => {
    const director = started(SCRIPT).at(20, deliver('a')).at(21, setClock('pause'));
    expect(() => director.at(22, settleInject('a', 'skipped'))).toThrow('già segnato');
    expect(() => director.at(22, setClock('pause'))).toThrow('appena cambiato');
    expect(() => director.at(22, deliver('b'))).toThrow('in pausa');
  });
});

describe('the debrief of a directed exercise', () => {
  it('gives the delay that a stopwatch would, whatever the pauses and clock errors', async () => {
    const gaps = fc.array(fc.integer({ min: 1, max: 200 }), { maxLength: 6 });
    // Two clocks over ten minutes apart are rightly in doubt.
    const skew = fc.integer({ min: -290, max: 290 });
    await fc.assert(
      fc.property(
        gaps,
        fc.integer({ min: 0, max: 900 }),
        skew,
        skew,
        (switches, wait, directorSkew, postSkew) => {
          const director = started([inject('a')], directorSkew).at(20, deliver('a'));
          let [now, running, stopwatch] = [20, true, 0];
          for (const gap of [...switches, Infinity]) {
            for (let second = now; second < Math.min(now + gap, 20 + wait); second++)
              if (running) stopwatch++;
            if (gap < Infinity) director.at((now += gap), setClock(running ? 'pause' : 'resume'));
            running = !running;
          }
          const tower = openPost('twr', 'allarme', { skew: postSkew })
            .zero(1)
            .tick('dirama-stato', 20 + wait);
          const [judged] = injectsOf(director.closed(), tower);
          expect(judged).toMatchObject({ seconds: stopwatch, verdict: stopwatch > 60 ? 'late' : 'met' });
          expect(judged).not.toHaveProperty('uncertain');
        },
      ),
      { seed: 12, numRuns: process.env.LONG_TESTS ? 2000 : 40 },
    );
  });

  it('marks what the diaries do not prove', () => {
    const director = () => started([inject('a')]).at(20, deliver('a'));
    const tower = () => openPost('twr').zero(1);
    const doubted = (doubt: string, verdict: string) => [
      expect.objectContaining({ verdict, doubts: [doubt] }),
    ];
    expect(injectsOf(director().closed(), openPost('twr').tick('dirama-stato', 30))).toEqual(
      doubted('no-zero', 'met'),
    );
    expect(injectsOf(director().closed(), tower())).toEqual(doubted('diary-open', 'incomplete'));
    expect(injectsOf(director().closed(), tower().tick('dirama-stato', 15))).toEqual(
      doubted('backwards', 'before'),
    );
    expect(injectsOf(director().file(), tower().tick('dirama-stato', 200))).toEqual(
      doubted('diary-open', 'late'),
    );
    const unsure = debriefOf([director().closed(), openPost('twr').tick('dirama-stato', 30)]);
    expect(debriefText(unsure)).toContain('Ritardo: 10 s (incerto)');
    expect(debriefCsv(unsure)).toMatch(/^Risposta;.*;10;.*manca l'ora zero\r$/m);
  });

  it('judges each post of a role, ignores withdrawn ticks, and blames no role that has no diary', () => {
    const expects = [ALERT, 'allarme/vvf/conferma-avviso'].map((step) => ({ step, text: step }));
    const director = started([inject('a', { expects }), inject('b'), inject('c')]);
    director.at(20, deliver('a')).at(21, settleInject('b', 'skipped'));
    const idle = openPost('twr', 'allarme', { start: 1 })
      .zero(1)
      .tick('dirama-stato', 25)
      .amend({ change: 'retract' }, 26)
      .close(99);
    expect(
      injectsOf(director.closed(), openPost('twr').zero(1).tick('dirama-stato', 30), idle),
    ).toMatchObject([
      {
        verdict: 'incomplete',
        seconds: null,
        responses: [{ outcome: 'in-time', seconds: 10 }, { outcome: 'missing' }, { outcome: 'no-diary' }],
      },
      { verdict: 'skipped' },
      { verdict: 'not-sent' },
    ]);
  });

  it('tells a step that the post ruled out from one that it left untouched', () => {
    const { steps } = openPost('vvf', 'incidente').state.current!;
    const { id } = steps.find(({ conditional, when }) => conditional && !when)!;
    const director = started([inject('a', { expects: [{ step: `incidente/vvf/${id}`, text: id }] })])
      .at(20, deliver('a'))
      .closed();
    const post = () => openPost('vvf', 'incidente').zero(1);
    const declined = post().add({ kind: 'case', phase: 'incidente', question: id, answer: 'no' }, 30);
    expect(injectsOf(director, declined.close(99))).toMatchObject([
      { verdict: 'incomplete', responses: [{ outcome: 'ruled-out' }] },
    ]);
    expect(injectsOf(director, post().close(99))).toMatchObject([{ responses: [{ outcome: 'missing' }] }]);
  });

  it('compares a value, and times its update from the inject that changes it', () => {
    const giving = (id: string, text: string) =>
      inject(id, {
        expects: [
          {
            step: 'allarme/twr/trasmetti-dati',
            text: 'Dati',
            values: [{ id: 'persone-a-bordo', name: 'Persone', type: 'number', text }],
          },
        ],
      });
    const director = started([giving('a', '132'), giving('b', '133'), giving('c', '134')]);
    director.at(20, deliver('a')).at(100, deliver('b')).at(200, deliver('c'));
    const value = (text: string): Input => ({
      kind: 'value',
      phase: 'allarme',
      step: 'trasmetti-dati',
      field: 'persone-a-bordo',
      text,
    });
    const tower = openPost('twr').zero(1).add(value('132'), 25).tick('trasmetti-dati', 30);
    expect(
      injectsOf(director.closed(), tower.add(value('133'), 107).add(value('143'), 205).close(300)),
    ).toMatchObject([
      { verdict: 'met', seconds: 10 },
      { verdict: 'met', seconds: 7 },
      { verdict: 'incomplete', responses: [{ data: [{ expected: '134', recorded: '143', differs: true }] }] },
    ]);
  });

  it("takes the staff for no posts, and keeps an observation's personal text out", () => {
    const observation = {
      kind: 'observation',
      post: 'twr',
      objective: 'allerta',
      rating: 'improve',
    } as const;
    const observer = openStaff('observer', [], 40)
      .at(1, { kind: 'zero' })
      .at(50, { ...observation, text: 'Esita' });
    observer
      .at(51, { ...observation, text: 'Errata' })
      .undo(52)
      .at(53, { ...observation, text: '', personal: { text: 'Riservato' } });
    const tower = openPost('twr').zero(1).close(99);
    const [alone, directed] = [
      debriefOf([tower]),
      debriefOf([tower, started([]).closed(), observer.closed()]),
    ];
    const { missed, unopened, absent } = debriefJson(alone);
    expect(debriefJson(directed)).toMatchObject({ missed, unopened, absent, diaries: { length: 3 } });
    expect(directed.conducts).toHaveLength(1);
    expect(directed.exercise!.objectives).toMatchObject([
      { observations: [{ at: after(50).at }, { at: after(53).at }] },
    ]);
    expect(
      JSON.stringify(debriefJson(directed)) + debriefText(directed) + debriefCsv(directed),
    ).not.toContain('Riservato');
  });
});

it("gives an observer the objectives, and refuses the link cut at any length or taken for a post's", () => {
  const invitation = { id: 'a'.repeat(32), name: 'Prova è', plan: 'pea', objectives: OBJECTIVES };
  const link = `https://example.org/esercitazione/#${encodeObserverLink(invitation)}`;
  expect(readObserverLink(link)).toEqual(invitation);
  expect(readInvitation(link)).toHaveProperty('problem');
  for (let length = 0; length < link.length; length++)
    expect(readObserverLink(link.slice(0, length))).toHaveProperty('problem');
});
