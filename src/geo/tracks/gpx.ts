import type { Fix } from '../types.ts';
import {
  addTrack,
  addWaypoint,
  extend,
  nameFrom,
  readPosition,
  type Findings,
  type Sighting,
} from './findings.ts';
import { readTime } from './times.ts';
import type { XmlReader } from './xml.ts';

const ROUTE_NOTE =
  'Il file contiene una rotta: è un percorso pianificato, e può non essere quello fatto davvero.';

const isPoint = (name: string): boolean => name === 'trkpt' || name === 'rtept' || name === 'wpt';
const isLine = (name: string): boolean => name === 'trk' || name === 'rte';

/** Reads GPX 1.0 and 1.1. A route becomes a track. */
export function gpxReader(findings: Findings): XmlReader {
  let track: { name: string; segments: Fix[][] } = { name: '', segments: [[]] };
  let point: { name: string; position: Sighting; at?: number } = { name: '', position: undefined };
  let openExtensions = 0;
  return {
    open(name, _parent, attributes) {
      if (name === 'extensions') openExtensions++;
      if (openExtensions > 0) return;
      if (isPoint(name)) {
        const { lon, lat } = attributes();
        point = { name: '', position: readPosition(findings, lon, lat), at: undefined };
      } else if (name === 'trkseg') track.segments.push([]);
      else if (isLine(name)) track = { name: '', segments: [[]] };
    },
    close(name, parent, text, whole) {
      if (name === 'extensions') openExtensions--;
      if (openExtensions > 0) return;
      if (name === 'time' && whole && isPoint(parent)) point.at = readTime(findings, text);
      else if (name === 'trkpt' || name === 'rtept') extend(track.segments, point.position, point.at);
      else if (name === 'wpt') addWaypoint(findings, point.name, point.position, point.at);
      else if (name === 'name' && parent === 'wpt') point.name = nameFrom(text);
      else if (name === 'name' && isLine(parent)) track.name = nameFrom(text);
      else if (isLine(name)) addTrack(findings, track.name, track.segments.splice(0, Infinity, []));
      if (name === 'rtept') findings.notes.add(ROUTE_NOTE);
    },
  };
}
