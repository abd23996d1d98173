// The whole search, in the folders of Procedura TAS, § 1.3.2 d.
import { attachedFiles, distinctFiles, type AttachedFile, type ReadFile } from '../../../diary/files.ts';
import { readTrackFile } from '../../../geo/tracks/read.ts';
import type { TrackRecord } from '../fold.ts';
import type { MapFeature } from '../map/types.ts';
import { trackName } from '../names.ts';
import { shiftSummaries } from '../shifts.ts';
import { searchStem } from './file-names.ts';
import { generalMap } from './general-map.ts';
import { geoJsonOf, withOriginalLines } from './geojson.ts';
import { missionFile } from './mission-file.ts';
import { missionSheet } from './mission-sheet.ts';
import { chronology, formPrint, otherForms } from './papers.ts';
import { readmeText } from './readme.ts';
import type { PrintOptions, SearchRecord } from './search-record.ts';
import { shiftWorkbook } from './workbook.ts';
import { ZipFolder } from './zip-folder.ts';

export type ArchiveOptions = PrintOptions & { readFile: ReadFile; onProgress?: (fraction: number) => void };

/** `gaps` says, in words, what should be in it and is not. */
export type Archive = { name: string; zip: Blob; gaps: string[] };

const [IN, OUT, PRINTS, PAPERS, WORKBOOKS] = [
  'DATI IN INGRESSO',
  'DATI IN USCITA',
  'STAMPE',
  'FILE VARI',
  'GESTIONALE',
];
/** "KLM" is the procedure's own spelling. */
const FORMAT_FOLDERS = { gpx: 'GPX', kml: 'KLM_KMZ', kmz: 'KLM_KMZ' };
const GIS = [OUT, 'GEOJSON'];

type Work = {
  record: SearchRecord;
  options: ArchiveOptions;
  stem: string;
  folder: ZipFolder;
  files: AttachedFile[];
  hashes: string[];
  gaps: string[];
};
type Step = () => unknown;

async function addOriginal(
  { record, options, folder, files, hashes, gaps }: Work,
  sha256: string,
  ...[folders, stem, extension]: [string[], string, string]
): Promise<Uint8Array | undefined> {
  // The device may hold the bytes of a file that this copy must leave out.
  const isAllowed = record.personal || files.some((file) => file.sha256 === sha256);
  const bytes = isAllowed ? await options.readFile(sha256) : undefined;
  const why = isAllowed
    ? 'non è su questo dispositivo, o è danneggiato. Cercalo in una copia di sicurezza o in un PDF firmato'
    : 'è lasciato fuori perché è un dato personale';
  if (bytes) hashes.push(`${sha256}  ${folder.add(folders, stem, extension, bytes)}\n`);
  else gaps.push(`Il file ${stem}.${extension} ${why}.`);
  return bytes;
}

function addLayer({ record, folder }: Work, features: MapFeature[]): void {
  const [{ group, layer }] = features as [MapFeature];
  folder.add([...GIS, group], layer, 'geojson', geoJsonOf(layer, features, record.state.header.mode));
}

async function addTrack(work: Work, track: TrackRecord): Promise<void> {
  const { id, sha256, format } = track;
  const bytes = await addOriginal(work, sha256, [IN, FORMAT_FOLDERS[format]], trackName(track), format);
  // A waypoint's id starts with its track's.
  const layer = work.record.map.features.filter((each) => each.id === id || each.id.startsWith(`${id}:`));
  const whole = bytes ? withOriginalLines(layer, await readTrackFile(bytes, track.time.at)) : [];
  if (layer.length > 0) addLayer(work, whole.length > 0 ? whole : layer);
}

function mapSteps(work: Work): Step[] {
  const { record, options, folder, stem } = work;
  const { features, zone } = record.map;
  if (!zone) return [];
  // Every object has a layer of its own, but for the inaccessible areas, which share one.
  const restricted = features.filter(({ symbol }) => symbol === 'RESTRICTED_AREA');
  const layers = [
    ...features.filter((each) => each.kind !== 'track' && !restricted.includes(each)).map((each) => [each]),
    ...(restricted.length > 0 ? [restricted] : []),
  ];
  return [
    () => folder.add(GIS, stem, 'geojson', geoJsonOf(stem, features, record.state.header.mode)),
    () => layers.forEach((layer) => addLayer(work, layer)),
    ...(['A3', 'A1'] as const).map(
      (paper) => async () =>
        folder.add([PRINTS], `${stem}_${paper}`, 'pdf', await generalMap(record, paper, options)),
    ),
  ];
}

const missionSteps = ({ record, options, folder }: Work): Step[] =>
  record.register.missions.map((mission) => async () => {
    const { name, shape } = mission;
    folder.add([PRINTS], name, 'pdf', await missionSheet(record, mission, options));
    if (!shape) return;
    for (const format of ['gpx', 'kmz'] as const)
      folder.add(
        [OUT, FORMAT_FOLDERS[format]],
        name,
        format,
        missionFile(mission, shape, format, record.state.header.mode),
      );
  });

function paperSteps(work: Work): Step[] {
  const { record, options, folder, files, stem } = work;
  return [
    async () => folder.add([PAPERS], 'CRONOLOGICO', 'pdf', await chronology(record, options)),
    ...otherForms(record).map(
      (form) => async () => folder.add([PAPERS], form.title, 'pdf', await formPrint(record, form, options)),
    ),
    ...distinctFiles(files.filter(({ form }) => form !== record.formId)).map(({ name, sha256 }) => () => {
      const [, start = name, extension = ''] = /^(.+)\.(\w{1,8})$/.exec(name) ?? [];
      return addOriginal(work, sha256, [PAPERS], start, extension);
    }),
    ...shiftSummaries(record.register).map((summary) => async () => {
      const name = summary.shift?.name ?? `${stem.slice(0, 8)}_SENZA_TURNO`;
      folder.add([WORKBOOKS], name, 'xlsx', await shiftWorkbook(record, summary));
    }),
  ];
}

export async function searchArchive(record: SearchRecord, options: ArchiveOptions): Promise<Archive> {
  const stem = searchStem(record.state, record.register);
  const root = `${stem}_RICERCA`;
  const folder = new ZipFolder(root, options.now);
  const files = attachedFiles(record.state.entries);
  const work: Work = { record, options, stem, folder, files, hashes: [], gaps: [] };
  const steps = [
    ...mapSteps(work),
    ...record.register.tracks.map((track) => () => addTrack(work, track)),
    ...missionSteps(work),
    ...paperSteps(work),
  ];
  for (const name of [IN, OUT, PRINTS, PAPERS, WORKBOOKS, 'GMW', 'GMP']) folder.addFolder(name);
  for (const [index, step] of steps.entries()) {
    await step();
    options.onProgress?.((index + 1) / steps.length);
  }
  if (work.hashes.length > 0) folder.add([], 'IMPRONTE', 'txt', work.hashes.join(''));
  folder.add([], 'LEGGIMI', 'txt', readmeText(record, options.now, work.gaps));
  const name = `${root}${record.personal ? '' : '_senza-dati-personali'}.zip`;
  return { name, zip: folder.finish(), gaps: work.gaps };
}
