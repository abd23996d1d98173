// How an operator records what happened: on time, late, or wrongly and then put right.
import { moveTo, snapshotOf } from '../../../../src/diary/opening.ts';
import type { Input } from '../../../../src/diary/recorder.ts';
import type { DiaryState } from '../../../../src/diary/state.ts';
import type { Stamp } from '../../../../src/diary/types.ts';
import type { Chance } from './chance.ts';
import { choicesIn, listOf, type Deed, type Drill, type Post, type Stay } from './drill.ts';

/** What the device in use offers: its diary, its reading of a true second, and an earlier act's entry. */
export type Desk = { state: DiaryState; read: (seconds: number) => Stamp; seqOf: (act: Act) => number };

/** One entry, recorded at the true second `at`. */
export type Act = {
  at: number;
  input: (desk: Desk) => Input;
  /** The mistake that it puts right. */
  repairs?: Act;
  /** The deed that it records, and the true second that it types, if it types one. */
  deed?: Deed;
  typed?: number;
  toTheMinute?: boolean;
  /** The stay that it opens, or the "ora zero" call that it answers. */
  opens?: Stay;
  call?: number;
};

export type Habits = { format: 1 | 2; hearsAll: boolean; exportsEarly: boolean; slowestReaction: number };

const undo = (act: Act, at: number, change: 'retract' | 'restore' = 'retract'): Act => ({
  at,
  repairs: act,
  input: ({ seqOf }) => ({ kind: 'correction', amends: seqOf(act), change }),
});

const tickOf = (phase: string, step: string, more = {}): Input => ({
  kind: 'step',
  phase,
  step,
  status: 'done',
  ...more,
});

function tickActs(
  tick: Input,
  deed: Deed,
  at: number,
  mayBeLate: boolean,
  habits: Habits,
  chance: Chance,
): Act[] {
  const way = chance.between(1, 100);
  const later = at + chance.between(20, 300);
  const toTheMinute = chance.odds(0.3);
  const typed = ({ read }: Desk): Stamp => {
    const stamp = read(at);
    return toTheMinute ? { ...stamp, at: stamp.at - (stamp.at % 60_000) } : stamp;
  };
  if (way <= 6 && mayBeLate)
    return [
      { at: later, deed, typed: at, toTheMinute, input: (desk) => ({ ...tick, happened: typed(desk) }) },
    ];
  const act: Act = { at: way > 6 && way <= 10 && mayBeLate ? later : at, deed, input: () => tick };
  if (act.at > at) {
    const input: Act['input'] = (desk) => ({
      kind: 'correction',
      amends: desk.seqOf(act),
      change: 'time',
      time: typed(desk),
    });
    return [act, { at: later + 30, deed, typed: at, toTheMinute, repairs: act, input }];
  }
  if (way > 97 && habits.format === 2) return [act, undo(act, at + 5), undo(act, later, 'restore')];
  return [act];
}

/** A case is declared before any tick: rightly at once, or wrongly and later replaced or withdrawn. */
function caseActs({ list, from, cases }: Stay, chance: Chance): Act[] {
  return [...choicesIn(list)].flatMap(([question, answers]) => {
    const say = (answer: string, at: number): Act => ({
      at,
      input: () => ({ kind: 'case', phase: list.phase, question, answer }),
    });
    const right = cases.get(question);
    if (!chance.odds(0.3)) return right ? [say(right, from)] : [];
    const slip = say(chance.pick(answers.filter((answer) => answer !== right)), from);
    const later = from + chance.between(20, 300);
    if (!right) return [slip, undo(slip, later)];
    return chance.odds(0.5)
      ? [slip, { ...say(right, later), repairs: slip }]
      : [say(right, from), slip, undo(slip, later)];
  });
}

