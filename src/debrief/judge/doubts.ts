// When a result cannot be taken at face value.
import { isTypedToTheMinute, timeDeclaredIn } from '../clocks/declared-times.ts';
import { postOf } from '../files/branches.ts';
import type { Clock, Doubt, Log, Row, RowOf } from '../types.ts';
import { secondsBetween } from './timeline.ts';

/** Each doubt once, without the conditions that did not hold. */
export const doubtsAmong = (...doubts: (Doubt | false | undefined)[]): Doubt[] => [
  ...new Set(doubts.filter((doubt) => !!doubt) as Doubt[]),
];

export const isUncertain = ({ doubts }: { doubts: Doubt[] }): boolean => doubts.length > 0;

export const clockDoubts = ({ doubt, setBack }: Clock): Doubt[] =>
  doubtsAmong(doubt, setBack && 'clock-set-back');

/** Its "ora zero" leaves a question that the director can settle, by setting the offset. */
export const needsDirector = ({ doubt }: Clock): boolean => !!doubt && doubt !== 'no-zero';

/** Two times of one device need no alignment. */
const doubtsBetweenClocks = (a: Clock, b: Clock): Doubt[] =>
  doubtsAmong(a !== b && a.doubt, a !== b && b.doubt, (a.setBack || b.setBack) && 'clock-set-back');

function doubtsOfTypedTime({ log, entry, clock }: Row, rowOf: RowOf): Doubt[] {
  const typedIn = timeDeclaredIn(log.state, entry);
  if (!typedIn) return [];
  // A relief who corrects a time may have read it off either device.
  const other = rowOf(log, typedIn).clock;
  return doubtsAmong(
    isTypedToTheMinute(log.state, entry) && 'typed-to-the-minute',
    (other.offset !== clock.offset || doubtsBetweenClocks(clock, other).length > 0) &&
      other !== clock &&
      'typed-on-other-device',
  );
}

/** Why the time between two rows may not be the true one. */
export const doubtsBetween = (a: Row, b: Row, rowOf: RowOf): Doubt[] =>
  doubtsAmong(
    ...doubtsBetweenClocks(a.clock, b.clock),
    ...doubtsOfTypedTime(a, rowOf),
    ...doubtsOfTypedTime(b, rowOf),
    ...[a, b].flatMap(({ rivals = [], ...row }) =>
      rivals.flatMap((rival) => doubtsBetween(row, rival, rowOf)),
    ),
  );

/** What an open diary lacks may have been recorded after it was exported. */
export const doubtIfOpen = (logs: Log[]): Doubt | false =>
  logs.some(({ state }) => !state.closed) && 'diary-open';

export const doubtIfMaybeOtherEvent = (...logs: Log[]): Doubt | false =>
  new Set(logs.map(postOf)).size > 1 && logs.some((log) => log.maybeOtherEvent) && 'maybe-other-event';

/** Why a hand-off or a milestone may not have taken the time between its two ticks. */
export const doubtsOfTiming = (start: Row, end: Row, rowOf: RowOf): Doubt[] =>
  doubtsAmong(
    ...doubtsBetween(start, end, rowOf),
    secondsBetween(start, end) < 0 && 'backwards',
    doubtIfMaybeOtherEvent(start.log, end.log),
  );
