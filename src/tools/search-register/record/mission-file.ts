import { MODE_NAMES } from '../../../diary/describe.ts';
import type { Mode } from '../../../diary/types.ts';
import { writeGpx, writeKmz } from '../../../geo/tracks/write.ts';
import type { Shape } from '../../../geo/types.ts';
import type { Mission } from '../fold.ts';
import { missionDescription } from '../print.ts';

export type MissionFormat = 'gpx' | 'kmz';

/** What to load on a GPS unit or a drone. */
export function missionFile(
  mission: Mission,
  shape: Shape,
  format: MissionFormat,
  mode: Mode,
): Uint8Array<ArrayBuffer> {
  const { name } = mission;
  const description = [mode !== 'reale' && MODE_NAMES[mode].toUpperCase(), missionDescription(mission)]
    .filter(Boolean)
    .join(' · ');
  const content = { shapes: [{ name, description, shape }] };
  return format === 'gpx'
    ? new TextEncoder().encode(writeGpx(name, content))
    : new Uint8Array(writeKmz(name, content));
}
