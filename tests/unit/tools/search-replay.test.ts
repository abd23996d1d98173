import { expect, test } from 'vitest';
import { formatTime } from '../../../src/base/time.ts';
import { analyse } from '../../../src/debrief/analyse.ts';
import { alignedState } from '../../../src/debrief/view/aligned-state.ts';
import { timeOf } from '../../../src/diary/state.ts';
import { exampleSearch } from '../../../src/tools/search-register/example.ts';
import { registerOf } from '../../../src/tools/search-register/fold.ts';
import { searchEvents, situationAt } from '../../../src/tools/search-register/replay.ts';
import { openPost, sourceOf } from '../support/debriefs.ts';
import { after, dataOf } from '../support/diaries.ts';

const source = sourceOf((await exampleSearch(dataOf('sar'))).diary);
const at = (clock: string): number => Date.parse(`2026-05-16T${clock}+02:00`);

function registerWith(offset: number) {
  const { key } = analyse([source]).clocks[0]!;
  const { logs, rowOf } = analyse([source], { offsets: { [key]: offset } });
  const [form] = logs[0]!.state.forms.keys();
  return registerOf(alignedState(logs[0]!, rowOf), form!);
}

test('the replay says who was out where, on the clock that the debrief chose', () => {
  const outAt = (clock: string, offset = 0): string[] =>
    situationAt(registerWith(offset), at(clock)).out.map(
      ({ team, mission }) => `${team.name} ${mission!.name}`,
    );
  expect(outAt('08:29')).toEqual([]);
  expect(outAt('08:45')).toEqual(['SAR1 Z1', 'SAR2 L5', 'SAPR4 Z3', 'CINO3 Z4']);
  expect(outAt('09:30')).toEqual(['SAR1 Z1', 'CINO3 Z4']);
  expect(outAt('09:30', 3600)).toEqual([]);
  expect(outAt('10:30', 3600)).toEqual(['SAR1 Z1', 'CINO3 Z4']);
  expect(situationAt(registerWith(0), at('09:30')).missions).toEqual([
    ['DA_BATTERE', ['Z2', 'Z3', 'P6']],
    ['IN_BATTUTA', ['Z1', 'Z4']],
    ['BATTUTA', ['L5']],
  ]);
});

test('a split and the verdicts on its parts are each told once', () => {
  const told = searchEvents(registerWith(0)).map(
    ({ time, text }) => `${formatTime(time).slice(0, 5)} ${text}`,
  );
  expect(told.filter((line) => line.startsWith('12:1'))).toEqual([
    '12:10 Z7 staccata da Z2',
    '12:10 Il DTS accetta Z2',
    '12:10 Z7 è da battere di nuovo',
  ]);
  expect(told).toContain('13:35 SAR1 rientra da Z4: SALVATAGGIO');
});

test('a corrected time is aligned once, like any other', () => {
  const post = openPost('twr', 'allarme', { skew: 90 }).zero(5).say('Prova', 300);
  post.amend({ change: 'time', time: after(90 + 200), reason: 'Ora errata' }, 400);
  const sources = [post.file(), openPost('vvf').zero(5).file()];
  const reference = analyse(sources).clocks.find(({ log }) => log.role === 'vvf')!.key;
  const { logs, rowOf } = analyse(sources, { reference });
  const state = alignedState(
    logs.find(({ role }) => role === 'twr')!,
    rowOf,
  );
  expect(
    timeOf(
      state,
      state.entries.find(({ kind }) => kind === 'message')!,
    ).at,
  ).toBe(after(200).at);
});
