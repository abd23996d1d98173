// Splits each diary into the devices that wrote it, and finds the "ora zero" calls that each one heard.
import { isRetracted, timeOf } from '../../diary/state.ts';
import type { Entry, Stamp } from '../../diary/types.ts';
import type { Clock, Log } from '../types.ts';
import { isTypedToTheMinute } from './declared-times.ts';

/** People answer one radio call within this of each other. Two taps this close are one call. */
export const REACTION_MILLISECONDS = 5000;

/** An "ora zero" entry, at the device's own time. */
export type Tap = Stamp & { typedToTheMinute: boolean };

export type Device = {
  clock: Clock;
  taps: Tap[];
  /** How many calls its diary heard on earlier devices, and on all of them. */
  callsBefore: number;
  callsInDiary: number;
};

export type Devices = { devices: Device[]; clockOf: (log: Log, entry: Entry) => Clock };

const startsDevice = (entry: Entry): boolean => entry.kind === 'handover' && !!entry.fromKey;

function entriesByDevice({ state }: Log): Entry[][] {
  const stretches: Entry[][] = [];
  for (const entry of state.entries) {
    if (stretches.length === 0 || startsDevice(entry)) stretches.push([]);
    stretches.at(-1)!.push(entry);
  }
  return stretches;
}

function tapsOf({ state, overruled }: Log, entries: Entry[]): Tap[] {
  return entries
    .filter((entry) => entry.kind === 'zero' && !isRetracted(state, entry) && !overruled.has(entry))
    .map((entry): Tap => {
      const { at, offset } = timeOf(state, entry);
      return { at, offset, typedToTheMinute: isTypedToTheMinute(state, entry) };
    })
    .sort((a, b) => a.at - b.at)
    .filter((tap, index, all) => index === 0 || tap.at - all[index - 1]!.at > REACTION_MILLISECONDS);
}

const wasSetBack = (entries: Entry[]): boolean =>
  entries.some((entry, index) => index > 0 && entry.at < entries[index - 1]!.at - REACTION_MILLISECONDS);

export function devicesOf(logs: Log[]): Devices {
  const byKey = new Map<string, Device>();
  const clocks = new Map<Log, Map<Entry, Clock>>();
  for (const log of logs) {
    const stretches = entriesByDevice(log).map((entries) => ({ entries, taps: tapsOf(log, entries) }));
    const callsInDiary = stretches.reduce((sum, { taps }) => sum + taps.length, 0);
    const own = new Map<Entry, Clock>();
    let callsBefore = 0;
    for (const [index, { entries, taps }] of stretches.entries()) {
      // Keyed by the device's first entry: branches share it, and a later export keeps its offset.
      const key = log.unverified ? `${log.source.sha256}/${own.size}` : entries[0]!.hash;
      const label = index > 0 ? `${log.label}, dispositivo ${index + 1}` : log.label;
      const known = byKey.get(key);
      const clock: Clock = known?.clock ?? { key, log, label, offset: 0, basis: 'none', candidates: [] };
      // Of two branches, the one in which the device heard more calls speaks for it.
      if (!known || (taps.length - known.taps.length || callsInDiary - known.callsInDiary) > 0)
        byKey.set(key, { clock, taps, callsBefore, callsInDiary });
      if (wasSetBack(entries)) clock.setBack = true;
      for (const entry of entries) own.set(entry, clock);
      callsBefore += taps.length;
    }
    clocks.set(log, own);
  }
  return { devices: [...byKey.values()], clockOf: (log, entry) => clocks.get(log)!.get(entry)! };
}
