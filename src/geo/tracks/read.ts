import { counted } from '../../base/counted.ts';
import { LIMITS } from '../../base/limits.ts';
import type { Polygon, Track, Waypoint } from '../types.ts';
import { decodeXml } from './decode.ts';
import { noFindings, type Findings } from './findings.ts';
import { gpxReader } from './gpx.ts';
import { kmlReader } from './kml.ts';
import { isCutZip, isZip, kmlFilesIn } from './kmz.ts';
import { PROBLEMS, problemOfKind, problemOfRoot, UnreadableTrack } from './problems.ts';
import { mendDates } from './times.ts';
import { walkXml } from './xml.ts';

export type TrackFile = {
  /** A `partial` file is cut or damaged, and holds what came before that point. */
  status: 'ok' | 'partial' | 'unreadable';
  format?: 'gpx' | 'kml' | 'kmz';
  /** None is empty, and neither is any of its segments. */
  tracks: Track[];
  waypoints: Waypoint[];
  polygons: Polygon[];
  /** Why the file is not `ok`, and what to do. */
  problem?: string;
  /** What was left out, corrected or assumed. */
  notes: string[];
};

type Outcome = Pick<TrackFile, 'format' | 'problem'>;

/** Old programs leave out the `kml` element. */
const KML_ROOTS = ['kml', 'document', 'folder', 'placemark'];

const NOTES = {
  guessed: 'Il file non dichiara bene la sua codifica: controlla le lettere accentate nei nomi.',
  nothing: 'Il file non contiene tracce, punti né aree. Controlla di aver salvato la traccia sul GPS.',
  leftOut: (count: number): string =>
    `${counted(count, 'posizione vuota o impossibile è stata esclusa', 'posizioni vuote o impossibili sono state escluse')}.`,
};

export const unreadableFile = (problem: string): TrackFile => ({
  status: 'unreadable',
  tracks: [],
  waypoints: [],
  polygons: [],
  problem,
  notes: [],
});

function readXml(bytes: Uint8Array, findings: Findings): Outcome {
  const { text, guessed } = decodeXml(bytes);
  if (guessed) findings.notes.add(NOTES.guessed);
  let format: Outcome['format'];
  const fault = walkXml(text, (root) => {
    if (root !== 'gpx' && !KML_ROOTS.includes(root)) throw new UnreadableTrack(problemOfRoot(root));
    format = root === 'gpx' ? 'gpx' : 'kml';
    return format === 'gpx' ? gpxReader(findings) : kmlReader(findings);
  });
  if (format)
    return { format, problem: fault && (fault.kind === 'cut' ? PROBLEMS.cut : PROBLEMS.damaged(fault.line)) };
  if (/^[\s\0]*$/.test(text)) return { problem: PROBLEMS.empty };
  return { problem: /^\s*<(\?xml|gpx|kml)/.test(text) ? PROBLEMS.cut : PROBLEMS.unknown };
}

function readKmz(bytes: Uint8Array, findings: Findings): Outcome {
  const outcomes = Array.from(kmlFilesIn(bytes), (file) => readXml(file, findings));
  if (isCutZip(bytes)) return { format: 'kmz', problem: PROBLEMS.cut };
  if (outcomes.length === 0) throw new UnreadableTrack(PROBLEMS.archive);
  return { format: 'kmz', problem: outcomes.find(({ problem }) => problem)?.problem };
}

function read(bytes: Uint8Array, now: number): TrackFile {
  const refusal = bytes.length > LIMITS.fileBytes ? PROBLEMS.tooLarge : problemOfKind(bytes);
  if (refusal) return unreadableFile(refusal);
  const findings = noFindings();
  const { format, problem } = isZip(bytes) ? readKmz(bytes, findings) : readXml(bytes, findings);
  const { tracks, waypoints, polygons, notes, positionsLeftOut } = findings;
  if (tracks.length + waypoints.length + polygons.length === 0) {
    if (problem) return unreadableFile(problem === PROBLEMS.cut ? PROBLEMS.cutEarly : problem);
    notes.add(NOTES.nothing);
  }
  mendDates(findings, now);
  if (positionsLeftOut > 0) notes.add(NOTES.leftOut(positionsLeftOut));
  const content = { format, tracks, waypoints, polygons, notes: [...notes] };
  return problem ? { status: 'partial', ...content, problem } : { status: 'ok', ...content };
}

/**
 * Reads GPX, KML or KMZ, going by the content and not by the name. It never throws.
 * `now` is when the file was handed in: it tells dates that are 1,024 weeks early from old ones.
 */
export async function readTrackFile(bytes: Uint8Array, now: number = Date.now()): Promise<TrackFile> {
  try {
    return read(bytes, now);
  } catch (error) {
    return unreadableFile(error instanceof UnreadableTrack ? error.message : PROBLEMS.unknown);
  }
}
