// Works out which "ora zero" call each tap answered. A tap does not say so, and a clock may be wrong by
// any amount: a post that missed the second call looks just like a slow clock that missed the first.
// The evidence is how many calls a diary heard, and the gaps between them.
import { REACTION_MILLISECONDS, type Device } from './devices.ts';

/** Past this, a gap between two "ora zero" is more likely two different calls than a wrong clock. */
export const DOUBTFUL_SECONDS = 600;
/** A clock this near to one call, and over `DOUBTFUL_SECONDS` from every other, heard that call. */
const NEAR_SECONDS = 60;
/** No drill has more. It bounds the work that a made-up file can cause. */
const MOST_CALLS = 50;

/** Devices on one time scale. A shift is the milliseconds to add to a device's times to reach it. */
type Scale = { callTimes: Map<number, number>; shifts: Map<Device, number> };

export type Pairing = {
  reference?: Device;
  /** The shifts that fit each device's taps, from the reference. A paired device has exactly one. */
  shifts: Map<Device, number[]>;
};

const agree = (a: number, b: number): boolean => Math.abs(a - b) <= REACTION_MILLISECONDS;

/** For a diary that heard every call, a tap's place in it is its call's number. */
const shiftsByNumber = ({ taps, callsBefore }: Device, { callTimes }: Scale): number[] =>
  taps.flatMap(({ at }, index) => {
    const time = callTimes.get(callsBefore + index);
    return time === undefined ? [] : [time - at];
  });

/** Gathers round `seed` the devices that share at least `least` calls with it, or with one another. */
function scaleFrom(seed: Device, numbered: Device[], least: number): Scale {
  const scale: Scale = { callTimes: new Map(), shifts: new Map() };
  const join = (device: Device, shift: number): void => {
    scale.shifts.set(device, shift);
    for (const [index, { at }] of device.taps.entries())
      if (!scale.callTimes.has(device.callsBefore + index))
        scale.callTimes.set(device.callsBefore + index, at + shift);
  };
  join(seed, 0);
  for (let size = 0; size < scale.shifts.size;) {
    size = scale.shifts.size;
    for (const device of numbered.filter((each) => !scale.shifts.has(each))) {
      const shifts = shiftsByNumber(device, scale);
      const last = shifts.at(-1)!;
      if (shifts.length >= least && shifts.every((shift) => agree(shift, last))) join(device, last);
    }
  }
  return scale;
}

/** The scale that holds the device that the director chose, or else the most devices. */
function widestScale(numbered: Device[], least: number, chosen: Device | undefined): Scale {
  const scales: Scale[] = [];
  for (const seed of numbered.toSorted((a, b) => b.taps.length - a.taps.length))
    if (!scales.some(({ shifts }) => shifts.has(seed))) scales.push(scaleFrom(seed, numbered, least));
  scales.sort((a, b) => b.shifts.size - a.shifts.size);
  return scales.find(({ shifts }) => chosen && shifts.has(chosen)) ?? scales[0]!;
}

/** Every shift that puts each of the device's taps on a call, leaving room for its diary's other taps. */
function shiftsByGaps(device: Device, { callTimes }: Scale, calls: number): number[] {
  const { taps, callsBefore, callsInDiary } = device;
  const callsAfter = callsInDiary - callsBefore - taps.length;
  const open = [...callTimes].flatMap(([number, time]) =>
    number >= callsBefore && number < calls - callsAfter ? [time] : [],
  );
  return open
    .map((time) => time - taps.at(-1)!.at)
    .filter((shift) => taps.every(({ at }) => open.some((time) => agree(time, at + shift))));
}

/** The clock in the middle, so that one wrong clock does not move everyone. Ties go to the plan's first role. */
function middleDevice(devices: Device[], { shifts }: Scale): Device {
  const sorted = [...shifts.values()].sort((a, b) => a - b);
  const middles = [sorted[Math.floor((sorted.length - 1) / 2)], sorted[Math.floor(sorted.length / 2)]];
  return devices.find((device) => shifts.has(device) && middles.includes(shifts.get(device)))!;
}

function withoutFarFetched(shifts: number[], usual: number): number[] {
  const within = (seconds: number): number[] =>
    shifts.filter((shift) => Math.abs(shift - usual) <= seconds * 1000);
  const near = within(NEAR_SECONDS);
  return near.length === 1 && within(DOUBTFUL_SECONDS).length === 1 ? near : shifts;
}

/** It takes the director to have made as many calls as the diary that heard the most. */
export function pairCalls(devices: Device[], chosenKey: string | undefined): Pairing {
  const tapped = devices.filter(({ taps }) => taps.length > 0);
  // An unverified diary is paired with the others, and has no say in how they are paired.
  const trusted = tapped.filter(({ clock }) => !clock.log.unverified);
  const calls = Math.max(0, ...trusted.map(({ callsInDiary }) => callsInDiary));
  const numbered = trusted.filter(({ callsInDiary }) => callsInDiary === calls);
  if (numbered.length === 0 || calls > MOST_CALLS) return { shifts: new Map() };
  const chosen = trusted.find(({ clock }) => clock.key === chosenKey);

  let scale = widestScale(numbered, 1, chosen);
  // Gaps that fit no calls show that there were more calls than anyone heard. One tap then proves nothing.
  const miscounted = trusted.some(
    (device) =>
      device.taps.length > 1 &&
      (scale.callTimes.size === calls || shiftsByNumber(device, scale).length > 1) &&
      shiftsByGaps(device, scale, calls).length === 0,
  );
  if (miscounted) scale = widestScale(numbered, 2, chosen);

  const middle = middleDevice(numbered, scale);
  const fitsOf = (device: Device): number[] => {
    if (scale.shifts.has(device)) return [scale.shifts.get(device)!];
    if (scale.callTimes.size < calls || (miscounted && device.taps.length === 1)) return [];
    return withoutFarFetched(shiftsByGaps(device, scale, calls), scale.shifts.get(middle)!);
  };
  const reference = chosen && fitsOf(chosen).length === 1 ? chosen : middle;
  const origin = fitsOf(reference)[0]!;
  return {
    reference,
    shifts: new Map(tapped.map((device) => [device, fitsOf(device).map((shift) => shift - origin)])),
  };
}
