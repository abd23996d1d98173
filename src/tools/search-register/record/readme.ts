import { formatStamp, type Stamp } from '../../../base/time.ts';
import { MODE_NAMES } from '../../../diary/describe.ts';
import { searchTitle, type SearchRecord } from './search-record.ts';

const CONTENTS = `Le cartelle sono quelle della procedura TAS.

DATI IN INGRESSO  I file dei GPS e dei droni, intatti, con il nome che la procedura dà loro.
DATI IN USCITA    Un GPX e un KMZ per ogni missione disegnata, e la cartella GEOJSON.
  GEOJSON         Si apre con QGIS (WGS84, EPSG 4326). Il file con il nome della ricerca ha tutta
                  la mappa, con le tracce semplificate (SCARTO_M dice di quanto). Le sottocartelle
                  sono i gruppi della procedura, con un file per livello e le tracce punto per punto.
STAMPE            La carta generale in A3 e A1 e la scheda A4 di ogni missione. Stampa al 100%.
FILE VARI         Il cronologico, il Modulo SAR se è stato compilato, e gli altri allegati.
GESTIONALE        Un file per turno. Non è il Gestionale ufficiale, che la procedura non allega.
GMW, GMP          Vuote: Diario di Sala non sa scrivere i progetti di Global Mapper.
                  Importa in Global Mapper i file GeoJSON, e salva qui il progetto.

Questo archivio non è firmato. Fa fede il PDF firmato del diario, che conserva anche le tracce
annullate: esportalo e mettilo in FILE VARI. IMPRONTE.txt ha le impronte SHA-256 che il diario dà
agli originali; si controllano con «sha256sum -c IMPRONTE.txt».

Per dare dati e stampe a enti esterni al CNVVF serve un'apposita autorizzazione.`;

/** LEGGIMI.txt, with the line ends and the mark that old Notepad needs. */
export function readmeText(record: SearchRecord, now: Stamp, gaps: string[]): string {
  const { header, entries } = record.state;
  const lines = [
    MODE_NAMES[header.mode].toUpperCase(),
    searchTitle(record),
    `Archivio del ${formatStamp(now)}, dal diario ${header.id} fino alla voce n. ${entries.length}.`,
    record.personal
      ? 'Contiene i dati personali registrati nel diario.'
      : 'Copia senza dati personali. Restano i nomi degli operatori, i testi liberi e ciò che i GPS hanno scritto nei loro file.',
    ...(gaps.length > 0 ? ['', 'CHE COSA MANCA', ...gaps] : []),
    '',
    CONTENTS,
    '',
  ];
  return `\uFEFF${lines.join('\n').replaceAll('\n', '\r\n')}`;
}
