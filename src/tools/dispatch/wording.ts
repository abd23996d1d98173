import { formatDuration } from '../../base/time.ts';
import { formatNumber } from '../../base/typed-values.ts';
import type { Member, Vehicle } from './roster/types.ts';

export const teamCount = (count: number): string =>
  count === 1 ? '1 squadra' : `${formatNumber(count)} squadre`;
export const peopleCount = (count: number): string =>
  count === 1 ? '1 persona' : `${formatNumber(count)} persone`;
export const travelTime = (minutes: number): string =>
  minutes === 0 ? '0 min' : formatDuration(minutes * 60);

export const scenarioTitle = (id: number, name: string): string =>
  `Scenario ${id}${name.trim() && `: ${name.trim()}`}`;

export const memberText = ({ rank, name, skill }: Member): string =>
  [rank, name, skill && `(${skill})`].filter(Boolean).join(' ');

export const vehicleText = ({ type, plate }: Vehicle): string =>
  [type, plate && `targa ${plate}`].filter(Boolean).join(', ');
