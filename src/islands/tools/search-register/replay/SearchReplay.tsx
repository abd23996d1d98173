import { useStore } from '@nanostores/preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { formatStamp } from '../../../../base/time.ts';
import { alignedState } from '../../../../debrief/view/aligned-state.ts';
import { positionsOf } from '../../../../geo/measure.ts';
import type { Geometry, Position, UtmZone } from '../../../../geo/types.ts';
import searchReplayStyles from '../../../../styles/search-replay.css?inline';
import { adoptStyles } from '../../../shared/adoptStyles.ts';
import { registerOf, type Register } from '../../../../tools/search-register/fold.ts';
import { searchMapAt, searchMapOf } from '../../../../tools/search-register/map/features.ts';
import { SYMBOLS } from '../../../../tools/search-register/map/symbols.ts';
import { searchEvents } from '../../../../tools/search-register/replay.ts';
import { $moment } from '../../../debrief/moment.ts';
import type { SectionProps } from '../../../debrief/tools.ts';
import { BaseMapDialog } from '../../../map/base/BaseMapDialog.tsx';
import { BaseMapNote } from '../../../map/base/BaseMapNote.tsx';
import { useBaseMap } from '../../../map/base/useBaseMap.ts';
import { MapView } from '../../../map/MapView.tsx';
import { Player } from './Player.tsx';
import { Situation } from './Situation.tsx';

adoptStyles(searchReplayStyles);

const LEGEND_ORDER = Object.values(SYMBOLS);

/** The whole search's ground, so that the view stays still while things appear on it. */
type Stage = { zone: UtmZone; geometries: Geometry[]; extent: [Position, Position] };

function stageOf(register: Register): Stage | undefined {
  const { zone, features } = searchMapOf(register);
  // The person's home may be far away, and a track may hold the drive there.
  const planned = features.filter(({ kind, symbol }) => kind !== 'track' && symbol !== 'ABITAZIONE');
  const geometries = (planned.length > 0 ? planned : features).map(({ geometry }) => geometry);
  const positions = geometries.flatMap(positionsOf);
  const corner = (pick: (a: number, b: number) => number): Position =>
    positions.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return zone && positions.length > 0
    ? { zone, geometries, extent: [corner(Math.min), corner(Math.max)] }
    : undefined;
}

function Replay({
  debrief,
  register,
  stage,
}: SectionProps & { register: Register; stage: Stage }): JSX.Element {
  const events = useMemo(() => searchEvents(register), [register]);
  const stops = useMemo(() => events.map(({ time }) => time.at), [events]);
  const span = { from: stops[0]!, to: stops.at(-1)! };
  const at = useStore($moment) ?? span.to;
  const features = useMemo(
    () =>
      searchMapAt(register, at).features.map((feature) => ({ ...feature, symbol: SYMBOLS[feature.symbol] })),
    [register, at],
  );
  const base = useBaseMap(stage.zone);
  const [choosingBase, setChoosingBase] = useState(false);
  const now = debrief.stamp(at);
  return (
    <>
      <Player
        span={span}
        at={at}
        shown={formatStamp(now)}
        stops={stops}
        onMoment={(moment) => $moment.set(moment)}
      />
      <div class="search-replay">
        <MapView
          zone={stage.zone}
          extent={stage.extent}
          features={features}
          baseLayers={base.layers}
          legendOrder={LEGEND_ORDER}
        />
        <Situation register={register} events={events} now={now} />
      </div>
      <div class="search-replay-foot">
        <div>
          <BaseMapNote base={base} geometries={stage.geometries} />
          <p class="hint">
            Le ore del registro sono allineate come nella cronologia. Le tracce, semplificate, seguono l'ora
            del GPS.
          </p>
        </div>
        <button type="button" class="button no-print" onClick={() => setChoosingBase(true)}>
          Carta di base
        </button>
      </div>
      {choosingBase && <BaseMapDialog onClose={() => setChoosingBase(false)} />}
    </>
  );
}

export function SearchReplay(props: SectionProps): JSX.Element {
  const { debrief, log, form } = props;
  const register = useMemo(() => registerOf(alignedState(log, debrief.rowOf), form), [debrief, log, form]);
  const stage = useMemo(() => stageOf(register), [register]);
  if (!stage) return <p>Sulla mappa non resta nulla: ciò che vi era disegnato è stato ritirato.</p>;
  return <Replay {...props} register={register} stage={stage} />;
}
