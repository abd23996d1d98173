import { useStore } from '@nanostores/preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { formatSize } from '../../../base/file-size.ts';
import { formatDegrees } from '../../../geo/format.ts';
import { MAP_SERVER } from '../../../site/map-server.ts';
import type { KeptBaseMap } from '../../../storage/base-map.ts';
import baseMapStyles from '../../../styles/base-map.css?inline';
import { adoptStyles } from '../../shared/adoptStyles.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { FileButton } from '../../shared/FileButton.tsx';
import { settle } from '../../shared/tapGuard.ts';
import { useAction } from '../../shared/useAction.ts';
import type { Problem } from './problem.ts';
import { $baseMap, $intake, chooseBaseMap, discardBaseMap } from './state.ts';

adoptStyles(baseMapStyles);

function Remedy({ text, command }: Problem): JSX.Element {
  return (
    <>
      <p>{text}</p>
      {command && (
        <>
          <p>Il comando è di GDAL, che si installa con QGIS. Poi scegli qui carta-base.tif.</p>
          <code class="base-map-command">{command}</code>
        </>
      )}
    </>
  );
}

function Kept({ map }: { map: KeptBaseMap }): JSX.Element {
  return (
    <div class="card">
      <p>
        <b>{map.name}</b>
      </p>
      <p class="hint">
        {map.kind}, {formatSize(map.size)}. {map.attribution}
        <br />
        Da {formatDegrees(map.extent[0])} a {formatDegrees(map.extent[1])}.
      </p>
      {map.advice && <Remedy {...map.advice} />}
    </div>
  );
}

export function BaseMapDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [kept, intake] = [useStore($baseMap), useStore($intake)];
  const [removing, setRemoving] = useState(false);
  const { run, error } = useAction();
  const copying = intake?.progress !== undefined;
  useLayoutEffect(() => settle(), [kept, copying, removing]);
  const remove = run(() => discardBaseMap().finally(() => setRemoving(false)));
  return (
    <Dialog title="Carta di base" onClose={onClose}>
      <div class="base-map-dialog">
        <p>
          Un’ortofoto o una carta del tuo ente, in un file GeoTIFF o PMTiles. Resta su questo dispositivo,
          funziona senza rete e vale per tutti i diari.
        </p>
        <div role="status">
          {kept && <Kept map={kept} />}
          {kept === null && <p class="hint">Su questo dispositivo non c’è una carta.</p>}
          {copying && <p>Copio {intake.name}: tieni aperta la pagina.</p>}
        </div>
        {MAP_SERVER && <p class="hint">Con la rete si vede anche: {MAP_SERVER.attribution}.</p>}
        {intake?.problem && (
          <div class="notice tone-danger" role="alert">
            <p>
              <b>{intake.name} non è stato caricato.</b>
            </p>
            <Remedy {...intake.problem} />
          </div>
        )}
        <ErrorText>{error}</ErrorText>
        {copying && <progress aria-label="Copia della carta" value={intake.progress} />}
        {!copying && removing && (
          <>
            <p>Rimuovo la carta? I diari non cambiano. Per riaverla servirà il file originale.</p>
            <div class="actions">
              <button type="button" class="button" onClick={() => setRemoving(false)}>
                Tienila
              </button>
              <button type="button" class="button danger" onClick={remove}>
                Sì, rimuovila
              </button>
            </div>
          </>
        )}
        {!copying && !removing && (
          <div class="actions">
            <FileButton
              label={kept ? 'Sostituisci la carta' : 'Scegli il file della carta'}
              primary={!kept}
              onFiles={([file]) => void chooseBaseMap(file!)}
            />
            {kept && (
              <button type="button" class="button" onClick={() => setRemoving(true)}>
                Rimuovi la carta
              </button>
            )}
          </div>
        )}
      </div>
    </Dialog>
  );
}
