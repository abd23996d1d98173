import type OlMap from 'ol/Map.js';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { formatUtm } from '../../../../geo/format.ts';
import type { UtmZone } from '../../../../geo/types.ts';
import type { SearchMap } from '../../../../tools/search-register/map/types.ts';
import { useSketch } from '../../../map/useSketch.ts';
import { centreOfView } from '../../../map/view.ts';
import { Dialog } from '../../../shared/Dialog.tsx';
import { canUndo, problemOf, shapeOf, undone, withPoint, withShape, type Drawing } from './drawing.ts';
import { targetOf } from './jobs.ts';
import { drawingSize } from './sizes.ts';

type Props = {
  /** Absent while the map has no place. */
  map?: OlMap;
  zone: UtmZone;
  searchMap: SearchMap;
  drawing: Drawing;
  change: (drawing: Drawing) => void;
  onType: () => void;
  onFinish: () => void;
  onDiscard: () => void;
};

function adviceFor({ job, isReshaping }: Drawing): string {
  if (isReshaping) return 'Trascina un vertice o un lato. Tocca un vertice per toglierlo.';
  if (job.action === 'split') return 'Tocca i punti di una linea che passi da parte a parte.';
  if (job.type === 'Point') return 'Tocca la mappa nel punto giusto, poi premi «Fine».';
  return `Tocca i punti del ${job.type === 'Polygon' ? 'contorno' : 'percorso'} in ordine, poi premi «Fine».`;
}

/** Takes the taps on the map while something is drawn. Its height never changes, so the map stays still. */
export function DrawingPanel({
  map,
  zone,
  searchMap,
  drawing,
  change,
  onType,
  onFinish,
  onDiscard,
}: Props): JSX.Element {
  const { job, points, isReshaping } = drawing;
  const shape = useMemo(() => shapeOf(drawing), [points, drawing.holes]);
  const target = searchMap.features.find(({ id }) => id === targetOf(job));
  // A corner that snapped to its own old place could not be moved by a little.
  const snapTo = useMemo(
    () =>
      searchMap.features
        .filter((each) => each.kind !== 'track' && (each !== target || job.action === 'split'))
        .map(({ geometry }) => geometry),
    [searchMap, target],
  );
  const [refused, setRefused] = useState<Drawing>();
  const [isDiscarding, setDiscarding] = useState(false);
  const problem = problemOf(drawing, points[0]);
  const finish = (): void => (problem ? setRefused(drawing) : onFinish());
  useSketch(map, {
    zone,
    shape,
    isReshaping,
    snapTo,
    onTap: (position) => change(withPoint(drawing, position)),
    onClose: finish,
    onReshape: (reshaped) => change(withShape(drawing, reshaped)),
  });

  // The button that began the drawing has gone, and the focus with it.
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) panel.current!.focus();
  }, []);

  const isPoint = job.type === 'Point';
  const shownProblem = (refused === drawing || (shape?.type === job.type && isReshaping)) && problem;
  return (
    <div ref={panel} class="map-drawing" tabIndex={-1} role="group" aria-label={job.title}>
      <div class="map-drawing-head">
        <h3>{job.title}</h3>
        <p class="map-size" role="status">
          {isPoint ? points[0] && formatUtm(points[0], zone) : drawingSize(drawing, target?.geometry)}
        </p>
      </div>
      <p class={shownProblem ? 'map-advice map-unread' : 'map-advice'} aria-live="polite">
        {shownProblem || (map ? adviceFor(drawing) : 'Scrivi le coordinate: la mappa si apre lì.')}
      </p>
      <div class="map-drawing-tools">
        {!isPoint && (
          <button
            type="button"
            class="button"
            data-repeats
            disabled={!canUndo(drawing)}
            onClick={() => change(undone(drawing))}
          >
            {isReshaping ? 'Annulla la mossa' : "Annulla l'ultimo"}
          </button>
        )}
        {isReshaping ? (
          <button type="button" class="button" onClick={() => change(withShape(drawing, undefined))}>
            Rifai da capo
          </button>
        ) : (
          <button
            type="button"
            class="button"
            disabled={!map}
            onClick={() => change(withPoint(drawing, centreOfView(map!, zone)))}
          >
            Punto al centro
          </button>
        )}
        {!isPoint && (
          <button
            type="button"
            class="button"
            disabled={!isReshaping && points.length < 2}
            onClick={() => change({ ...drawing, isReshaping: !isReshaping })}
          >
            {isReshaping ? 'Aggiungi punti' : 'Sposta i punti'}
          </button>
        )}
        <button type="button" class="button" onClick={onType}>
          Scrivi le coordinate
        </button>
      </div>
      <div class="map-buttons">
        <button
          type="button"
          class="button"
          onClick={canUndo(drawing) && (!isPoint || drawing.text) ? () => setDiscarding(true) : onDiscard}
        >
          Scarta
        </button>
        <button type="button" class="button primary" onClick={finish}>
          Fine
        </button>
      </div>
      {isDiscarding && (
        <Dialog title="Scartare il disegno?" onClose={() => setDiscarding(false)}>
          <p>«{job.title}» non è nel diario, e andrà perso.</p>
          <div class="actions">
            <button type="button" class="button danger" onClick={onDiscard}>
              Scarta il disegno
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
