import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { chainProblem } from '../../../src/diary/chain-check.ts';
import { formPrintouts } from '../../../src/forms/print.ts';
import { registerEntry, type Command } from '../../../src/tools/search-register/command.ts';
import { TEAM_KINDS } from '../../../src/tools/search-register/fields.ts';
import { clashes, registerOf, fieldText, type Register } from '../../../src/tools/search-register/fold.ts';
import { acceptMission, addMission, reopenMission } from '../../../src/tools/search-register/missions.ts';
import { recordReturn, sendTeam } from '../../../src/tools/search-register/sorties.ts';
import { datedNames, searchNames } from '../../../src/tools/search-register/names.ts';
import { saveSearch, startShift } from '../../../src/tools/search-register/shifts.ts';
import {
  dissolveTeam,
  saveRescuer,
  saveTeam,
  setPresence,
} from '../../../src/tools/search-register/teams.ts';
import { undoWithdrawal, withdraw } from '../../../src/tools/search-register/withdraw.ts';
import { Refusal } from '../../../src/diary/rules.ts';
import { diarySchema } from '../../../src/diary/schema.ts';
import { after } from '../support/diaries.ts';
import { GOOD, openRegister } from '../forms/support.ts';
import { TOOLS } from '../../../src/tools/list.ts';

const NIGHT = { luce: 'Di notte, anche in parte' };
const POOR = { efficacia: 'Non efficace o incompleta', note: 'Rovi' };
const names = (items: { name: string }[]) => items.map(({ name }) => name).join(' ');
const standings = ({ missions }: Register) =>
  missions.map(({ name, status, count }) => `${name} ${status} ${count}`);
const lineup = (members: string[], sigla = 'SAR') => ({ typed: { sigla }, members, leader: members[0]! });

describe('counters', () => {
  test('run across kinds, shifts, handovers and mistakes', () => {
    const { mission, team, run, write, now } = openRegister();
    for (const kind of ['Zona', 'Zona', 'Punto']) mission(kind);
    for (const kind of ['SAR', 'SAR', 'CINO']) team(kind);
    run(startShift({ turno: 'NOTTE', data: '5/11/2026' }));
    write(() => ({ kind: 'handover', from: 'TAS2', to: 'TAS2 montante', openSteps: [], faults: '' }));
    mission('Percorso');
    run(withdraw(mission()));
    mission();
    run(withdraw(team('SAF')));
    team('ELI');
    expect(names(now().missions)).toBe('Z1 Z2 P3 L4 Z6');
    expect(names(now().teams)).toBe('SAR1 SAR2 CINO3 ELI5');
  });

  test("resume from another diary's, and never fall back", () => {
    const { mission, team, run, now } = openRegister();
    run(
      saveSearch({ localita: 'Erice', inizio: '4/11/2026', 'ultima-missione': '7', 'ultima-squadra': '3' }),
    );
    mission();
    team();
    run(saveSearch({ 'ultima-missione': '0' }));
    mission();
    expect(names([...now().missions, ...now().teams])).toBe('Z8 Z9 SAR4');
    expect(() => run(saveSearch({ 'ultima-squadra': '2,5' }))).toThrow('intero');
  });

  test('a number given twice by tabs that could not see each other is reported', () => {
    const { state, form, write, now, run } = openRegister();
    const inputs = ['Zona', 'Punto'].map((tipo) =>
      registerEntry(state, form, addMission({ tipo, ambiente: 'Terra' }), after(0)),
    );
    const [, second] = inputs.map((input) => write(() => input));
    expect(clashes(now())).toEqual(['P1']);
    run(withdraw(second!.record));
    expect(clashes(now())).toEqual([]);
  });
});

describe('teams', () => {
  test('need two free people on the scene, and a leader among them', () => {
    const { rescuer, team, run } = openRegister();
    const [a, b, c, d] = [rescuer(), rescuer(), rescuer(), rescuer()];
    expect(() => team('SAR', [a, a])).toThrow('almeno due persone');
    expect(() => run(saveTeam({ ...lineup([a, b]), leader: c }))).toThrow('responsabile');
    team('SAR', [a, b]);
    expect(() => team('SAR', [b, c])).toThrow('già nella squadra SAR1');
    expect(() => run(setPresence(a, false))).toThrow('SAR1');
    run(setPresence(d, false));
    expect(() => team('SAR', [c, d])).toThrow('ha lasciato la ricerca');
    expect(() => run(saveRescuer({ nome: '1 NOMINATIVO', ente: 'VVF' }))).toThrow(
      'già nel registro, con il n. 1',
    );
  });

  test('take a new id when a member changes, and only then', () => {
    const { rescuer, team, run, now, words, send } = openRegister();
    const [a, b, c] = [rescuer(), rescuer('CNSAS'), rescuer()];
    const first = team('SAR', [a, b]);
    expect(run(saveTeam(lineup([b, a]), first)).values['ente-sar']).toBe('CNSAS');
    run(dissolveTeam(first));
    expect(team('SAR', [a, b])).toBe(first);
    const second = run(saveTeam(lineup([a, b, c]), first));
    expect(words(second)[0]).toContain('Squadra SAR2 formata, al posto di SAR1');
    expect(() => send(first)).toThrow('ora è SAR2');
    run(withdraw(second.record));
    expect(names(now().teams.filter(({ active }) => active))).toBe('SAR1');
    send(first);
    expect(() => run(saveTeam(lineup([a, c]), first))).toThrow('è fuori');
    expect(() => send(first)).toThrow('è fuori');
  });
});

