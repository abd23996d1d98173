import { useMemo, useState } from 'preact/hooks';
import type { Position, UtmZone } from '../../../../geo/types.ts';
import { epsgOf, zoneOf } from '../../../../geo/utm.ts';
import type { SearchMap } from '../../../../tools/search-register/map/types.ts';

const MIDDLE_OF_ITALY: UtmZone = { number: 33, south: false };

type Place = {
  zone: UtmZone;
  setZone: (zone: UtmZone) => void;
  /** Where a map with no features looks. With no features and no `extent`, it has no place yet. */
  extent?: [Position, Position];
};

/** Where the map is: on the search, else on the first point being drawn, else on the base map. */
export function usePlace({ zone: own, features }: SearchMap, firstPoint: Position | undefined): Place {
  const [chosen, setZone] = useState<UtmZone>();
  const wanted = chosen ?? own ?? (firstPoint ? zoneOf(firstPoint) : MIDDLE_OF_ITALY);
  const zone = useMemo(() => wanted, [epsgOf(wanted)]);
  if (features.length > 0) return { zone, setZone };
  return { zone, setZone, extent: firstPoint ? [firstPoint, firstPoint] : undefined };
}
