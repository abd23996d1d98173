// Plays each post's script on its devices, through the product's own diary, and hands in the exports.
import { diaryOf } from '../../../../src/diary/chain.ts';
import { headerFor, moveTo, snapshotOf } from '../../../../src/diary/opening.ts';
import { draftOf, nextEntry, Recorder, type Input } from '../../../../src/diary/recorder.ts';
import { fold } from '../../../../src/diary/state.ts';
import type { Diary, Stamp } from '../../../../src/diary/types.ts';
import { after } from '../../support/diaries.ts';
import type { Chance } from './chance.ts';
import type { Drill, Post } from './drill.ts';
import { scriptOf, type Act, type Habits } from './script.ts';

/** `skew` is how many seconds its clock runs ahead. */
export type Device = { skew: number };

/** A post that handed something in. `acts` are those in its export, each with the device that recorded it. */
export type Handed = { post: Post; acts: Map<Act, Device>; complete: boolean };

export type Recording = { drill: Drill; handed: Handed[]; diaries: Diary[]; slowestReaction: number };

const CLOSE: Input = { kind: 'close', openSteps: [] };

function deviceFor({ calls }: Drill, chance: Chance): Device {
  // A clock that is wrong by just the gap between two calls is the hardest to tell from a missed call.
  const gap = calls.length > 1 ? calls[1] - calls[0] : 0;
  const usual = chance.pick([0, 0, chance.between(-290, 290), chance.between(-290, 290), gap, -gap]);
  return { skew: chance.odds(0.03) ? chance.pick([3600, -3600, 86_400]) : usual };
}

function openDiary({ plan }: Drill, role: string, id: string, now: Stamp): Recorder {
  const event = { id: 'simulata', name: 'Simulata', shared: true };
  return new Recorder(headerFor(plan, role, { id, mode: 'esercitazione', event }), `Operatore ${role}`, now);
}

/** No debrief can know of a correction still to come, so an early export never splits a mistake from its repair. */
function earlyExportTime(acts: Act[], wanted: number): number {
  return acts.reduceRight(
    (time, act) => (act.repairs && act.repairs.at <= time && time < act.at ? act.repairs.at - 1 : time),
    wanted,
  );
}

function play(
  drill: Drill,
  post: Post,
  habits: Habits,
  chance: Chance,
): { handed: Handed; diaries: Diary[] } {
  const script = scriptOf(drill, post, habits, chance);
  const exportedAt = habits.exportsEarly
    ? earlyExportTime(script, chance.between(25, drill.end - 1))
    : Infinity;
  let takeoverAt = chance.odds(0.25) ? chance.between(31, 400) + 0.5 : Infinity;
  let device = deviceFor(drill, chance);
  const read = (seconds: number): Stamp => after(Math.floor(seconds) + device.skew);
  const recorder = openDiary(drill, post.role, `diario-${drill.posts.indexOf(post)}`, read(0));
  const [acts, seqs, diaries] = [new Map<Act, Device>(), new Map<Act, number>(), [] as Diary[]];
  for (const act of script.filter(({ at }) => at <= exportedAt)) {
    if (act.at > takeoverAt) {
      // The relieved device hands in its export too, or closes its own copy first and makes a branch.
      const { entries } = recorder.diary;
      const closing = nextEntry(fold(entries), draftOf(CLOSE, 'Smontante', read(takeoverAt)))!;
      diaries.push(...chance.pick([[], [diaryOf(entries)], [diaryOf([...entries, closing])]]));
      device = deviceFor(drill, chance);
      recorder.add(
        { kind: 'handover', from: 'Uno', to: 'Due', openSteps: [], faults: '', fromKey: 'a' },
        read(takeoverAt),
      );
      takeoverAt = Infinity;
    }
    const entry = recorder.add(
      act.input({ state: recorder.state, read, seqOf: (each) => seqs.get(each)! }),
      read(act.at),
    );
    if (!entry) throw new Error(`The diary of ${post.role} ignored an entry at ${act.at} s`);
    seqs.set(act, entry.seq);
    acts.set(act, device);
  }
  return { handed: { post, acts, complete: !habits.exportsEarly }, diaries: [...diaries, recorder.diary] };
}

/** Someone opens another post's checklist, ticks a step, and closes it as a mistake. */
function wrongRoleDiary(drill: Drill, chance: Chance): Diary {
  const { role, phase, steps } = chance.pick(drill.posts).stays[0].list;
  const recorder = openDiary(drill, role, 'diario-sbagliato', after(0));
  recorder.add(moveTo(snapshotOf(drill.plan, role, phase, drill.variant)!), after(1));
  recorder.add({ kind: 'step', phase, step: steps[0].id, status: 'done' }, after(2));
  recorder.add({ kind: 'close', openSteps: [], mistaken: true }, after(200));
  return recorder.diary;
}

export function record(drill: Drill, format: 1 | 2, chance: Chance): Recording {
  // Calls that no one diary shows leave no trace, so one post hears them all and hands in everything.
  const witness = chance.pick(drill.posts);
  const slowestReaction = chance.odds(0.2) ? 2 : 0;
  const played = drill.posts
    .filter((post) => post === witness || post.hasTwin || !chance.odds(0.12))
    .map((post) => {
      const hearsAll = post === witness;
      return play(
        drill,
        post,
        { format, hearsAll, exportsEarly: !hearsAll && chance.odds(0.15), slowestReaction },
        chance,
      );
    });
  const diaries = played.flatMap((each) => each.diaries);
  if (format === 2 && chance.odds(0.2)) diaries.push(wrongRoleDiary(drill, chance));
  return {
    drill,
    handed: played.map(({ handed }) => handed),
    diaries: chance.shuffle(diaries),
    slowestReaction,
  };
}
