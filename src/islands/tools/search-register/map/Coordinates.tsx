import type { JSX } from 'preact';
import { formatDegrees, formatDms, formatUtm } from '../../../../geo/format.ts';
import type { Position, UtmZone } from '../../../../geo/types.ts';
import { TextField } from '../../../shared/fields.tsx';
import { readLines, textOf, withText, type Drawing } from './drawing.ts';

/** No example breaks across two lines. */
const EXAMPLES = [`42°25'10" N 12°06'30" E`, '42,4194 12,1083', '33T 262104 4700401']
  .map((example) => example.replaceAll(' ', '\u00a0'))
  .join(' oppure ');

/** One position, in each of the ways that it may be asked for. */
export function PositionText({ position, zone }: { position: Position; zone?: UtmZone }): JSX.Element {
  return (
    <span class="map-position">
      <span>{formatDms(position)}</span> <span>{formatDegrees(position)}</span>{' '}
      <span>UTM {formatUtm(position, zone)}</span>
    </span>
  );
}

type Props = {
  drawing: Drawing;
  change: (drawing: Drawing) => void;
  near?: Position;
  zone?: UtmZone;
  autofocus: boolean;
};

/** A drawing's points as text, and how each line was read. */
export function Coordinates({ drawing, change, near, zone, autofocus }: Props): JSX.Element {
  const isPoint = drawing.job.type === 'Point';
  const lines = readLines(drawing, near);
  const [only] = lines;
  return (
    <>
      <TextField
        label="Coordinate"
        hint={`${isPoint ? '' : 'Una posizione per riga, in ordine. '}Es. ${EXAMPLES}`}
        rows={isPoint ? undefined : 6}
        autofocus={autofocus}
        value={textOf(drawing)}
        onInput={(text) => change(withText(drawing, text, near))}
      />
      {isPoint ? (
        <p class="map-echo" role="status">
          {only && 'error' in only && only.error}
          {only && 'position' in only && (
            <>
              Letto come: <PositionText position={only.position} zone={zone} />
            </>
          )}
        </p>
      ) : (
        <ol class="map-echo" aria-label="Righe lette">
          {lines.map((line) => (
            <li value={line.number} class={'error' in line ? 'map-unread' : undefined}>
              {'error' in line
                ? line.error
                : `${formatDms(line.position)}\n${formatUtm(line.position, zone)}`}
            </li>
          ))}
        </ol>
      )}
      {drawing.holes.length > 0 && <p class="hint">Le aree escluse al suo interno restano come sono.</p>}
    </>
  );
}
