// When the diaries hold all that it takes to be sure. There, a debrief may not plead uncertainty.
import { after } from '../../support/diaries.ts';
import type { Deed, Stay } from './drill.ts';
import type { Device, Handed, Recording } from './record.ts';

const callsHeard = ({ acts }: Handed, device?: Device): number =>
  [...acts].filter(([{ call }, on]) => call !== undefined && (!device || on === device)).length;

/** Its diary heard every call, it heard one itself, and some one device heard them all. */
function isAligned({ drill: { calls }, handed }: Recording, own: Handed, device: Device): boolean {
  const devices = handed.flatMap((each) => [...new Set(each.acts.values())].map((one) => ({ each, one })));
  return (
    callsHeard(own) === calls.length &&
    callsHeard(own, device) > 0 &&
    devices.some(({ each, one }) => callsHeard(each, one) === calls.length) &&
    devices.every(({ one }) => Math.abs(one.skew) < 300)
  );
}

/** Whether the times of these deeds and openings can be told, to the second, from what was handed in. */
export function canBeTimed(recording: Recording, ...moments: [Handed, Deed | Stay][]): boolean {
  const acts = moments.flatMap(([own, moment]) =>
    [...own.acts].flatMap(([act, device]) =>
      [act.deed, act.opens].includes(moment) ? [{ own, act, device }] : [],
    ),
  );
  const typedVaguely = acts.some(
    ({ act: { typed, toTheMinute, repairs }, device, own }) =>
      typed !== undefined &&
      (toTheMinute ||
        after(typed + device.skew).at % 60_000 === 0 ||
        (repairs && own.acts.get(repairs) !== device)),
  );
  return (
    moments.every(([{ complete }]) => complete) &&
    !typedVaguely &&
    (acts.every(({ device }) => device === acts[0].device) ||
      acts.every(({ own, device }) => isAligned(recording, own, device)))
  );
}
