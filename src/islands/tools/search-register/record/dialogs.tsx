import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Mission } from '../../../../tools/search-register/fold.ts';
import { searchMapOf } from '../../../../tools/search-register/map/features.ts';
import { missionFile, type MissionFormat } from '../../../../tools/search-register/record/mission-file.ts';
import { Dialog } from '../../../shared/Dialog.tsx';
import type { TabProps } from '../Task.tsx';
import { useRecordJob } from './useRecordJob.tsx';

type Props = TabProps & { onClose: () => void };

const AUTHORISATION = "Per dare dati o stampe a enti esterni al CNVVF serve un'apposita autorizzazione.";

const FORMATS: Record<MissionFormat, { type: string; use: string }> = {
  gpx: { type: 'application/gpx+xml', use: 'per il GPS' },
  kmz: { type: 'application/vnd.google-earth.kmz', use: 'per il drone' },
};

export function MissionDialog({ mission, onClose, ...tab }: Props & { mission: Mission }): JSX.Element {
  const { busy, order, offer, settings, outcome } = useRecordJob(tab);
  const { name, shape, sorties } = mission;
  const isForDrone = sorties.findLast(({ back }) => !back)?.team.kind === 'SAPR';
  const formats: MissionFormat[] = isForDrone ? ['kmz', 'gpx'] : ['gpx', 'kmz'];
  const fileIn = (format: MissionFormat): File =>
    new File(
      [missionFile(mission, shape!, format, tab.session.state.header.mode)],
      `${name}.${format}`,
      FORMATS[format],
    );
  return (
    <Dialog title={`File e scheda di ${name}`} onClose={onClose}>
      <p class="hint">{AUTHORISATION}</p>
      {shape ? (
        <div class="actions">
          {formats.map((format, index) => (
            <button
              type="button"
              class={index === 0 ? 'button primary' : 'button'}
              aria-disabled={busy}
              onClick={offer(() => fileIn(format))}
            >
              {name}.{format}, {FORMATS[format].use}
            </button>
          ))}
        </div>
      ) : (
        <p class="notice tone-notice">Per avere il file per il GPS, disegna prima {name} sulla mappa.</p>
      )}
      <h3>Scheda per la squadra</h3>
      {settings}
      <div class="actions">
        <button
          type="button"
          class="button primary"
          aria-disabled={busy}
          onClick={order({ kind: 'sheet', mission: mission.id })}
        >
          Crea la scheda A4
        </button>
      </div>
      {outcome}
      <p class="hint">⚑ La procedura non dice il formato della scheda: l'A4 è una nostra scelta.</p>
    </Dialog>
  );
}

export function SearchDialog({ onClose, ...tab }: Props): JSX.Element {
  const isMapEmpty = useMemo(() => !searchMapOf(tab.register).zone, [tab.register]);
  const { busy, order, settings, outcome } = useRecordJob(tab);
  return (
    <Dialog title="Stampe e archivio" onClose={onClose}>
      <p class="hint">{AUTHORISATION}</p>
      {!tab.register.search && (
        <p class="notice tone-notice">
          I file prendono il nome dalla località: indicala in «Dati della ricerca».
        </p>
      )}
      {settings}
      {isMapEmpty && <p class="hint">La carta generale si stampa quando sulla mappa c'è almeno un punto.</p>}
      <div class="actions">
        {!isMapEmpty &&
          (['A3', 'A1'] as const).map((paper) => (
            <button type="button" class="button" aria-disabled={busy} onClick={order({ kind: 'map', paper })}>
              Carta generale {paper}
            </button>
          ))}
        <button type="button" class="button" aria-disabled={busy} onClick={order({ kind: 'archive' })}>
          Archivio della ricerca (zip)
        </button>
      </div>
      {outcome}
      <p class="hint">
        ⚑ L'archivio ha le cartelle della procedura TAS, con GeoJSON al posto dei progetti di Global Mapper e
        un Gestionale che non è quello ufficiale. Non sostituisce il PDF firmato.
      </p>
    </Dialog>
  );
}
