import { describe, expect, test } from 'vitest';
import { fold } from '../../../src/diary/state.ts';
import { formPrintouts } from '../../../src/forms/print.ts';
import { TOOLS } from '../../../src/tools/list.ts';
import { registerDefinition, FINDS } from '../../../src/tools/search-register/fields.ts';
import { findsOf } from '../../../src/tools/search-register/finds.ts';
import { bodyOf, registerOf, type Register } from '../../../src/tools/search-register/fold.ts';
import { standingText } from '../../../src/tools/search-register/mission-standing.ts';
import { acceptMission, reopenMission } from '../../../src/tools/search-register/missions.ts';
import { trackNames } from '../../../src/tools/search-register/names.ts';
import { saveSector } from '../../../src/tools/search-register/sectors.ts';
import { recordReturn, sendTeam } from '../../../src/tools/search-register/sorties.ts';
import { gpsUnits } from '../../../src/tools/search-register/spelling.ts';
import { saveTeam } from '../../../src/tools/search-register/teams.ts';
import { withdraw } from '../../../src/tools/search-register/withdraw.ts';
import { GOOD, openRegister } from '../forms/support.ts';
import { after } from '../support/diaries.ts';

const [ALIVE, VICTIM] = Object.keys(FINDS);
const NIGHT = { luce: 'Di notte, anche in parte' };
const HALF = { efficacia: 'Non efficace o incompleta', note: 'Metà non percorsa' };
const first = ({ missions: [mission] }: Register) => `${standingText(mission!)} ${mission!.count}`;

describe('a find', () => {
  test.each(['CINO', 'SAPR', 'ELI', 'SAR'])('by %s is its own outcome, and needs no excuse', (kind) => {
    const { mission, team, send, run, now, words, state, recorder } = openRegister();
    const entry = run(recordReturn(send(team(kind), mission()), { ritrovamento: ALIVE, tracce: '0' }));
    expect(first(now())).toBe('SALVATAGGIO 1');
    expect(now().missions[0]!.status).toBe('IN_BATTUTA');
    expect(JSON.stringify([words(entry), formPrintouts(state, TOOLS)])).not.toContain('Non vale');
    expect(findsOf(now())).toEqual({ reported: [`SALVATAGGIO: ${kind}1 su Z1`], isUnplaced: true });
    expect(recorder.diary.version).toBe(2);
  });

  test('stands when another team comes back from the same zone with nothing', () => {
    const { mission, team, send, back, now } = openRegister();
    const zone = mission();
    const [dogs, ground] = [send(team('CINO'), zone), send(team(), zone)];
    back(dogs, { ritrovamento: VICTIM });
    back(ground, HALF);
    expect(first(now())).toBe('RITROVAMENTO 1');
  });

  test('stands when a team goes to the same zone for the recovery', () => {
    const { mission, team, send, back, now } = openRegister();
    const zone = mission();
    back(send(team('CINO'), zone), { ritrovamento: ALIVE });
    back(send(team('SAF'), zone), HALF);
    expect(first(now())).toBe('SALVATAGGIO 1');
  });

  test('on an unplanned sortie is reported, and one made in error is withdrawn', () => {
    const { team, send, back, now, run } = openRegister();
    const { record } = back(send(team('ELI')), { ritrovamento: VICTIM });
    expect(findsOf(now()).reported).toEqual(['RITROVAMENTO: ELI1 in missione non pianificata']);
    run(withdraw(record));
    expect(findsOf(now()).reported).toEqual([]);
  });
});

describe('a shared zone', () => {
  test.each([
    [{}, HALF],
    [HALF, {}],
    [{}, NIGHT],
    [{ tracce: '0' }, {}],
  ])('waits for the DTS after %j and %j', (one, other) => {
    const { mission, team, send, back, now, run } = openRegister();
    const zone = mission();
    const sorties = [send(team(), zone), send(team(), zone)];
    back(sorties[0]!, one);
    expect(() => run(acceptMission(zone, { note: 'Presto' }))).toThrow();
    back(sorties[1]!, other);
    expect(first(now())).toBe('IN_BATTUTA, attende il DTS 1');
    const accepted = run(acceptMission(zone, { note: 'La traccia copre tutto' }));
    expect(first(now())).toBe('BATTUTA 1');
    run(withdraw(accepted.record));
    run(reopenMission(zone, { note: 'Da rifare' }));
    expect(first(now())).toBe('DA_BATTERE 2');
    back(send(team(), zone));
    expect(first(now())).toBe('BATTUTA 2');
  });

  test('that nobody searched validly goes back, and the DTS cannot accept it', () => {
    const { mission, team, send, back, now, run } = openRegister();
    const zone = mission();
    for (const sortie of [send(team(), zone), send(team('CINO'), zone)]) back(sortie, HALF);
    expect(first(now())).toBe('DA_BATTERE 2');
    expect(() => run(acceptMission(zone, { note: 'Comunque' }))).toThrow('non attende');
  });
});