describe('missions', () => {
  test.each([
    ['SAR', 'Terra', {}, ''],
    ['SAF', 'Terra', {}, ''],
    ['SAR', 'Terra', NIGHT, 'notturna'],
    ['SAR', 'Terra', { tracce: '0' }, 'manca la traccia GPS'],
    ['SAR', 'Terra', POOR, 'non efficace o incompleta. Rovi'],
    ...['CINO', 'SAPR', 'ELI', 'SMZ', 'SA', 'FLU', 'PORTO'].map((kind) => [
      kind,
      'Terra',
      {},
      'non è una squadra di terra',
    ]),
    ...['SMZ', 'SA', 'FLU'].map((kind) => [kind, 'Acqua', { ...NIGHT, tracce: '0' }, '']),
    ['SMZ', 'Acqua', POOR, 'non efficace'],
    ...['SAR', 'PORTO', 'ELI', 'CINO'].map((kind) => [kind, 'Acqua', {}, 'specialisti']),
  ] as [string, string, object, string][])('%s on %s with %j: %s', (kind, setting, report, reason) => {
    const { mission, team, send, back, now } = openRegister();
    const zone = mission('Zona', setting);
    expect(standings(now())).toEqual(['Z1 DA_BATTERE 1']);
    const sortie = send(team(kind), zone);
    expect(standings(now())).toEqual(['Z1 IN_BATTUTA 1']);
    back(sortie, report);
    expect(standings(now())).toEqual([reason ? 'Z1 DA_BATTERE 2' : 'Z1 BATTUTA 1']);
    expect(now().missions[0]!.note).toEqual(reason && expect.stringContaining(reason));
  });

  test('refuse a sortie with no GPS unless it is owned up to, and a report that does not add up', () => {
    const { mission, team, send, back, run } = openRegister();
    const [zone, ground] = [mission(), team()];
    expect(() => send(ground, zone, ' ')).toThrow('GPS: Ogni squadra');
    const sortie = run(sendTeam({ team: ground, mission: zone, gps: '', withoutGps: true })).record;
    expect(() => back(sortie)).toThrow('da quale GPS');
    expect(() => back(sortie, { tracce: '1,5' })).toThrow('intero');
    expect(() => back(sortie, { ...POOR, note: '' })).toThrow('Note: Spiega');
    expect(() => run(recordReturn(sortie, { ...GOOD, gps: '4' }), after(0))).toThrow('precede la partenza');
    back(sortie, { gps: '4' });
    expect(() => back(sortie)).toThrow('già registrato');
    expect(() => send(ground, zone)).toThrow('già BATTUTA');
  });

  test('shared by two teams are judged when the last is back, and can be reopened', () => {
    const { mission, team, send, back, now, run } = openRegister();
    const zone = mission();
    const [ground, dogs] = [send(team(), zone), send(team('CINO'), zone)];
    back(ground);
    expect(standings(now())).toEqual(['Z1 IN_BATTUTA 1']);
    back(dogs);
    expect(standings(now())).toEqual(['Z1 BATTUTA 1']);
    expect(() => run(reopenMission(zone, {}))).toThrow('Note');
    const reopening = run(reopenMission(zone, { note: 'Nuovo avvistamento' }));
    expect(standings(now())).toEqual(['Z1 DA_BATTERE 2']);
    run(withdraw(reopening.record));
    expect(standings(now())).toEqual(['Z1 BATTUTA 1']);
  });

  test('a withdrawal made in error is undone, until something else is recorded', () => {
    const { mission, team, send, back, now, run, state, form, words } = openRegister();
    const { record } = back(send(team(), mission()));
    run(withdraw(record));
    expect(standings(now())).toEqual(['Z1 IN_BATTUTA 1']);
    expect(words(run(undoWithdrawal(state, form.id))).join()).toMatch(/ripristinata.*BATTUTA/);
    expect(standings(now())).toEqual(['Z1 BATTUTA 1']);
    run(withdraw(record));
    mission();
    expect(() => run(undoWithdrawal(state, form.id))).toThrow('è cambiato');
  });

  test('mistakes unwind from the latest, and an old entry never moves a status', () => {
    const { mission, team, send, back, now, run, write } = openRegister();
    const [zone, dogs] = [mission(), team('CINO')];
    const first = send(dogs, zone);
    const old = back(first);
    const second = send(team(), zone);
    const latest = back(second);
    for (const id of [old.record, first, zone, dogs]) expect(() => run(withdraw(id))).toThrow(Refusal);
    write(() => ({ kind: 'correction', amends: latest.seq, change: 'time', time: after(1) }));
    expect(standings(now())).toEqual(['Z1 BATTUTA 2']);
    run(withdraw(latest.record));
    expect(standings(now())).toEqual(['Z1 IN_BATTUTA 2']);
    run(withdraw(second));
    expect(standings(now())).toEqual(['Z1 DA_BATTERE 2']);
  });
});

