import { damagedFile, INPUT, UnusableMap, withFileName } from './problem.ts';
import type { OpenedMap } from './raster.ts';

const CONVERT = `gdalwarp -t_srs EPSG:4326 -of COG ${INPUT} carta-base.tif`;
const NEEDED = 'Serve un file GeoTIFF (.tif) o PMTiles.';

/** What people pick by mistake, by how the file starts. */
function otherKind(start: string): UnusableMap {
  if (start.startsWith('PK'))
    return new UnusableMap(`È un archivio compresso (ZIP o KMZ). Estrai la carta e scegli quella. ${NEEDED}`);
  if (start.startsWith('SQLite'))
    return new UnusableMap(
      `È un file MBTiles o GeoPackage. ${NEEDED} Se contiene un'immagine, convertilo.`,
      CONVERT,
    );
  // PNG, JPEG, PDF and JPEG 2000, then ECW.
  if (/^(.PNG|\xff\xd8|%PDF|.{4}jP)/s.test(start) || start.startsWith('e\x02'))
    return new UnusableMap(
      `È un'immagine o un PDF di altro formato. ${NEEDED} Se è georeferenziato, convertilo.`,
      CONVERT,
    );
  if (/<(\?xml|gpx|kml)/.test(start))
    return new UnusableMap(`È un file XML, forse una traccia: le tracce si caricano dal registro. ${NEEDED}`);
  return new UnusableMap(`Il file non è una carta che si possa leggere qui. ${NEEDED}`);
}

async function openByContent(file: Blob): Promise<OpenedMap> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 64).arrayBuffer()));
  const reader = /^(II[*+]\0|MM\0[*+])/.test(start)
    ? import('./geotiff/open.ts')
    : start.startsWith('PM') && import('./tiles/pmtiles.ts');
  if (!reader) throw file.size === 0 ? damagedFile() : otherKind(start);
  const { open } = await reader.catch(() => {
    throw new UnusableMap('Il lettore delle carte non si carica. Controlla la rete e ricarica la pagina.');
  });
  return open(file);
}

/** Reads only a file's index and a sample of it. Throws an UnusableMap, with the next step. */
export async function openBaseMap(file: Blob, name: string): Promise<OpenedMap> {
  try {
    const { advice, ...opened } = await openByContent(file);
    return { ...opened, advice: advice && { ...advice, command: withFileName(advice.command, name) } };
  } catch (error) {
    if (!(error instanceof UnusableMap)) throw damagedFile();
    throw new UnusableMap(error.message, error.command && withFileName(error.command, name));
  }
}
