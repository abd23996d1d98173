import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fieldText, type Sortie, type TrackRecord } from '../../../../tools/search-register/fold.ts';
import { trackName, trackNames } from '../../../../tools/search-register/names.ts';
import tracksStyles from '../../../../styles/tracks.css?inline';
import { adoptStyles } from '../../../shared/adoptStyles.ts';
import { FileButton } from '../../../shared/FileButton.tsx';
import { Name } from '../Name.tsx';
import type { TabProps } from '../Task.tsx';
import { AttachDialog } from './AttachDialog.tsx';
import { TrackDialog } from './TrackDialog.tsx';

adoptStyles(tracksStyles);

type Props = { tab: TabProps; sortie: Sortie; children: ComponentChildren };

/** A sortie, as a place to drop files on, with its tracks and the names of those still to come. */
export function SortieTracks({ tab, sortie, children }: Props): JSX.Element {
  const [files, setFiles] = useState<File[]>();
  const [shownId, setShownId] = useState<string>();
  const [isHovered, setHovered] = useState(false);
  const attached = new Map(sortie.tracks.map((track): [string, TrackRecord] => [trackName(track), track]));
  const shown = sortie.tracks.find(({ id }) => id === shownId);

  const onDrag = (event: DragEvent): void => {
    if (!tab.start || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setHovered(event.type === 'dragover');
    if (event.type === 'drop' && event.dataTransfer.files.length > 0) setFiles([...event.dataTransfer.files]);
  };
  return (
    <>
      <div
        class={isHovered ? 'form-sortie track-hovered' : 'form-sortie'}
        onDragOver={onDrag}
        onDragLeave={onDrag}
        onDrop={onDrag}
      >
        {children}
        {trackNames(sortie).map((name) => {
          const track = attached.get(name);
          return track ? (
            <button
              key={name}
              type="button"
              class="card form-row track-row"
              onClick={() => setShownId(track.id)}
            >
              <code>{name}</code> <span class="hint">{fieldText(track, 'percorso-traccia')}</span>
            </button>
          ) : (
            <Name key={name} label="File non ancora allegato" name={name} />
          );
        })}
        {tab.start && (
          <div class="actions track-drop">
            <FileButton label={`Allega la traccia di ${sortie.team.name}`} multiple onFiles={setFiles} />
            <span class="hint">o trascina qui GPX, KML o KMZ</span>
          </div>
        )}
      </div>
      {files && tab.start && (
        <AttachDialog tab={tab} sortie={sortie} files={files} onClose={() => setFiles(undefined)} />
      )}
      {shown && <TrackDialog tab={tab} track={shown} onClose={() => setShownId(undefined)} />}
    </>
  );
}
