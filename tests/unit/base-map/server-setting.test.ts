import { afterEach, expect, test, vi } from 'vitest';
import { readMapServer } from '../../../src/build/map-server.ts';

const setting = (url: string, more = {}) => ({
  DIARIO_MAP_URL: url,
  DIARIO_MAP_ATTRIBUTION: '© Ente',
  ...more,
});
const TILES = 'https://carte.example.org:8443/orto/{z}/{x}/{y}.png';

async function policyWith(environment: Record<string, string>): Promise<string> {
  vi.resetModules();
  vi.stubGlobal('DIARIO_MAP_SERVER', readMapServer(environment) ?? null);
  return (await import('../../../src/site/policy.ts')).POLICY;
}

afterEach(() => void vi.unstubAllGlobals());

test('the policy gains images from that one origin, and only when a server is named', async () => {
  const plain = await policyWith({});
  expect(plain).toBe(
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; object-src 'none'; base-uri 'none'; form-action 'self'",
  );
  expect(await policyWith(setting(TILES))).toBe(`${plain}; img-src 'self' https://carte.example.org:8443`);
});

test('a WMS address becomes a GetMap request, and keeps its own parameters', () => {
  const { url } = readMapServer(
    setting('https://carte.example.org/wms?map=a.map&layers=ctr&version=1.1.1&request=GetCapabilities'),
  )!;
  expect(Object.fromEntries(new URL(url).searchParams)).toEqual({
    SERVICE: 'WMS',
    REQUEST: 'GetMap',
    VERSION: '1.1.1',
    SRS: 'EPSG:3857',
    FORMAT: 'image/png',
    STYLES: '',
    LAYERS: 'ctr',
    MAP: 'a.map',
  });
});

test.each([
  [setting('carte.example.org/{z}/{x}/{y}'), /not a web address/],
  [setting('http://carte.example.org/{z}/{x}/{y}'), /Use https/],
  [setting('https://{s}.example.org/{z}/{x}/{y}'), /one host/],
  [setting('https://a.example.org;script-src/{z}/{x}/{y}'), /one host/],
  [setting('https://ente:parola@example.org/{z}/{x}/{y}'), /^(?!.*parola).*password/],
  [setting('https://example.org/{z}/{x}.png'), /takes \{z\}/],
  [setting('https://example.org/wms'), /LAYERS/],
  [setting('https://example.org/wms?LAYERS=a&CRS=EPSG:3004'), /EPSG:3857/],
  [setting(TILES, { DIARIO_MAP_ATTRIBUTION: ' ' }), /DIARIO_MAP_ATTRIBUTION is not set/],
  [setting(TILES, { DIARIO_MAP_MAX_ZOOM: 'alto' }), /from 1 to 24/],
  [setting(''), /DIARIO_MAP_URL is not set/],
])('a wrong setting is refused with its fix: %j', (environment, message) => {
  expect(() => readMapServer(environment)).toThrow(message);
});
