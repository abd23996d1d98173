// Lines up the devices' clocks. The diaries are never changed: an offset lives beside them.
import type { Entry, Stamp } from '../../diary/types.ts';
import type { Choices, Clock, Doubt, Log } from '../types.ts';
import { devicesOf, type Device } from './devices.ts';
import { DOUBTFUL_SECONDS, pairCalls } from './pair-calls.ts';

export type Clocks = {
  clocks: Clock[];
  clockOf: (log: Log, entry: Entry) => Clock;
  /** An instant in the debrief's one time zone, which follows the reference post through a change of hour. */
  stamp: (at: number) => Stamp;
};

function zoneOf(log: Log | undefined): Clocks['stamp'] {
  const changes = log?.state.entries.filter((entry, at, all) => entry.offset !== all[at - 1]?.offset) ?? [];
  return (at) => ({ at, offset: (changes.findLast((entry) => entry.at <= at) ?? changes[0])?.offset ?? 0 });
}

/** What is in doubt about a device that its taps alone must line up. */
function doubtOf({ taps }: Device, shifts: number[]): Doubt | undefined {
  if (taps.length === 0) return 'no-zero';
  if (shifts.length !== 1) return 'unpaired-zero';
  if (taps.at(-1)!.typedToTheMinute) return 'typed-to-the-minute';
  // A second call, at the right gap, would prove that it is the clock that is wrong.
  return taps.length === 1 && Math.abs(shifts[0]!) > DOUBTFUL_SECONDS * 1000 ? 'large-offset' : undefined;
}

export function alignClocks(logs: Log[], choices: Choices): Clocks {
  const { devices, clockOf } = devicesOf(logs);
  const { reference, shifts } = pairCalls(devices, choices.reference);
  // Correcting the reference by hand carries along every clock that is lined up with it.
  const base = (reference && choices.offsets?.[reference.clock.key]) ?? 0;
  for (const device of devices) {
    const { clock, taps } = device;
    const fits = shifts.get(device) ?? [];
    const manual = choices.offsets?.[clock.key];
    clock.zero = taps.at(-1);
    clock.candidates = fits.map((shift) => base + Math.round(shift / 1000)).sort((a, b) => a - b);
    if (manual !== undefined) {
      [clock.offset, clock.basis] = [manual, 'manual'];
      continue;
    }
    clock.doubt = doubtOf(device, fits);
    if (fits.length === 1)
      [clock.offset, clock.basis] = [clock.candidates[0]!, device === reference ? 'reference' : 'zero'];
  }
  return {
    clocks: devices.map(({ clock }) => clock),
    clockOf,
    stamp: zoneOf(reference?.clock.log ?? logs[0]),
  };
}
