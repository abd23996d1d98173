import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatDms } from '../../../../geo/format.ts';
import type { Waypoint } from '../../../../geo/types.ts';
import { formatFingerprint } from '../../../../signature/fingerprint.ts';
import { readFile } from '../../../../storage/files.ts';
import { fieldText, type TrackRecord } from '../../../../tools/search-register/fold.ts';
import { drawingOf } from '../../../../tools/search-register/map/tracks.ts';
import { trackName } from '../../../../tools/search-register/names.ts';
import { Facts } from '../../../forms/Facts.tsx';
import { Pane, Screen, Stored } from '../../../forms/Screen.tsx';
import { TaskButton, type TabProps } from '../Task.tsx';
import { withdrawTask } from '../tasks.tsx';
import { askWorker } from './client.ts';
import { waypointMissionTask, waypointUpnTask } from './tasks.tsx';

type Props = { tab: TabProps; track: TrackRecord; onClose: () => void };

/** A GPS holds a few thousand waypoints at most, and the latest are this search's. */
const SHOWN_WAYPOINTS = 200;

/** Every waypoint of the original, with its time. Until it is read, or without it, those on the map. */
function useWaypoints(track: TrackRecord): Waypoint[] {
  const [all, setAll] = useState<Waypoint[]>();
  useEffect(() => {
    const reading = new AbortController();
    void readFile(track.sha256)
      .then((bytes) => bytes && askWorker('read', new Blob([bytes]), reading.signal))
      .then((read) => read && 'digest' in read && setAll(read.digest.waypoints))
      .catch(() => undefined);
    return () => reading.abort();
  }, [track.sha256]);
  return all ?? drawingOf(track).waypoints;
}

/** One attached file, and its waypoints, each of which can become a UPN or a mission. */
export function TrackDialog({ tab, track, onClose }: Props): JSX.Element {
  const { start } = tab;
  const waypoints = useWaypoints(track);
  return (
    <Screen session={tab.session} title={trackName(track)} onClose={onClose}>
      <Pane readOnly={!start}>
        {waypoints.length > 0 && <h3>Waypoint</h3>}
        {waypoints.length > SHOWN_WAYPOINTS && (
          <p class="hint">Gli ultimi {SHOWN_WAYPOINTS}. Gli altri restano nel file.</p>
        )}
        <ul class="stack">
          {waypoints.slice(-SHOWN_WAYPOINTS).map((waypoint) => (
            <li class="card form-card">
              <p>
                <b>{waypoint.name || 'Senza nome'}</b>{' '}
                <span class="hint">{formatDms(waypoint.position)}</span>
              </p>
              <div class="actions">
                <TaskButton start={start} task={waypointUpnTask(track, waypoint)}>
                  Diventa un UPN
                </TaskButton>
                <TaskButton start={start} task={waypointMissionTask(track, waypoint)}>
                  Diventa una missione
                </TaskButton>
              </div>
            </li>
          ))}
        </ul>
        <Facts
          rows={[
            ['Contenuto', fieldText(track, 'percorso-traccia')],
            ['Allegato come', fieldText(track, 'file')],
            ['ENTE_SAR', fieldText(track, 'ente-sar')],
            ['Impronta SHA-256', formatFingerprint(track.sha256)],
          ]}
        />
        <div class="actions">
          <TaskButton start={start} task={withdrawTask(track)} tone="danger">
            File sbagliato? Annulla la traccia
          </TaskButton>
        </div>
      </Pane>
      <div class="form-foot">
        <Stored {...tab} />
      </div>
    </Screen>
  );
}
