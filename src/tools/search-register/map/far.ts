import { formatMetres } from '../../../geo/format.ts';
import { metresBetween, positionsOf } from '../../../geo/measure.ts';
import type { Geometry, Position } from '../../../geo/types.ts';
import type { SearchMap } from './types.ts';

export const FAR_METRES = 20_000;

/** Enough of a long line to tell where it is. */
const SAMPLE = 60;

function sampleOf(geometry: Geometry): Position[] {
  const positions = positionsOf(geometry);
  const step = geometry.type === 'MultiLineString' ? Math.ceil(positions.length / SAMPLE) : 1;
  return positions.filter((_, index) => index % step === 0);
}

/** Roughly Italy and its seas. */
const isInItaly = ([longitude, latitude]: Position): boolean =>
  longitude > 6 && longitude < 19.5 && latitude > 35 && latitude < 47.5;

/** The question to ask before recording something that is probably mistyped, or from another search. */
export function farFromTheRest({ features }: SearchMap, geometry: Geometry): string | undefined {
  const positions = sampleOf(geometry);
  const subject = geometry.type === 'MultiLineString' ? 'La traccia arriva' : 'Questa posizione è';
  const planned = features.filter(({ kind }) => kind !== 'track');
  const rest = planned.map((feature) => ({ name: feature.name, at: positionsOf(feature.geometry)[0]! }));
  if (rest.length === 0) {
    const outside = positions.find((position) => !isInItaly(position));
    if (!outside) return undefined;
    const swapped = isInItaly([outside[1], outside[0]])
      ? ' Forse latitudine e longitudine sono scambiate.'
      : '';
    return `${subject} fuori dall'Italia.${swapped} È giusta?`;
  }
  const nearest = positions.map((position) =>
    rest
      .map(({ name, at }) => ({ name, metres: metresBetween(position, at) }))
      .reduce((a, b) => (b.metres < a.metres ? b : a)),
  );
  const farthest = nearest.find(({ metres }) => metres > FAR_METRES);
  return (
    farthest &&
    `${subject} a ${formatMetres(farthest.metres)} da ${farthest.name}, la cosa più vicina sulla mappa. È giusta?`
  );
}