function stayActs({ plan, variant }: Drill, stay: Stay, habits: Habits, chance: Chance): Act[] {
  const { list, from, deeds } = stay;
  const snapshot = snapshotOf(plan, list.role, list.phase, variant)!;
  const acts: Act[] = [{ at: from, opens: stay, input: ({ state }) => moveTo(snapshot, state) }];
  if (habits.format === 2) acts.push(...caseActs(stay, chance));
  for (const deed of deeds) {
    const { step, at, option, items } = deed;
    if (!items)
      acts.push(...tickActs(tickOf(list.phase, step.id, { option }), deed, at, true, habits, chance));
    for (const [item, moment] of items ?? [])
      acts.push(
        ...tickActs(
          tickOf(list.phase, step.id, { item }),
          deed,
          moment,
          !habits.exportsEarly,
          habits,
          chance,
        ),
      );
  }
  const undone = chance.pick(list.steps.filter((step) => !deeds.some((deed) => deed.step === step)));
  if (undone && chance.odds(0.2)) {
    const slip: Act = { at: from + 5, input: () => tickOf(list.phase, undone.id) };
    acts.push(slip, undo(slip, from + 15));
  }
  return acts;
}

function zeroActs({ calls }: Drill, habits: Habits, chance: Chance): Act[] {
  const tap = (at: number, call?: number): Act => ({ at, call, input: () => ({ kind: 'zero' }) });
  const acts = calls.flatMap((at, call) =>
    habits.hearsAll || chance.odds(0.85) ? [tap(at + chance.between(0, habits.slowestReaction), call)] : [],
  );
  const slip = tap(22);
  return chance.odds(0.05) ? [slip, undo(slip, 25), ...acts] : acts;
}

/** The mistakes that only format 2 can put right. */
function secondFormatActs({ plan, variant, end }: Drill, { role, stays }: Post, chance: Chance): Act[] {
  const acts: Act[] = [];
  const wrong = chance.pick(
    plan.phases.filter(
      ({ id }) =>
        listOf(plan, role, id, variant)?.steps.length && !stays.some(({ list }) => list.phase === id),
    ),
  );
  if (wrong && chance.odds(0.2)) {
    const snapshot = snapshotOf(plan, role, wrong.id, variant)!;
    const slip: Act = { at: stays[0].from + 20, input: ({ state }) => moveTo(snapshot, state) };
    const tick: Act = { at: slip.at + 1, input: () => tickOf(wrong.id, snapshot.steps[0].id) };
    acts.push(slip, tick, undo(slip, slip.at + chance.pick([10, 300])));
  }
  if (chance.odds(0.1)) {
    const slip: Act = { at: chance.between(25, end - 1), input: () => ({ kind: 'close', openSteps: [] }) };
    acts.push(slip, undo(slip, slip.at));
  }
  if (chance.odds(0.1)) {
    const route = { from: 'Uno', to: 'Due', channel: 'Radio' };
    const message: Act = { at: 26, input: () => ({ kind: 'message', ...route, text: 'Prova' }) };
    acts.push(
      message,
      { at: 40, input: ({ seqOf }) => ({ kind: 'detail', amends: seqOf(message), text: 'Altro' }) },
      {
        at: 41,
        input: ({ seqOf }) => ({
          kind: 'correction',
          amends: seqOf(message),
          change: 'route',
          ...route,
          to: 'Tre',
        }),
      },
      {
        at: 42,
        input: () => ({
          kind: 'correction',
          amends: 1,
          change: 'event',
          mode: 'esercitazione',
          name: 'Altro nome',
        }),
      },
    );
  }
  return acts;
}

/** Everything that the post records, in order, down to closing its diary. */
export function scriptOf(drill: Drill, post: Post, habits: Habits, chance: Chance): Act[] {
  const acts: Act[] = [
    ...post.stays.flatMap((stay) => stayActs(drill, stay, habits, chance)),
    ...zeroActs(drill, habits, chance),
    ...(habits.format === 2 ? secondFormatActs(drill, post, chance) : []),
    { at: drill.end, input: () => ({ kind: 'close', openSteps: [] }) },
  ];
  return acts.sort((a, b) => a.at - b.at);
}
