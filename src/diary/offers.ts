// Which of the device's open diaries to offer, when an operator arrives at a checklist or at the home page.
import type { Header, Stamp } from './types.ts';

type Kept = { header: Header; updated: Stamp; closed: boolean };

const HOUR_MS = 3_600_000;
/** A drill lasts a day at most. A real search goes on for days, with quiet nights. */
const UNDER_WAY_MS = { drill: 12 * HOUR_MS, real: 48 * HOUR_MS };

const isReal = ({ header }: Kept): boolean => header.mode === 'reale';

/** Whether an open diary was written in so lately that its event is probably still going on. */
const isUnderWay = (diary: Kept, now: number): boolean =>
  now - diary.updated.at < UNDER_WAY_MS[isReal(diary) ? 'real' : 'drill'];

/** The open diaries: real events before drills, then the latest first. A simulation is never offered. */
export function openDiaries<T extends Kept>(diaries: T[], now: number): { underWay: T[]; leftOpen: T[] } {
  const open = diaries
    .filter(({ closed, header }) => !closed && header.mode !== 'simulazione')
    .sort((a, b) => Number(isReal(b)) - Number(isReal(a)) || b.updated.at - a.updated.at);
  return {
    underWay: open.filter((diary) => isUnderWay(diary, now)),
    leftOpen: open.filter((diary) => !isUnderWay(diary, now)),
  };
}

export type Offer<T> = {
  /** The diary that the main button continues. With none, the main button opens a new one. */
  main?: T;
  /** A real event under way that is not the main offer. It must not be overlooked. */
  real?: T;
  /** The post's other open diaries. */
  others: T[];
};

/** What a post's checklist offers. `drillId` is the drill that the device has joined, if any. */
export function offerFor<T extends Kept>(
  diaries: T[],
  post: { plan: string; role: string },
  drillId: string | undefined,
  now: number,
): Offer<T> {
  const own = diaries.filter(({ header }) => header.plan.id === post.plan && header.role.id === post.role);
  const { underWay, leftOpen } = openDiaries(own, now);
  const open = [...underWay, ...leftOpen];
  const main = drillId ? open.find(({ header }) => header.event.id === drillId) : underWay[0];
  const real = underWay.find((diary) => diary !== main && isReal(diary));
  return { main, real, others: open.filter((diary) => diary !== main && diary !== real) };
}
