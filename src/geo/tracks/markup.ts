import type { Shape, Track, Waypoint } from '../types.ts';

export type NamedShape = { name: string; description?: string; shape: Shape };
export type TrackContent = { shapes?: NamedShape[]; tracks?: Track[]; waypoints?: Waypoint[] };

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** XML 1.0 has no way to write these (section 2.2). */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export const escapeText = (text: string): string =>
  text.replace(FORBIDDEN, ' ').replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** An element that holds text, or nothing if there is none. */
export const textElement = (name: string, text?: string): string =>
  text ? `<${name}>${escapeText(text)}</${name}>` : '';

export const timeElement = (name: string, at?: number): string =>
  textElement(name, at === undefined ? undefined : new Date(at).toISOString().replace('.000', ''));

/** To a millimetre, and never with an exponent. */
export const degreesText = (degrees: number): string => degrees.toFixed(8).replace(/\.?0+$/, '');
