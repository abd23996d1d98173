// The thing that is selected: what is known of it, and what can be done to it.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { centreOf } from '../../../../geo/measure.ts';
import type { Geometry, Shape, UtmZone } from '../../../../geo/types.ts';
import type { MapObject, Mission } from '../../../../tools/search-register/fold.ts';
import {
  areasLeftBehind,
  possibleCentres,
  whyNotRedrawn,
  whyNotSplit,
} from '../../../../tools/search-register/map/commands.ts';
import { OBJECT_TYPES } from '../../../../tools/search-register/map/object-types.ts';
import { sizeText } from '../../../../tools/search-register/map/size-text.ts';
import { SYMBOLS } from '../../../../tools/search-register/map/symbols.ts';
import type { MapFeature } from '../../../../tools/search-register/map/types.ts';
import { Facts } from '../../../forms/Facts.tsx';
import type { Highlight } from '../../../map/types.ts';
import { ErrorText } from '../../../shared/fields.tsx';
import { MissionCard } from '../Missions.tsx';
import { TaskButton, type TabProps } from '../Task.tsx';
import { withdrawTask } from '../tasks.tsx';
import { MissionTracks } from '../tracks/MissionTracks.tsx';
import { TrackDialog } from '../tracks/TrackDialog.tsx';
import { PositionText } from './Coordinates.tsx';
import { reshapeJob, splitJob, type Job } from './jobs.ts';
import { objectTask, searchAreaTask } from './tasks.tsx';

type Props = {
  tab: TabProps;
  id: string;
  /** Absent for a mission with no shape. */
  feature?: MapFeature;
  zone: UtmZone;
  draw: (job: Job, from?: Shape) => void;
  onSelect: (id: string) => void;
  onOverlay: (overlay: Highlight[]) => void;
};

function Place({ geometry, zone }: { geometry: Geometry; zone: UtmZone }): JSX.Element {
  const size = sizeText(geometry);
  return (
    <p class="map-place">
      {size && (
        <>
          <strong>{size}</strong>, con il centro a{' '}
        </>
      )}
      <PositionText position={centreOf(geometry)} zone={zone} />
    </p>
  );
}

function SelectedMission({ tab, mission, zone, draw, onOverlay }: Props & { mission: Mission }): JSX.Element {
  const { shape } = mission;
  // The reason is given before the drawing is begun, and not after it.
  const [asked, setAsked] = useState<(mission: Mission) => string | undefined>();
  const drawUnless =
    (obstacle: (mission: Mission) => string | undefined, job: Job, from?: Shape) => (): void =>
      obstacle(mission) ? setAsked(() => obstacle) : draw(job, from);
  const reshape = reshapeJob(mission);
  const buttons = tab.start && (
    <div class="actions">
      <button
        type="button"
        class={shape ? 'button' : 'button toned'}
        onClick={drawUnless(whyNotRedrawn, reshape, shape)}
      >
        {reshape.title}
      </button>
      {shape && shape.type !== 'Point' && (
        <button type="button" class="button" onClick={drawUnless(whyNotSplit, splitJob(mission))}>
          Dividi {mission.name}
        </button>
      )}
    </div>
  );
  return (
    <>
      {!shape && buttons}
      <ul class="stack">
        <MissionCard tab={tab} mission={mission} />
      </ul>
      {shape && buttons}
      <ErrorText>{asked?.(mission)}</ErrorText>
      {shape && <Place geometry={shape} zone={zone} />}
      <MissionTracks {...tab} mission={mission} onOverlay={onOverlay} />
    </>
  );
}

function ObjectActions({
  tab: { start, register },
  object,
  draw,
}: Props & { object: MapObject }): JSX.Element | null {
  if (!start) return null;
  const isCircle = object.type === 'AREA_RICERCA';
  const reshape = reshapeJob(object);
  return (
    <div class="actions">
      {areasLeftBehind(register, object).map((area) => (
        <TaskButton start={start} task={objectTask(area)} tone="toned">
          Porta qui anche {area.name}
        </TaskButton>
      ))}
      {possibleCentres(register).includes(object) && (
        <TaskButton start={start} task={searchAreaTask(register, object)}>
          Area di ricerca da qui
        </TaskButton>
      )}
      {!isCircle && (
        <button type="button" class="button" onClick={() => draw(reshape, object.shape)}>
          {reshape.title}
        </button>
      )}
      {OBJECT_TYPES[object.type].fields.length > 0 && (
        <TaskButton start={start} task={objectTask(object)}>
          {isCircle ? 'Correggi il raggio' : 'Correggi i dati'}
        </TaskButton>
      )}
      <TaskButton start={start} task={withdrawTask(object)} tone="danger">
        Annulla «{object.name}»
      </TaskButton>
    </div>
  );
}

function TrackActions({ tab, id, onSelect }: Props): JSX.Element | null {
  const [isOpen, setOpen] = useState(false);
  // A waypoint's id is its track's, with its place in the file after it.
  const track = tab.register.tracks.find((each) => id.startsWith(each.id));
  if (!track) return null;
  const { mission } = track.sortie;
  return (
    <div class="actions">
      <button type="button" class="button" onClick={() => setOpen(true)}>
        File e waypoint
      </button>
      {mission && (
        <button type="button" class="button" onClick={() => onSelect(mission.id)}>
          Vai a {mission.name}
        </button>
      )}
      {isOpen && <TrackDialog tab={tab} track={track} onClose={() => setOpen(false)} />}
    </div>
  );
}

export function Selection(props: Props): JSX.Element {
  const { tab, id, feature, zone } = props;
  const mission = tab.register.missions.find((each) => each.id === id);
  if (mission) return <SelectedMission {...props} mission={mission} />;
  const object = tab.register.objects.find((each) => each.id === id);
  return (
    <>
      <h3>{feature?.name ?? object?.name}</h3>
      {feature && (
        <p class="hint">
          {SYMBOLS[feature.symbol].legend} · DS {feature.datasheet}
        </p>
      )}
      {feature ? (
        <Place geometry={feature.geometry} zone={zone} />
      ) : (
        <p>Questa copia del diario non ha la sua posizione.</p>
      )}
      {feature && (object ? <ObjectActions {...props} object={object} /> : <TrackActions {...props} />)}
      {feature && <Facts rows={Object.entries(feature.attributes)} />}
    </>
  );
}
