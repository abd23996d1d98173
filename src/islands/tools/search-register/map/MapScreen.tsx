import type OlMap from 'ol/Map.js';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { MODE_BANNERS, MODE_TONES } from '../../../../diary/mode.ts';
import type { Shape } from '../../../../geo/types.ts';
import { type Register } from '../../../../tools/search-register/fold.ts';
import { searchMapOf } from '../../../../tools/search-register/map/features.ts';
import { SYMBOLS } from '../../../../tools/search-register/map/symbols.ts';
import mapScreenStyles from '../../../../styles/map-screen.css?inline';
import { adoptStyles } from '../../../shared/adoptStyles.ts';
import { Stored, type FormProps } from '../../../forms/Screen.tsx';
import { BaseMapNote } from '../../../map/base/BaseMapNote.tsx';
import { MapView } from '../../../map/MapView.tsx';
import { extentOf } from '../../../map/projection.ts';
import type { Highlight } from '../../../map/types.ts';
import { reveal } from '../../../map/view.ts';
import { Dialog } from '../../../shared/Dialog.tsx';
import { settle } from '../../../shared/tapGuard.ts';
import { useDiaryState } from '../../../shared/useDiaryState.ts';
import { TaskScreen, type TabProps, type Task } from '../Task.tsx';
import { AddDialog } from './AddDialog.tsx';
import { shapeOf, startDrawing } from './drawing.ts';
import { DrawingPanel } from './DrawingPanel.tsx';
import { FeatureList } from './FeatureList.tsx';
import { objectJob, targetOf, type Job } from './jobs.ts';
import { BaseMapButton, isShown, MapTools } from './MapTools.tsx';
import { RecordScreen } from './RecordScreen.tsx';
import { Selection } from './Selection.tsx';
import { Sheet } from './Sheet.tsx';
import { searchAreaTask } from './tasks.tsx';
import { useDrawing } from './useDrawing.ts';
import { usePlace } from './usePlace.ts';

adoptStyles(mapScreenStyles);

const LEGEND_ORDER = Object.values(SYMBOLS);

function NoPlace({ onStart }: { onStart?: () => void }): JSX.Element {
  return (
    <div class="map-empty">
      <h3>La mappa è ancora vuota</h3>
      {onStart && (
        <>
          <p>
            Comincia dal punto di ultimo avvistamento: la mappa si apre lì. Per cominciare da un altro punto,
            premi «Aggiungi».
          </p>
          <div class="actions">
            <button type="button" class="button primary" onClick={onStart}>
              Scrivi le coordinate del PUA
            </button>
            <BaseMapButton />
          </div>
        </>
      )}
    </div>
  );
}

type Props = FormProps & { register: Register; onClose: () => void; selected?: string };

