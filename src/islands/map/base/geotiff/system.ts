// Which reference system a GeoTIFF is in. Key names and codes are those of OGC GeoTIFF 1.1 and the EPSG register.
import type { Position, Projected } from '../../../../geo/types.ts';
import { fromUtm, toUtm } from '../../../../geo/utm.ts';
import { fromMercator, HALF_WORLD, toMercator } from '../mercator.ts';
import { INPUT, UnusableMap } from '../problem.ts';

export type GeoKeys = Partial<Record<string, unknown>>;

export type System = {
  name: string;
  project: (position: Position) => Projected;
  unproject: (projected: Projected) => Position;
  /** False for coordinates that this system cannot have, which means that the file is mislabelled. */
  holds: (projected: Projected) => boolean;
};

const USER_DEFINED = 32767;
const [METRE, DEGREE, GREENWICH, GEOGRAPHIC_MODEL, TRANSVERSE_MERCATOR] = [9001, 9102, 8901, 2, 1];

/** WGS84, ETRS89, RDN2008 and IGM95, as systems and as datums. In Italy they agree to about a metre. */
const LIKE_WGS84 = [4326, 4258, 6706, 4670, 6326, 6258, 1132, 6670];

/** The code of zone 32 in each family, which zones 33 and 34 follow. IGM95 has no zone 34. */
const UTM_FAMILIES = [
  { first: 25832, zones: 3 },
  { first: 3044, zones: 3 },
  { first: 6707, zones: 3 },
  { first: 7791, zones: 3 },
  { first: 3064, zones: 2 },
];

const OLD_SYSTEMS = [
  { name: 'Gauss-Boaga (Roma 40)', codes: [3003, 3004, 26591, 26592, 4265, 4806] },
  { name: 'ED50', codes: [23032, 23033, 23034, 4230] },
];

const DEGREES: System = {
  name: 'coordinate geografiche',
  project: (position) => position,
  unproject: (position) => position,
  holds: ([x, y]) => Math.abs(x) <= 181 && Math.abs(y) <= 91,
};

const MERCATOR: System = {
  name: 'Web Mercator',
  project: toMercator,
  unproject: fromMercator,
  holds: (projected) => projected.every((metres) => Math.abs(metres) <= HALF_WORLD * 1.01),
};

const utm = (number: number, south = false): System => ({
  name: `UTM ${number}${south ? 'S' : 'N'}`,
  project: (position) => toUtm(position, { number, south }),
  unproject: (projected) => fromUtm(projected, { number, south }),
  // National maps stretch zone 32 as far as Apulia, at 1,320 km. Gauss-Boaga's eastings start there, in Piedmont.
  holds: ([x, y]) =>
    x > -800_000 && x < (y > 4_800_000 ? 1_250_000 : 1_360_000) && y > 1000 && y < 10_000_000,
});

function byCode(code: number): System | undefined {
  if (code === 3857 || code === 3785) return MERCATOR;
  if (code > 32600 && code <= 32660) return utm(code - 32600);
  if (code > 32700 && code <= 32760) return utm(code - 32700, true);
  const family = UTM_FAMILIES.find(({ first, zones }) => code >= first && code < first + zones);
  return family && utm(32 + code - family.first);
}

/** Some programs give no code, and spell the projection out. */
function byParameters(keys: GeoKeys): System | undefined {
  if (String(keys.PCSCitationGeoKey).includes('PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere"'))
    return MERCATOR;
  const projection = Number(keys.ProjectionGeoKey);
  if (projection > 16000 && projection <= 16060) return utm(projection - 16000);
  const zone = (Number(keys.ProjNatOriginLongGeoKey) + 183) / 6;
  const isUtm =
    keys.ProjCoordTransGeoKey === TRANSVERSE_MERCATOR &&
    Number.isInteger(zone) &&
    keys.ProjScaleAtNatOriginGeoKey === 0.9996 &&
    keys.ProjFalseEastingGeoKey === 500_000 &&
    !keys.ProjFalseNorthingGeoKey &&
    !keys.ProjNatOriginLatGeoKey;
  return isUtm ? utm(zone) : undefined;
}

const codeIn = (key: unknown): number | undefined =>
  typeof key === 'number' && key > 0 && key !== USER_DEFINED ? key : undefined;

function recognise(keys: GeoKeys): System | undefined {
  const projected = codeIn(keys.ProjectedCSTypeGeoKey);
  const datum = codeIn(keys.GeographicTypeGeoKey) ?? codeIn(keys.GeogGeodeticDatumGeoKey);
  if (datum ? !LIKE_WGS84.includes(datum) : !projected) return undefined;
  if ((keys.GeogPrimeMeridianGeoKey ?? GREENWICH) !== GREENWICH) return undefined;
  if (keys.GTModelTypeGeoKey === GEOGRAPHIC_MODEL)
    return datum && (keys.GeogAngularUnitsGeoKey ?? DEGREE) === DEGREE ? DEGREES : undefined;
  if ((keys.ProjLinearUnitsGeoKey ?? METRE) !== METRE) return undefined;
  return projected ? byCode(projected) : byParameters(keys);
}

/** For a file whose system is missing or wrong, which only its maker can name. */
export const unknownSystem = (cause: string): UnusableMap =>
  new UnusableMap(
    `${cause} Chiedi a chi ha fornito la carta il suo codice EPSG, scrivilo al posto di CODICE e convertila.`,
    `gdalwarp -s_srs EPSG:CODICE -t_srs EPSG:4326 -dstalpha -of COG ${INPUT} carta-base.tif`,
  );

export function systemOf(keys: GeoKeys | null, isPalette: boolean): System {
  const system = keys && recognise(keys);
  if (system) return system;
  const code = codeIn(keys?.ProjectedCSTypeGeoKey) ?? codeIn(keys?.GeographicTypeGeoKey);
  if (!code && !keys?.GeographicTypeGeoKey && !keys?.ProjectedCSTypeGeoKey && !keys?.PCSCitationGeoKey)
    throw unknownSystem('Il file ha delle coordinate, ma non dice in quale sistema di riferimento.');
  const old = OLD_SYSTEMS.find(({ codes }) => codes.includes(code ?? 0));
  const name =
    old?.name ??
    `un sistema che qui non si legge${code && !LIKE_WGS84.includes(code) ? ` (EPSG:${code})` : ''}`;
  throw new UnusableMap(
    `La carta è in ${name}: usata così, risulterebbe spostata rispetto al GPS. Convertila in WGS84, poi controlla un punto noto.`,
    `gdalwarp -t_srs EPSG:4326 ${isPalette ? '' : '-r bilinear '}-dstalpha -of COG ${INPUT} carta-base.tif`,
  );
}
