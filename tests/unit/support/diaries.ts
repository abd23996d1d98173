import { headerFor, moveTo, snapshotOf } from '../../../src/diary/opening.ts';
import { Recorder, type Input } from '../../../src/diary/recorder.ts';
import { planData } from '../../../src/plan/checklists.ts';
import { loadFolders } from '../../../src/tools/load-plans.ts';
import type { PlanData } from '../../../src/plan/types.ts';

const plans = new Map<string, PlanData>();

export function dataOf(id: string) {
  if (!plans.has(id)) plans.set(id, planData(loadFolders([`content/${id}`])[0]));
  return plans.get(id)!;
}

export const START = Date.UTC(2026, 10, 5, 9, 0, 0);

/** The stamp of `seconds` after the start, in Italian winter time. */
export const after = (seconds: number) => ({ at: START + seconds * 1000, offset: 60 });

/** A drill diary in memory, open at a checklist. `add` times each entry ten seconds after the last unless told. */
export function openDiary({
  plan = 'pea',
  role = 'twr',
  phase = 'allarme',
  variant = 'oltre-due',
  operator = 'Operatore TWR',
} = {}) {
  const data = dataOf(plan);
  const event = { id: 'evento-di-prova', name: 'Prova', shared: true };
  const recorder = new Recorder(
    headerFor(data, role, { id: `diario-${role}`, mode: 'esercitazione', event }),
    operator,
    after(0),
  );
  let clock = 0;
  const add = (input: Input, seconds = clock + 10) => recorder.add(input, after((clock = seconds)));
  const move = (to: string, as: string = variant, seconds?: number) =>
    add(moveTo(snapshotOf(data, role, to, as)!), seconds);
  const tick = (step: string, seconds?: number, more = {}) =>
    add({ kind: 'step', phase: recorder.state.current!.phase, step, status: 'done', ...more }, seconds);
  move(phase, variant, 0);
  return { recorder, state: recorder.state, add, move, tick };
}
