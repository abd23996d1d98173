import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatDms } from '../../../../geo/format.ts';
import { centreOf } from '../../../../geo/measure.ts';
import type { Geometry } from '../../../../geo/types.ts';
import { fieldText, type Register } from '../../../../tools/search-register/fold.ts';
import { sizeText } from '../../../../tools/search-register/map/size-text.ts';
import type { MapFeature } from '../../../../tools/search-register/map/types.ts';
import { standingText } from '../../../../tools/search-register/mission-standing.ts';
import { missionTone } from '../Missions.tsx';

type OnSelect = (id: string) => void;
type RowProps = {
  id: string;
  name: string;
  state?: string;
  tone?: string;
  words?: string;
  geometry?: Geometry;
  onSelect: OnSelect;
};

const measured = new WeakMap<Geometry, { size: string; place: string }>();

function measuresOf(geometry: Geometry): { size: string; place: string } {
  if (!measured.has(geometry))
    measured.set(geometry, { size: sizeText(geometry), place: formatDms(centreOf(geometry)) });
  return measured.get(geometry)!;
}

function Row({ id, name, state, tone, words, geometry, onSelect }: RowProps): JSX.Element {
  const { size, place } = geometry ? measuresOf(geometry) : { size: '', place: 'Non è sulla mappa' };
  return (
    <li>
      <button type="button" class="map-row" data-feature={id} onClick={() => onSelect(id)}>
        <strong>{name}</strong> {state && <span class={`chip tone-${tone}`}>{state}</span>}{' '}
        {[size, words !== name && words].filter(Boolean).join(' · ')} <span class="hint">{place}</span>
      </button>
    </li>
  );
}

/** A day's tracks are measured only once their list is opened. */
function Day({
  group,
  features,
  onSelect,
}: {
  group: string;
  features: MapFeature[];
  onSelect: OnSelect;
}): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{group}</summary>
      <ul class="map-rows">
        {open &&
          features.map(({ id, name, layer, geometry }) => (
            <Row key={id} {...{ id, name, geometry, onSelect }} words={layer} />
          ))}
      </ul>
    </details>
  );
}

type Props = { register: Register; features: MapFeature[]; onSelect: OnSelect };

/** All that the map shows, for the keyboard and the screen reader, and the missions that have no shape yet. */
export function FeatureList({ register: { objects, missions }, features, onSelect }: Props): JSX.Element {
  const tracks = features.filter(({ kind }) => kind === 'track');
  return (
    <>
      {objects.length > 0 && <h3>Luoghi e aree</h3>}
      <ul class="map-rows">
        {objects.map((each) => (
          <Row
            key={each.id}
            id={each.id}
            name={each.name}
            words={fieldText(each, 'descrizione')}
            geometry={each.shape}
            onSelect={onSelect}
          />
        ))}
      </ul>
      <h3>Missioni</h3>
      {missions.length === 0 && <p class="muted">Ancora nessuna.</p>}
      <ul class="map-rows">
        {missions.toReversed().map((each) => (
          <Row
            key={each.id}
            id={each.id}
            name={each.name}
            state={standingText(each)}
            tone={missionTone(each)}
            words={fieldText(each, 'descrizione')}
            geometry={each.shape}
            onSelect={onSelect}
          />
        ))}
      </ul>
      {tracks.length > 0 && <h3>Tracce e waypoint</h3>}
      {[...new Set(tracks.map(({ group }) => group))].map((group) => (
        <Day
          key={group}
          group={group}
          features={tracks.filter((each) => each.group === group)}
          onSelect={onSelect}
        />
      ))}
    </>
  );
}
