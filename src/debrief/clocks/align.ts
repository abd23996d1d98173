// Lines up the devices' clocks. The diaries are never changed: an offset lives beside them.
import { isRetracted, timeOf } from '../../diary/state.ts';
import type { Entry, Stamp } from '../../diary/types.ts';
import type { Choices, Clock, Log } from '../types.ts';

/** Past this, a gap between two "ora zero" is more likely two different calls than a wrong clock. */
export const DOUBTFUL_SECONDS = 600;

export type Clocks = {
  clocks: Clock[];
  clockOf: (log: Log, entry: Entry) => Clock;
  /** An instant in the debrief's one time zone, which follows the reference post through a change of hour. */
  stamp: (at: number) => Stamp;
};

const startsDevice = (entry: Entry, index: number): boolean =>
  index === 0 || (entry.kind === 'handover' && !!entry.fromKey);

/** The clock in the middle, so that one wrong clock does not move everyone. Ties go to the plan's first role. */
function middle(clocks: Clock[]): Clock | undefined {
  const times = clocks.map(({ zero }) => zero!.at).sort((a, b) => a - b);
  const middles = [times[Math.floor((times.length - 1) / 2)], times[Math.floor(times.length / 2)]];
  return clocks.find(({ zero }) => middles.includes(zero!.at));
}

/** The last call of each, unless one of the two missed a later call: then the nearest pair. */
function pairZeros(own: Stamp[], reference: Stamp[]): [Stamp, Stamp] {
  const gap = ([a, b]: [Stamp, Stamp]): number => Math.abs(a.at - b.at);
  const last: [Stamp, Stamp] = [own.at(-1)!, reference.at(-1)!];
  if (gap(last) <= DOUBTFUL_SECONDS * 1000 || own.length === reference.length) return last;
  const pairs = [
    ...own.map((each): [Stamp, Stamp] => [each, last[1]]),
    ...reference.map((each): [Stamp, Stamp] => [last[0], each]),
  ];
  return pairs.reduce((best, pair) => (gap(pair) < gap(best) ? pair : best));
}

function zoneOf(log: Log | undefined): Clocks['stamp'] {
  const changes = log?.state.entries.filter((entry, at, all) => entry.offset !== all[at - 1]?.offset) ?? [];
  return (at) => ({ at, offset: (changes.findLast((entry) => entry.at <= at) ?? changes[0])?.offset ?? 0 });
}

export function alignClocks(logs: Log[], choices: Choices): Clocks {
  const byKey = new Map<string, Clock>();
  const zeros = new Map<Clock, Map<string, Stamp>>();
  const byEntry = new Map<Log, Map<Entry, Clock>>();
  for (const log of logs) {
    const own = new Map<Entry, Clock>();
    let [clock, devices] = [undefined as unknown as Clock, 0];
    for (const [index, entry] of log.state.entries.entries()) {
      if (startsDevice(entry, index)) {
        // Keyed by the device's first entry: branches share it, and a later export keeps its offset.
        const key = log.unverified ? `${log.source.sha256}/${index}` : entry.hash;
        const label = ++devices > 1 ? `${log.label}, dispositivo ${devices}` : log.label;
        clock = byKey.get(key) ?? { key, log, label, offset: 0, basis: 'none' };
        byKey.set(key, clock);
      }
      own.set(entry, clock);
      if (entry.kind !== 'zero' || isRetracted(log.state, entry)) continue;
      clock.zero = timeOf(log.state, entry);
      zeros.set(clock, (zeros.get(clock) ?? new Map()).set(entry.hash, clock.zero));
    }
    byEntry.set(log, own);
  }

  const clocks = [...byKey.values()];
  const candidates = clocks.filter(({ zero, log }) => zero && !log.unverified);
  const reference = candidates.find(({ key }) => key === choices.reference) ?? middle(candidates);
  const zerosOf = (clock: Clock): Stamp[] => [...zeros.get(clock)!.values()];
  // Correcting the reference by hand carries along every clock that is lined up with it.
  const base = (reference && choices.offsets?.[reference.key]) ?? 0;
  for (const clock of clocks) {
    const manual = choices.offsets?.[clock.key];
    if (manual !== undefined) Object.assign(clock, { offset: manual, basis: 'manual' });
    else if (clock === reference) clock.basis = 'reference';
    else if (reference && clock.zero) {
      const [own, other] = pairZeros(zerosOf(clock), zerosOf(reference));
      Object.assign(clock, {
        zero: own,
        offset: base + Math.round((other.at - own.at) / 1000),
        basis: 'zero',
      });
    }
  }
  return {
    clocks,
    clockOf: (log, entry) => byEntry.get(log)!.get(entry)!,
    stamp: zoneOf(reference?.log ?? logs[0]),
  };
}
