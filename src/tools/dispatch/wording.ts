import { counted } from '../../base/counted.ts';
import { formatDuration } from '../../base/time.ts';
import { headcountOf } from './choice/allocate.ts';
import type { Departure } from './choice/types.ts';
import type { Member, Vehicle } from './roster/types.ts';

export const teamCount = (count: number): string => counted(count, 'squadra', 'squadre');
export const peopleCount = (count: number): string => counted(count, 'persona', 'persone');
export const totalOf = (teams: Departure[]): string =>
  `${teamCount(teams.length)}, ${peopleCount(headcountOf(teams))}`;
export const travelTime = (minutes: number): string =>
  minutes === 0 ? '0 min' : formatDuration(minutes * 60);

export const scenarioTitle = (id: number, name: string): string =>
  `Scenario ${id}${name.trim() && `: ${name.trim()}`}`;

export const memberText = ({ rank, name, skill }: Member): string =>
  [rank, name, skill && `(${skill})`].filter(Boolean).join(' ');

export const vehicleText = ({ type, plate }: Vehicle): string =>
  [type, plate && `targa ${plate}`].filter(Boolean).join(', ');