describe('names', () => {
  test("of tracks follow the procedure's examples and never repeat", () => {
    const { mission, team, send, back } = openRegister();
    const [zone, ground, drone, aircraft] = [mission(), team(), team('SAPR'), team('ELI')];
    const track = (sortie: string, report = {}) => back(sortie, report).values['nomi-tracce'];
    expect(track(send(drone, zone, ''))).toBe('Z1_SAPR2');
    expect(track(send(aircraft, undefined, 'gps 2'))).toBe('ELI3_GPS2');
    expect(track(send(ground, zone), { ...NIGHT, tracce: '2' })).toBe('Z1_SAR1_GPS10A, Z1_SAR1_GPS10B');
    expect(track(send(ground, zone))).toBe('Z1_SAR1_GPS10C');
    const named = back(send(ground, mission('Percorso'), "D'Esempiò"));
    expect(named.personal?.['nomi-tracce']?.value).toBe('L2_SAR1_GPSDESEMPIO');
    expect(JSON.stringify(named.values)).not.toContain('ESEMPIO');
  });

  test('of folders and files', () => {
    const { run, now } = openRegister();
    run(saveSearch({ localita: 'Viterbo', inizio: '24.5.2019' }));
    expect(searchNames(now().search!)[0]![1]).toBe('20190524_VITERBO_RICERCA');
    run(saveSearch({ localita: "../Sant'Agata di Città" }));
    expect(searchNames(now().search!)[0]![1]).toBe('20190524_SANT_AGATA_DI_CITTA_RICERCA');
    expect(datedNames(after(300)).map(([, name]) => name)).toEqual([
      '20261105_01.gmw',
      '20261105_1005.gmp',
      'TRACCE_0511',
    ]);
  });
});

test('a return reads on its own in the log', () => {
  const { mission, team, send, back, words } = openRegister();
  expect(words(back(send(team('CINO'), mission(), '3')))).toEqual([
    'Registro di soccorritori, squadre e missioni · Rientro di CINO1 da Z1',
    'GPS: 3',
    'Quando si è svolta: Nelle ore di luce',
    'Tracce GPS scaricate: 1',
    'Valutazione della battuta: Efficace e completa',
    'Nome delle tracce: Z1_CINO1_GPS3',
    'Esito: Non vale come battuta: CINO non è una squadra di terra.',
    'Stato della missione: DA_BATTERE',
    'NUMERO_BATTUTE: 2',
  ]);
});

test('each shift is summarised as it stood at its end', () => {
  const { mission, team, send, back, run, rescuer, state } = openRegister();
  run(startShift({ turno: 'GIORNO', data: '5/11/2026' }));
  run(setPresence(rescuer('VOLONTARI'), false));
  const ground = team();
  back(send(ground, mission()));
  const late = send(ground, mission());
  run(startShift({ turno: 'NOTTE', data: '5/11/2026' }));
  back(late, NIGHT);
  const [, day, night] = formPrintouts(state, TOOLS);
  expect([day!.title, night!.title]).toEqual([
    'Riepilogo turno 20261105_GIORNO',
    'Riepilogo turno 20261105_NOTTE',
  ]);
  expect(Object.fromEntries(day!.blocks[0]!.rows)).toMatchObject({
    Soccorritori: '3 · VVF: 2 · VOLONTARI: 1',
    Uscite: '2',
    'Tracce scaricate': '1',
    'Squadre fuori a fine turno': 'SAR1 su Z2',
    'IN_BATTUTA a fine turno': 'Z2',
    'BATTUTA a fine turno': 'Z1',
  });
  expect(Object.fromEntries(night!.blocks[0]!.rows)).toMatchObject({
    Soccorritori: '2 · VVF: 2',
    Uscite: '1',
    'DA_BATTERE adesso': 'Z2',
  });
});

