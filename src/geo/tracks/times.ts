import { DAY_MS } from '../../base/time.ts';
import type { Fix } from '../types.ts';
import type { Findings } from './findings.ts';

/** GPS counts weeks in ten bits, so an old receiver's calendar falls back by this much. */
const ROLLOVER_MS = 1024 * 7 * DAY_MS;
const RECENT_MS = 31 * DAY_MS;
/** Clocks that were never set give 1901, 1970, 1980 or the last day of 1989. */
const EARLIEST = Date.UTC(1991, 0, 1);
const FARTHEST_AHEAD_MS = 3653 * DAY_MS;

const NOTES = {
  unreadable: 'Alcuni orari non si leggono: quelle posizioni restano senza orario.',
  noZone: 'Gli orari non indicano il fuso: sono stati letti come UTC. Confrontali con quelli dell’uscita.',
  absurd: 'Alcune date sono impossibili: quelle posizioni restano senza orario.',
  corrected:
    'Le date erano indietro di 1.024 settimane, un difetto dei vecchi GPS: sono state corrette. Il file originale non cambia.',
  old: 'Le date sono di oltre 19 anni fa. Se la traccia è più recente, il calendario del GPS è indietro di 1.024 settimane.',
};

const USUAL_TIME = /^\d{4}-\d\d-(?:[01]\d|2[0-8])T\d\d:\d\d:\d\d(?:\.\d{3})?Z$/;
const ANY_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(:\d\d)?(?:[.,](\d+))? ?(Z|UTC|([+-]\d\d):?(\d\d)?)?$/i;

/** Rewrites a time in the one form that every engine's `Date.parse` reads alike. */
function parseUnusual(findings: Findings, text: string): number {
  const [, day, minute, second = ':00', fraction = '', zone, hours, minutes = '00'] =
    ANY_TIME.exec(text) ?? [];
  if (!day || new Date(day).getUTCDate() !== Number(day.slice(-2))) return NaN;
  if (!zone) findings.notes.add(NOTES.noZone);
  const offset = hours ? `${hours}:${minutes}` : 'Z';
  return Date.parse(`${day}T${minute}${second}.${fraction.padEnd(3, '0').slice(0, 3)}${offset}`);
}

export function readTime(findings: Findings, written: string): number | undefined {
  const text = written.trim();
  const at = USUAL_TIME.test(text) ? Date.parse(text) : parseUnusual(findings, text);
  if (!Number.isNaN(at)) return at;
  if (text) findings.notes.add(NOTES.unreadable);
  return undefined;
}

/**
 * Drops impossible dates. One that is 1,024 weeks early is moved only if it then falls within a month of
 * `now` or of the file's latest date: any other may truly be old.
 */
export function mendDates({ tracks, waypoints, notes }: Findings, now: number): void {
  const eachTimed = (visit: (fix: Fix, at: number) => void): void => {
    for (const fixes of [waypoints, ...tracks.flatMap(({ segments }) => segments)])
      for (const fix of fixes) if (fix.at !== undefined) visit(fix, fix.at);
  };
  let latest = -Infinity;
  eachTimed((fix, at) => {
    if (at >= EARLIEST && at <= now + FARTHEST_AHEAD_MS) latest = Math.max(latest, at);
    else {
      delete fix.at;
      notes.add(NOTES.absurd);
    }
  });
  // The file's latest date decides for those near it, so that a track is never moved by half.
  const isRecent = (at: number, then: number): boolean => Math.abs(at - then) < RECENT_MS;
  const allEarly = isRecent(latest + ROLLOVER_MS, now) && latest + ROLLOVER_MS < now + DAY_MS;
  const trueLatest = allEarly ? latest + ROLLOVER_MS : latest;
  eachTimed((fix, at) => {
    if (allEarly || isRecent(at + ROLLOVER_MS, trueLatest)) {
      fix.at = at + ROLLOVER_MS;
      notes.add(NOTES.corrected);
    } else if (at + ROLLOVER_MS < now) notes.add(NOTES.old);
  });
}
