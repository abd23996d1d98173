// What a drawing is for. A job is plain data, since it is kept in the draft.
import type { Typed } from '../../../../forms/check.ts';
import type { Line, Shape } from '../../../../geo/types.ts';
import type { Field } from '../../../../plan/types.ts';
import type { Command } from '../../../../tools/search-register/command.ts';
import { missionFields } from '../../../../tools/search-register/fields.ts';
import { fieldText, type MapObject, type Mission } from '../../../../tools/search-register/fold.ts';
import { placeObject, setShape, splitMission } from '../../../../tools/search-register/map/commands.ts';
import { OBJECT_TYPES, type ObjectType } from '../../../../tools/search-register/map/object-types.ts';
import { MISSION_KINDS } from '../../../../tools/search-register/map/shape-values.ts';
import { addMission } from '../../../../tools/search-register/missions.ts';

export type Job = { title: string; type: Shape['type'] } & (
  | { action: 'mission' }
  | { action: 'object'; object: ObjectType }
  | { action: 'reshape' | 'split'; target: string }
);

const MISSION_TITLES = {
  Polygon: 'Nuova zona',
  LineString: 'Nuovo percorso',
  Point: 'Nuovo punto da battere',
};

export const missionJob = (type: Shape['type']): Job => ({
  action: 'mission',
  type,
  title: MISSION_TITLES[type],
});

export function objectJob(object: ObjectType): Job {
  const { title, shape } = OBJECT_TYPES[object];
  return { action: 'object', object, type: shape, title };
}

export function reshapeJob(item: MapObject | Mission): Job {
  const types = Object.keys(MISSION_KINDS) as Shape['type'][];
  const type =
    item.shape?.type ?? types.find((each) => MISSION_KINDS[each] === fieldText(item, 'tipo')) ?? 'Point';
  const verb = !item.shape ? 'Disegna' : type === 'Point' ? 'Sposta' : 'Modifica';
  return { action: 'reshape', target: item.id, type, title: `${verb} ${item.name}` };
}

export const splitJob = ({ id, name }: Mission): Job => ({
  action: 'split',
  target: id,
  type: 'LineString',
  title: `Dividi ${name}`,
});

export const targetOf = (job: Job): string | undefined => ('target' in job ? job.target : undefined);

export function fieldsOf(job: Job): Field[] {
  if (job.action === 'object') return OBJECT_TYPES[job.object].fields;
  return job.action === 'mission'
    ? missionFields(MISSION_KINDS[job.type]).filter(({ id }) => id !== 'tipo')
    : [];
}

export function commandOf(job: Job, shape: Shape, typed: Typed): Command {
  if (job.action === 'mission') return addMission(typed, shape);
  if (job.action === 'object') return placeObject(job.object, shape, typed);
  return job.action === 'split' ? splitMission(job.target, shape as Line) : setShape(job.target, shape);
}