test('no sequence of commands breaks a rule, or leaks a name into the copy', async () => {
  const pick = <T>(items: T[], index: number) => items[index % items.length];
  const idAt = (items: { id: string }[], index: number) => pick(items, index)?.id ?? '';
  const kinds = ['SAR', 'SAR', ...Object.keys(TEAM_KINDS)];
  const trip = (now: Register, a: number, b: number) =>
    sendTeam({
      team: idAt(now.teams, a),
      mission: idAt(now.missions, b),
      gps: pick(['7', 'Nominativo'], a)!,
    });
  const report = (now: Register, a: number, b: number) =>
    recordReturn(
      idAt(
        now.sorties.filter(({ back }) => !back),
        a,
      ),
      { ...GOOD, ...pick([{}, {}, NIGHT, POOR, { tracce: '0' }], b) },
    );
  const moves: ((now: Register, a: number, b: number, all: { id: string }[]) => Command)[] = [
    (_, a) => addMission({ tipo: pick(['Zona', 'Percorso', 'Punto'], a), ambiente: 'Terra' }),
    (now, a, b) => saveTeam(lineup([idAt(now.rescuers, a), idAt(now.rescuers, b)], pick(kinds, a + b))),
    (now, a, b) => saveTeam(lineup([idAt(now.rescuers, a), idAt(now.rescuers, b)]), idAt(now.teams, a)),
    (now, a) => dissolveTeam(idAt(now.teams, a)),
    (now, a, b) => setPresence(idAt(now.rescuers, a), b % 3 > 0),
    (now, a) => reopenMission(idAt(now.missions, a), { note: 'Ripetere' }),
    (now, a) => acceptMission(idAt(now.missions, a), { note: 'Basta così' }),
    (_, a, b, all) => withdraw(idAt(all.toReversed(), b % 2 ? a : 0)),
    ...[trip, trip, report, report],
  ];
  const reached = new Set<string>();
  const steps = fc.array(fc.tuple(fc.nat(moves.length - 1), fc.nat(40), fc.nat(40)), {
    minLength: 50,
    maxLength: 80,
  });
  const property = fc.property(steps, (list) => {
    const { run, now, rescuer, team, mission, state, recorder, redacted } = openRegister();
    for (const make of [rescuer, rescuer, rescuer, team, team, mission]) make();
    for (const [move, a, b] of list) {
      const all = state.forms.get('registro')!.entries.map(({ record }) => ({ id: record }));
      try {
        run(moves[move]!(now(), a, b, all));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }
    const register = now();
    const given = state.forms.get('registro')!.entries.map(({ values }) => values);
    for (const type of ['team', 'mission']) {
      const numbers = given.filter(({ _type }) => _type === type).map(({ _number }) => Number(_number));
      expect(numbers).toEqual(numbers.map((_, index) => index + 1));
    }
    const busy = register.teams.filter(({ active }) => active).flatMap(({ members }) => members);
    expect(new Set(busy.filter(({ present }) => present)).size).toBe(busy.length);
    for (const { members, sorties, active, kind } of register.teams) {
      expect(members.length).toBeGreaterThanOrEqual(['SAR', 'SAF'].includes(kind) ? 2 : 1);
      expect(sorties.filter(({ back }) => !back).length).toBeLessThanOrEqual(active ? 1 : 0);
    }
    for (const { status, sorties, count, note, awaitsVerdict } of register.missions) {
      reached.add(`${status}${count > 1 ? ' again' : ''}`);
      const valid = sorties.some(
        ({ team: { kind }, back }) =>
          ['SAR', 'SAF'].includes(kind) &&
          Object.entries(GOOD).every(([id, value]) => fieldText(back, id) === value),
      );
      expect(status === 'IN_BATTUTA').toBe(awaitsVerdict || sorties.some(({ back }) => !back));
      expect(status !== 'BATTUTA' || valid).toBe(true);
      if (status === 'DA_BATTERE')
        expect([count > 1, !!note]).toEqual([sorties.length > 0, sorties.length > 0]);
    }
    const copy = withoutPersonalData(recorder.diary);
    expect(standings(registerOf(redacted(), 'registro'))).toEqual(standings(register));
    expect(JSON.stringify([copy, formPrintouts(redacted(), TOOLS)])).not.toMatch(
      /nominativo( \d|")|GPSNOMINATIVO/i,
    );
    expect(chainProblem(diarySchema.parse(copy))).toBeUndefined();
  });
  await fc.assert(property, { seed: 4, numRuns: 30 });
  expect([...reached]).toEqual(expect.arrayContaining(['BATTUTA', 'IN_BATTUTA', 'DA_BATTERE again']));
}, 30_000);
