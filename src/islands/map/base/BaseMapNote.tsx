import type { JSX } from 'preact';
import { positionsOf } from '../../../geo/measure.ts';
import type { Geometry, Position } from '../../../geo/types.ts';
import type { BaseMap } from './useBaseMap.ts';

function shortfall(
  [[west, south], [east, north]]: [Position, Position],
  geometries: Geometry[],
): string | undefined {
  const positions = geometries.flatMap(positionsOf);
  const outside = positions.filter(([x, y]) => x < west || x > east || y < south || y > north).length;
  if (outside === 0) return undefined;
  return outside === positions.length
    ? 'La carta di base non copre questa zona: caricane un’altra da «Carta di base».'
    : 'La carta di base copre solo una parte di ciò che è sulla mappa.';
}

/** Credits the base map, and says when it fails or leaves out some of `geometries`. */
export function BaseMapNote({ base, geometries }: { base: BaseMap; geometries: Geometry[] }): JSX.Element {
  const warning = base.problem ?? (base.extent && shortfall(base.extent, geometries));
  return (
    <p class="hint base-map-note">
      {base.name ? `Carta di base: ${base.name}. ` : 'Nessuna carta di base: solo il reticolo UTM. '}
      <b role="status">{warning}</b>
    </p>
  );
}
