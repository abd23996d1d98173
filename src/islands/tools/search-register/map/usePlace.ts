import { useMemo, useState } from 'preact/hooks';
import type { Position, UtmZone } from '../../../../geo/types.ts';
import { epsgOf, zoneOf } from '../../../../geo/utm.ts';
import type { SearchMap } from '../../../../tools/search-register/map/types.ts';
import { useBaseMap } from '../../../map/base/useBaseMap.ts';

const MIDDLE_OF_ITALY: UtmZone = { number: 33, south: false };

type Place = {
  zone: UtmZone;
  setZone: (zone: UtmZone) => void;
  base: ReturnType<typeof useBaseMap>;
  /** Where a map with no features looks. With no features and no `extent`, it has no place yet. */
  extent?: [Position, Position];
};

/** Where the map is: on the search, else on the first point being drawn, else on the base map. */
export function usePlace({ zone: own, features }: SearchMap, firstPoint: Position | undefined): Place {
  const [chosen, setZone] = useState<UtmZone>();
  const [baseZone, setBaseZone] = useState(MIDDLE_OF_ITALY);
  const wanted = chosen ?? own ?? (firstPoint ? zoneOf(firstPoint) : baseZone);
  const zone = useMemo(() => wanted, [epsgOf(wanted)]);
  const base = useBaseMap(zone);
  if (base.extent) {
    const [[west, south], [east]] = base.extent;
    const middle = zoneOf([(west + east) / 2, south]);
    if (epsgOf(middle) !== epsgOf(baseZone)) setBaseZone(middle);
  }
  if (features.length > 0) return { zone, setZone, base };
  return { zone, setZone, base, extent: firstPoint ? [firstPoint, firstPoint] : base.extent };
}
