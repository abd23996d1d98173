// Reads the deployer's settings for a base map server. See docs/deploying.md.
import type { MapServer } from '../site/map-server.ts';

type Environment = Partial<Record<string, string>>;

const EXAMPLES =
  'Write https://host/{z}/{x}/{y}.png for tiles, or https://host/wms?LAYERS=name for a WMS, in single quotes.';
const DEFAULT_MAX_ZOOM = 19;

function refuse(setting: string, value: string | undefined, problem: string): never {
  throw new Error(`${setting} is ${value ? `"${value}"` : 'not set'}. ${problem}`);
}

function addressOf(typed: string): URL {
  const fail = (problem: string): never => refuse('DIARIO_MAP_URL', typed, problem);
  const url = URL.parse(typed) ?? fail(`It is not a web address. ${EXAMPLES}`);
  if (url.username || url.password)
    refuse(
      'DIARIO_MAP_URL',
      url.origin,
      'Take the user name and password out: every visitor could read them.',
    );
  if (!/^[a-z\d.-]+$/.test(url.hostname))
    fail('The security policy allows one host, by name or IPv4 address. Name one, with no {s} or wildcard.');
  const isLocal = url.protocol === 'http:' && ['localhost', '127.0.0.1'].includes(url.hostname);
  if (url.protocol !== 'https:' && !isLocal) fail('Use https://: a secure page cannot load anything else.');
  return url;
}

function wmsRequest(typed: string, url: URL): string {
  const given = new Map([...url.searchParams].map(([name, value]) => [name.toUpperCase(), value]));
  if (!given.get('LAYERS'))
    refuse('DIARIO_MAP_URL', typed, `It has neither {z}, {x} and {y} nor LAYERS. ${EXAMPLES}`);
  if ((given.get('CRS') ?? given.get('SRS') ?? 'EPSG:3857').toUpperCase() !== 'EPSG:3857')
    refuse('DIARIO_MAP_URL', typed, 'Pictures are asked for in EPSG:3857. Take CRS or SRS out.');
  for (const name of ['BBOX', 'WIDTH', 'HEIGHT', 'CRS', 'SRS']) given.delete(name);
  const version = given.get('VERSION') ?? '1.3.0';
  const query = new URLSearchParams({
    VERSION: version,
    STYLES: '',
    FORMAT: 'image/png',
    ...Object.fromEntries(given),
    SERVICE: 'WMS',
    REQUEST: 'GetMap',
    [version.startsWith('1.3') ? 'CRS' : 'SRS']: 'EPSG:3857',
  });
  return `${url.origin}${url.pathname}?${query}`;
}

/** Undefined when no server is named. A wrong setting throws, with its fix. */
export function readMapServer(environment: Environment): MapServer | undefined {
  const [typed, attribution, zoom] = ['URL', 'ATTRIBUTION', 'MAX_ZOOM'].map((name) =>
    environment[`DIARIO_MAP_${name}`]?.trim(),
  );
  if (!typed && !attribution && !zoom) return undefined;
  if (!typed) refuse('DIARIO_MAP_URL', typed, `The other DIARIO_MAP_ settings need it. ${EXAMPLES}`);
  const url = addressOf(typed);
  const placeholders = [...new Set(typed.replace('{-y}', '{y}').match(/\{[^}]*\}/g))].sort().join('');
  if (placeholders && placeholders !== '{x}{y}{z}')
    refuse(
      'DIARIO_MAP_URL',
      typed,
      `A tile address takes {z}, {x} and {y} or {-y}, and no others. ${EXAMPLES}`,
    );
  const request = placeholders ? typed : wmsRequest(typed, url);
  if (!attribution)
    refuse(
      'DIARIO_MAP_ATTRIBUTION',
      attribution,
      "Give the credit that the map's owner asks for. Screens and prints show it.",
    );
  const maxZoom = zoom ? Number(zoom) : DEFAULT_MAX_ZOOM;
  if (!Number.isInteger(maxZoom) || maxZoom < 1 || maxZoom > 24)
    refuse('DIARIO_MAP_MAX_ZOOM', zoom, "Give the server's highest zoom level, from 1 to 24.");
  return { kind: placeholders ? 'xyz' : 'wms', url: request, origin: url.origin, attribution, maxZoom };
}

/** What a bundler must write in for site/map-server.ts. */
export const mapServerDefinition = (): Record<string, string> => ({
  DIARIO_MAP_SERVER: JSON.stringify(readMapServer(process.env) ?? null),
});
