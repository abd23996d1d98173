import { parseArgs } from 'node:util';
import { counted } from '../base/counted.ts';
import { formatStamp, stampAt } from '../base/time.ts';
import { formatNumber, parseNumber } from '../base/typed-values.ts';
import { sweep } from '../geo/coverage/sweep.ts';
import { formatHectares, formatMetres } from '../geo/format.ts';
import { PROBLEMS } from '../geo/tracks/problems.ts';
import { readTrackFile, unreadableFile, type TrackFile } from '../geo/tracks/read.ts';
import { summariseTrack } from '../geo/tracks/summary.ts';
import type { Polygon, Track } from '../geo/types.ts';
import { readZoneFile } from '../geo/zone-file.ts';
import { UsageError } from './usage.ts';
import { readWithinLimit } from './verify-path.ts';

type TrackResult = { name: string; points: number; metres: number; start: string | null; end: string | null };

/** An element of `--json`. */
type Result = Pick<TrackFile, 'status' | 'format' | 'problem' | 'notes'> & {
  file: string;
  tracks: TrackResult[];
  waypoints: number;
  zoneHectares?: number;
  coveredHectares?: number;
};

type Zone = { parts: Polygon[]; widthMetres: number };

const WIDEST_METRES = 10_000;
const STATUS_NAMES = { ok: 'LETTO', partial: 'LETTO IN PARTE', unreadable: 'ILLEGGIBILE' };
const MISSING = 'Il file non esiste o non si può aprire. Controlla il percorso.';

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
const isoOf = (at?: number): string | null => (at === undefined ? null : new Date(at).toISOString());

async function bytesAt(path: string): Promise<Uint8Array | string> {
  const bytes = await readWithinLimit(path);
  if (typeof bytes !== 'string') return bytes;
  return bytes === 'too-large' ? PROBLEMS.tooLarge : MISSING;
}

async function zoneFrom(path?: string, width?: string): Promise<Zone | undefined> {
  if (path === undefined && width === undefined) return undefined;
  if (path === undefined || width === undefined)
    throw new UsageError('--zone e --width vanno insieme, per esempio: --zone Z1.gpx --width 20.');
  const widthMetres = parseNumber(width.replace(/\s?m$/, '')) ?? 0;
  if (widthMetres <= 0 || widthMetres > WIDEST_METRES)
    throw new UsageError(
      `--width vuole la larghezza della fascia in metri, più di 0 e fino a ${formatNumber(WIDEST_METRES)}: per esempio 20.`,
    );
  const bytes = await bytesAt(path);
  const zone = typeof bytes === 'string' ? { problem: bytes } : await readZoneFile(bytes);
  if ('problem' in zone) throw new Error(`Zona ${path}: ${zone.problem}`);
  return { parts: zone.parts, widthMetres };
}

function trackResult(track: Track): TrackResult {
  const { points, metres, start, end } = summariseTrack(track);
  return { name: track.name, points, metres: rounded(metres, 2), start: isoOf(start), end: isoOf(end) };
}

function areas(
  { parts, widthMetres }: Zone,
  tracks: Track[],
): Pick<Result, 'zoneHectares' | 'coveredHectares'> {
  let [whole, covered] = [0, 0];
  for (const part of parts) {
    const { zoneHectares, coveredHectares } = sweep(part, tracks, widthMetres);
    whole += zoneHectares;
    covered += coveredHectares;
  }
  return { zoneHectares: rounded(whole, 6), coveredHectares: rounded(covered, 6) };
}

async function resultOf(file: string, zone?: Zone): Promise<Result> {
  const bytes = await bytesAt(file);
  const read = typeof bytes === 'string' ? unreadableFile(bytes) : await readTrackFile(bytes);
  const { status, format, problem, notes } = read;
  const content = { tracks: read.tracks.map(trackResult), waypoints: read.waypoints.length };
  return { file, status, ...content, ...(zone && areas(zone, read.tracks)), format, problem, notes };
}

function trackLine({ name, points, metres, start, end }: TrackResult): string {
  const local = (iso: string): string => formatStamp(stampAt(Date.parse(iso)));
  const times = start && end ? `dal ${local(start)} al ${local(end)}` : 'senza orari';
  return `Traccia ${name ? `«${name}»` : 'senza nome'}: ${counted(points, 'punto', 'punti')}, ${formatMetres(metres)}, ${times}`;
}

function coverageLine({ zoneHectares, coveredHectares = 0 }: Result): string | undefined {
  if (!zoneHectares) return undefined;
  // Rounded down, so that 100% means all of it.
  const percent = formatNumber(Math.floor((1000 * coveredHectares) / zoneHectares) / 10);
  return `Copertura: ${formatHectares(coveredHectares)} su ${formatHectares(zoneHectares)} (${percent}%)`;
}

function describe(result: Result): string {
  const { file, status, problem, tracks, waypoints, notes } = result;
  const content = [
    ...(tracks.length > 0 ? tracks.map(trackLine) : ['Nessuna traccia']),
    `Waypoint: ${formatNumber(waypoints)}`,
    coverageLine(result),
  ];
  const lines = [
    `${file}: ${STATUS_NAMES[status]}`,
    problem,
    ...(status === 'unreadable' ? [] : content),
    ...notes,
  ];
  // A file's name or content must not be able to write on the terminal.
  return lines.flatMap((line) => line?.replace(/\p{Cc}/gu, ' ') ?? []).join('\n  ');
}

/** `diario tracks FILE... [--zone FILE --width METRES] [--json]`. Gives the exit code. */
export async function tracks(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { zone: { type: 'string' }, width: { type: 'string' }, json: { type: 'boolean' } },
  });
  if (positionals.length === 0) throw new UsageError('Indica almeno un file GPX, KML o KMZ.');
  const zone = await zoneFrom(values.zone, values.width);
  const results: Result[] = [];
  for (const path of positionals) results.push(await resultOf(path, zone));
  const whole = results.filter(({ status }) => status === 'ok').length;
  const advice = zone ? ' La copertura è una stima: il giudizio spetta a chi dirige la ricerca.' : '';
  const summary = `File letti per intero: ${whole} su ${results.length}.${advice}`;
  console.log(
    values.json ? JSON.stringify(results, null, 2) : [...results.map(describe), summary].join('\n\n'),
  );
  return whole === results.length ? 0 : 1;
}