/** The search on a map that fills the window, with a panel for the list, the selection or the drawing in progress. */
export function MapScreen({ register, onClose, selected: initial, ...props }: Props): JSX.Element {
  const { session } = props;
  const state = useDiaryState(session);
  const searchMap = useMemo(() => searchMapOf(register), [register]);
  const { drawing, change, discard } = useDrawing(props);
  const [chosen, select] = useState(initial);
  const [dialog, setDialog] = useState<'add' | 'type' | 'finish'>();
  const [task, setTask] = useState<Task>();
  const [tracks, setTracks] = useState('');
  const [overlay, setOverlay] = useState<Highlight[]>();
  const [shownMap, setMap] = useState<OlMap>();
  const tab: TabProps = { ...props, register, start: state.closed ? undefined : setTask };

  // Half-typed coordinates must not carry the map around the world.
  const [settled, setSettled] = useState(drawing);
  const { zone, setZone, base, extent } = usePlace(searchMap, settled?.points[0]);
  const hasPlace = searchMap.features.length > 0 || !!extent;
  const map = hasPlace ? shownMap : undefined;
  useEffect(() => {
    const shape = settled && shapeOf(settled);
    if (map && shape) reveal(map, extentOf([shape], zone));
  }, [settled, map]);

  const wanted = drawing ? targetOf(drawing.job) : chosen;
  const selected = [...register.missions, ...register.objects, ...searchMap.features].find(
    ({ id }) => id === wanted,
  )?.id;
  const hiddenSelection = searchMap.features.find((each) => each.id === selected && !isShown(each, tracks));
  const features = useMemo(
    () =>
      searchMap.features
        .filter((each) => isShown(each, tracks) || each === hiddenSelection)
        .map(({ id, name, label, geometry, symbol }) => ({
          id,
          name,
          label,
          geometry,
          symbol: SYMBOLS[symbol],
        })),
    [searchMap, tracks, hiddenSelection],
  );

  const draw = (job: Job, from?: Shape): void => {
    change(startDrawing(job, from));
    setDialog(hasPlace ? undefined : 'type');
  };
  const endDrawing = (id?: string): void => {
    discard();
    setSettled(undefined);
    setDialog(undefined);
    select(id);
  };
  const selectByTap = (id?: string): void => {
    // On a phone the sheet rises or folds, and the map moves with it.
    if (!id !== !selected && matchMedia('(width < 50rem)').matches) settle();
    select(id);
  };

  return (
    <Dialog title="Mappa della ricerca" onClose={onClose}>
      <div class="map-screen">
        <div class="map-status">
          <span class={`chip tone-${MODE_TONES[state.header.mode]}`}>{MODE_BANNERS[state.header.mode]}</span>
          {state.closed && <span class="chip">Diario chiuso: sola lettura</span>}
          <Stored {...props} />
        </div>
        <div class={drawing ? 'map-stage is-drawing' : 'map-stage'}>
          {hasPlace ? (
            <MapView
              {...{ zone, features, overlay, extent }}
              selected={drawing?.job.action === 'reshape' ? undefined : selected}
              onSelect={drawing ? undefined : selectByTap}
              onZone={setZone}
              baseLayers={base.layers}
              legendOrder={LEGEND_ORDER}
              onMap={setMap}
            />
          ) : (
            <NoPlace onStart={tab.start && !drawing ? () => draw(objectJob('PUA')) : undefined} />
          )}
          {base.layers.length > 0 && (
            <BaseMapNote
              base={base}
              geometries={searchMap.features
                .filter(({ kind }) => kind !== 'track')
                .map(({ geometry }) => geometry)}
            />
          )}
        </div>
        <div class="map-panel">
          {drawing ? (
            <DrawingPanel
              {...{ map, zone, searchMap, drawing, change }}
              onType={() => setDialog('type')}
              onFinish={() => setDialog('finish')}
              onDiscard={() => endDrawing(selected)}
            />
          ) : (
            <Sheet
              selected={selected}
              onList={() => select(undefined)}
              onAdd={tab.start && (() => setDialog('add'))}
            >
              {selected ? (
                <Selection
                  {...{ tab, zone, draw }}
                  id={selected}
                  feature={searchMap.features.find(({ id }) => id === selected)}
                  onSelect={select}
                  onOverlay={setOverlay}
                />
              ) : (
                <>
                  <MapTools tab={tab} features={searchMap.features} tracks={tracks} onTracks={setTracks} />
                  <FeatureList register={register} features={searchMap.features} onSelect={select} />
                </>
              )}
            </Sheet>
          )}
        </div>
      </div>
      {tab.start && dialog === 'add' && (
        <AddDialog
          register={register}
          onJob={draw}
          onSearchArea={() => (setDialog(undefined), setTask(searchAreaTask(register)))}
          onClose={() => setDialog(undefined)}
        />
      )}
      {drawing && (dialog === 'type' || dialog === 'finish') && (
        <RecordScreen
          {...props}
          {...{ searchMap, drawing, change }}
          zone={hasPlace ? zone : undefined}
          isTyping={dialog === 'type'}
          onRecorded={endDrawing}
          onClose={() => (setDialog(undefined), setSettled(drawing))}
        />
      )}
      {tab.start && task && (
        <TaskScreen
          {...props}
          register={register}
          task={task}
          onRecorded={task.name.startsWith('search-area') ? select : undefined}
          onClose={() => setTask(undefined)}
        />
      )}
    </Dialog>
  );
}
