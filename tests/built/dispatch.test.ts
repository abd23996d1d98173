import { spawnSync } from 'node:child_process';
import { afterAll, expect, test } from 'vitest';
import { openOffice } from '../unit/support/office.ts';

const office = openOffice();
afterAll(office.close);

const ROSTER = `Regione;Comando;Modulo;Squadra;Persona;Minuti;Organico
Liguria;Genova;MO.CRAB;GE-1;1;80;4
Liguria;Genova;MO.CRAB;GE-1;2;80;4
Liguria;Savona;MO.CRAB;SV-1;3;90;4
Piemonte;Torino;MO.CRAB;TO-1;4;10;40
Puglia;Bari;MO.CRAB;BA-1;5;600;40`;

function dispatch(flags: string, roster = ROSTER) {
  const args = ['lib/diario.js', 'dispatch', office.write('servizio.csv', roster), ...flags.split(' ')];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

test('diario dispatch prints who leaves and what is short, and keeps offers apart', () => {
  const { status, stdout } = dispatch('--level livello-2 --struck PIEMONTE --json');
  const { sent, short, offered } = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(sent).toMatchObject([
    { team: 'GE-1', module: 'MO.CRAB', region: 'Liguria', minutes: 80, people: ['1', '2'] },
  ]);
  expect(short).toHaveLength(18);
  expect(short).toContainEqual({ module: 'MO.CRAB', missing: 11 });
  expect(offered).toMatchObject([{ team: 'BA-1' }]);
});

test('diario dispatch takes a demand by hand, a share, hours and several struck regions', () => {
  const { stdout } = dispatch(
    '--level livello-1 --need crab=3 --struck Piemonte,Lazio --share 75 --hours 10',
  );
  expect(stdout).toMatch(/SO115[^]*3 squadre, 4 persone[^]*Non manca nessun modulo/);
});

test.each([
  ['--level livello-5 --struck Lazio', ROSTER, 2, 'livello-1, livello-2'],
  ['--level livello-2 --struck Padania', ROSTER, 2, '«Padania» non è una regione'],
  ['--level livello-2 --struck Lazio', ROSTER.replace('600', 'tardi'), 1, 'servizio.csv: Riga 6:'],
])('diario dispatch %s refuses what is wrong', (flags, roster, status, message) => {
  expect(dispatch(flags, roster)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