describe('a sortie entered late', () => {
  test("does not answer the DTS's later order to search again", () => {
    const { mission, team, send, back, now, run } = openRegister();
    const [zone, other] = [mission(), team()];
    back(send(team(), zone));
    run(reopenMission(zone, { note: 'Nuovo avvistamento' }));
    const forgotten = run(sendTeam({ team: other, mission: zone, gps: '2' }), after(60)).record;
    expect(run(recordReturn(forgotten, GOOD), after(120)).values.esito).toContain("precede l'ordine");
    expect(now().missions[0]!.status).toBe('DA_BATTERE');
  });

  test('can still say that half of a finished zone was not searched', () => {
    const { mission, team, send, back, now, run } = openRegister();
    const [zone, other] = [mission(), team()];
    back(send(team(), zone));
    back(run(sendTeam({ team: other, mission: zone, gps: '2' }), after(60)).record, HALF);
    expect(first(now())).toBe('IN_BATTUTA, attende il DTS 1');
  });
});

test('a sortie keeps the body of the leader that it left with', () => {
  const { rescuer, team, send, back, run, now } = openRegister();
  const members = [rescuer(), rescuer('CNSAS')];
  const id = team('SAR', members);
  back(send(id));
  run(saveTeam({ typed: {}, members, leader: members[1]! }, id));
  expect(bodyOf(now().sorties[0]!)).toBe('VVF');
});

test('a handler with a dog is a team, and one person on foot is not', () => {
  const { rescuer, team, now } = openRegister();
  team('CINO', [rescuer()]);
  expect(now().teams.map(({ name, leader }) => [name, leader?.name])).toEqual([['CINO1', 'n. 1']]);
  for (const kind of ['SAR', 'SAF']) expect(() => team(kind, [rescuer()])).toThrow('almeno due');
  expect(() => team('CINO', [])).toThrow('almeno un');
});

describe('GPS units', () => {
  test.each([
    ['10, 11', '10 11'],
    ['10 11', '10 11'],
    ['GPS10 e gps 11', '10 11'],
    ['10-11; 12/13', '10 11 12 13'],
    ['GPS n. 4', '4'],
    ['De Esempio', 'DEESEMPIO'],
    ['Uno-Due, 7', 'UNODUE 7'],
  ])('«%s» is %s', (typed, units) => expect(gpsUnits(typed).join(' ')).toBe(units));

  test('each give their own track, and a count that does not say whose is refused', () => {
    const { mission, team, send, back } = openRegister();
    const sortie = send(team(), mission(), '10, 11');
    expect(() => back(sortie, { tracce: '3' })).toThrow('un GPS per ogni traccia');
    const { values, personal } = back(sortie, { tracce: '3', gps: '10, 11, 11' });
    expect(values['nomi-tracce']).toBe('Z1_SAR1_GPS10, Z1_SAR1_GPS11A, Z1_SAR1_GPS11B');
    expect(personal ?? {}).toEqual({});
  });

  test('that go out twice give A and B, and the log says what to rename', () => {
    const { mission, team, send, back, now, words } = openRegister();
    const [zone, ground] = [mission(), team()];
    back(send(ground, zone), NIGHT);
    expect(words(back(send(ground, zone)))).toContain('Da rinominare: Z1_SAR1_GPS10 diventa Z1_SAR1_GPS10A');
    expect(now().sorties.flatMap(trackNames)).toEqual(['Z1_SAR1_GPS10A', 'Z1_SAR1_GPS10B']);
  });
});

test('a team keeps its sector when it changes, and a sector in use is not withdrawn', () => {
  const { rescuer, run, now, state } = openRegister();
  const [a, b, c] = [rescuer(), rescuer(), rescuer()];
  const sector = run(saveSector({ settore: 'Nord' }, a)).record;
  expect(() => run(saveSector({ settore: ' nord' }, b))).toThrow("C'è già");
  const team = run(saveTeam({ typed: { sigla: 'SAR' }, members: [a, b], leader: a, sector })).record;
  run(saveTeam({ typed: {}, members: [a, c], leader: a }, team));
  expect(now().teams.map((each) => each.sector?.id)).toEqual([sector, sector]);
  expect(() => run(withdraw(sector))).toThrow('SAR2');
  const table = formPrintouts(state, TOOLS)[0]!.blocks.find(({ title }) => title === 'Settori');
  expect(table!.rows).toEqual([['Nord', 'Nominativo 1 (n. 1)', 'SAR1, SAR2']]);
});

test('a register begun by an earlier release keeps its verdicts, and takes the new fields', () => {
  const { write, form, rescuer, run, words, recorder } = openRegister();
  const whole = registerDefinition(form);
  const definition = { ...whole, fields: whole.fields.filter(({ id }) => id !== 'settore') };
  const old = (record: string, values: Record<string, string>) =>
    write(() => ({ kind: 'form', form: form.id, record, values, ...(record === 'm' && { definition }) }));
  old('m', { _type: 'mission', _name: 'Z1', _number: '1', tipo: 'Zona', ambiente: 'Terra' });
  old('t', { _type: 'team', _name: 'CINO1', _number: '1', sigla: 'CINO' });
  old('s', { _type: 'sortie', _team: 't', _mission: 'm', gps: '1011' });
  old('r', { _type: 'return', _sortie: 's', _clears: '', tracce: '1', ritrovata: 'Sì' });
  const leader = rescuer();
  expect(recorder.diary.version).toBe(1);
  expect(words(run(saveSector({ settore: 'Nord' }, leader)))).toContain('Nome del settore: Nord');
  expect(recorder.diary.version).toBe(2);
  const register = registerOf(fold(recorder.diary.entries), form.id);
  expect([first(register), ...register.sorties.flatMap(trackNames)]).toEqual([
    'DA_BATTERE 2',
    'Z1_CINO1_GPS1011',
  ]);
});
