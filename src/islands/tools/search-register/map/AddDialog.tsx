import type { JSX } from 'preact';
import type { Shape } from '../../../../geo/types.ts';
import type { Register } from '../../../../tools/search-register/fold.ts';
import { possibleCentres } from '../../../../tools/search-register/map/commands.ts';
import { OBJECT_TYPES, type ObjectType } from '../../../../tools/search-register/map/object-types.ts';
import { MISSION_KINDS } from '../../../../tools/search-register/map/shape-values.ts';
import { Dialog } from '../../../shared/Dialog.tsx';
import { missionJob, objectJob, type Job } from './jobs.ts';

type Props = { register: Register; onJob: (job: Job) => void; onSearchArea: () => void; onClose: () => void };

/** The missions come last, under the thumb, since they are drawn most often. */
export function AddDialog({ register, onJob, onSearchArea, onClose }: Props): JSX.Element {
  const hasCentre = possibleCentres(register).length > 0;
  return (
    <Dialog title="Aggiungi alla mappa" onClose={onClose}>
      <div class="map-choices" role="group" aria-label="Luoghi e aree">
        {(Object.keys(OBJECT_TYPES) as ObjectType[]).map((type) => {
          const isCircle = type === 'AREA_RICERCA';
          return (
            <button
              type="button"
              class="button"
              disabled={isCircle && !hasCentre}
              onClick={isCircle ? onSearchArea : () => onJob(objectJob(type))}
            >
              {OBJECT_TYPES[type].title}
              {isCircle && !hasCentre && ' (dopo PUA, UPN o PCA)'}
            </button>
          );
        })}
      </div>
      <h3>Missione da battere</h3>
      <div class="map-choices map-missions">
        {(Object.keys(MISSION_KINDS) as Shape['type'][]).map((type) => (
          <button type="button" class="button toned" onClick={() => onJob(missionJob(type))}>
            {MISSION_KINDS[type]}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
