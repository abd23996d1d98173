// What a waypoint or a gap can become.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { simplifyShape } from '../../../../geo/shapes.ts';
import type { Point, Polygon, Shape, Waypoint } from '../../../../geo/types.ts';
import { FIELDS } from '../../../../tools/search-register/fields.ts';
import {
  fieldText,
  type Mission,
  type Register,
  type TrackRecord,
} from '../../../../tools/search-register/fold.ts';
import { placeObject } from '../../../../tools/search-register/map/commands.ts';
import { farFromTheRest } from '../../../../tools/search-register/map/far.ts';
import { searchMapOf } from '../../../../tools/search-register/map/features.ts';
import { OBJECT_TYPES } from '../../../../tools/search-register/map/object-types.ts';
import { describeShape, MAX_POSITIONS } from '../../../../tools/search-register/map/shape-values.ts';
import { addMission } from '../../../../tools/search-register/missions.ts';
import type { Task } from '../Task.tsx';

const MISSION_FIELDS = FIELDS.mission.filter(({ id }) => id === 'ambiente' || id === 'descrizione');

function Where({ shape, register }: { shape: Shape; register: Register }): JSX.Element {
  const searchMap = useMemo(() => searchMapOf(register), [register]);
  const question = farFromTheRest(searchMap, shape);
  return (
    <>
      <p>{describeShape(shape)}</p>
      {question && <p class="notice tone-warning">{question}</p>}
    </>
  );
}

const pointOf = ({ position }: Waypoint): Point => ({ type: 'Point', coordinates: position });
/** Without the waypoint's name, which may be someone's. */
const origin = ({ sortie }: TrackRecord): string => `Waypoint di ${sortie.team.name}`;

export const waypointUpnTask = (track: TrackRecord, waypoint: Waypoint): Task => ({
  name: `waypoint-upn:${track.id}:${waypoint.position.join()}`,
  title: 'Nuovo UPN da un waypoint',
  preset: { descrizione: origin(track) },
  body: (_, register) => <Where shape={pointOf(waypoint)} register={register} />,
  fields: OBJECT_TYPES.UPN.fields,
  command: (typed) => placeObject('UPN', pointOf(waypoint), typed),
});

export const waypointMissionTask = (track: TrackRecord, waypoint: Waypoint): Task => ({
  name: `waypoint-mission:${track.id}:${waypoint.position.join()}`,
  title: 'Nuovo punto da battere',
  preset: { ambiente: 'Terra', descrizione: origin(track) },
  body: (_, register) => <Where shape={pointOf(waypoint)} register={register} />,
  fields: MISSION_FIELDS,
  command: (typed) => addMission(typed, pointOf(waypoint)),
});

export function gapTask(mission: Mission, gap: Polygon): Task {
  // The body is drawn again at each keystroke.
  let simplified: Shape | undefined;
  const shape = (): Shape => (simplified ??= simplifyShape(gap, MAX_POSITIONS));
  return {
    name: `gap:${mission.id}`,
    title: `Nuova zona da un vuoto di ${mission.name}`,
    preset: {
      ambiente: fieldText(mission, 'ambiente'),
      descrizione: `Parte di ${mission.name} senza traccia`,
    },
    body: () => <p>{describeShape(shape())}</p>,
    fields: MISSION_FIELDS,
    command: (typed) => addMission(typed, shape()),
  };
}
