import { hashOfBytes } from '../../../../base/bytes.ts';
import { LIMITS } from '../../../../base/limits.ts';
import { readTrackFile } from '../../../../geo/tracks/read.ts';
import { readFile } from '../../../../storage/files.ts';
import { digestOf } from '../../../../tools/search-register/map/tracks.ts';
import { zoneCoverage } from '../../../../tools/search-register/map/zone-coverage.ts';
import type { Job, TrackReading } from './jobs.ts';

async function read(blob: Blob): Promise<TrackReading> {
  if (blob.size > LIMITS.fileBytes)
    return {
      problem: `Il file supera il limite di ${LIMITS.fileBytes / 1024 ** 2} MB. Esporta dal GPS solo la traccia di questa uscita.`,
    };
  const bytes = new Uint8Array(await blob.arrayBuffer());
  const file = await readTrackFile(bytes);
  if (file.status === 'unreadable') return { problem: file.problem! };
  const digest = digestOf(file, await hashOfBytes(bytes));
  if (digest.points === 0 && digest.waypoints.length === 0)
    return {
      problem: 'Il file non contiene tracce né waypoint. Scegli quello scaricato dal GPS al rientro.',
    };
  return { digest, bytes, notes: [file.problem ?? [], file.notes].flat() };
}

addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
  try {
    postMessage({
      answer: await (job.name === 'read' ? read(job.question) : zoneCoverage(job.question, readFile)),
    });
  } catch (error) {
    postMessage({ error: String(error) });
  }
});
