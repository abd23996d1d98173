import type { Invitation } from '../diary/invitation.ts';
import { readLocal, writeLocal } from './local.ts';

/** After this a forgotten drill lapses, so that next month's diaries do not take its id. */
export const JOINED_HOURS = 48;

export function joinedDrill(): Invitation | undefined {
  const joined = readLocal<Invitation & { at: number }>('drill');
  return joined && Date.now() - joined.at < JOINED_HOURS * 3_600_000 ? joined : undefined;
}

export const joinDrill = (invitation: Invitation): void =>
  writeLocal('drill', { ...invitation, at: Date.now() });
export const leaveDrill = (): void => writeLocal('drill', undefined);
