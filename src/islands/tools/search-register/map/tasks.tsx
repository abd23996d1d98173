import type { MapObject, Register } from '../../../../tools/search-register/fold.ts';
import {
  drawSearchArea,
  editObject,
  possibleCentres,
} from '../../../../tools/search-register/map/commands.ts';
import { OBJECT_TYPES } from '../../../../tools/search-register/map/object-types.ts';
import { Choices } from '../../../shared/fields.tsx';
import type { Task } from '../Task.tsx';

export const searchAreaTask = (register: Register, centre = possibleCentres(register)[0]): Task => ({
  name: `search-area:${centre?.id}`,
  title: 'Area di ricerca',
  preset: { centro: centre?.id ?? '' },
  fields: OBJECT_TYPES.AREA_RICERCA.fields,
  body: (entry, current) => (
    <Choices
      legend="Centro del cerchio"
      value={entry.value('centro')}
      onChange={(centro) => entry.set({ centro })}
      options={possibleCentres(current)}
    />
  ),
  command: (typed) => drawSearchArea(typed.centro ?? '', typed),
});

export const objectTask = (object: MapObject): Task => ({
  name: `object:${object.id}`,
  title: `Correggi ${object.name}`,
  item: object,
  fields: OBJECT_TYPES[object.type].fields,
  command: (typed) => editObject(object.id, typed),
});
