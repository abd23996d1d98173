import { createHash } from 'node:crypto';
import { globSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { lookup } from 'mrmime';
import {
  extensionOf,
  HASH_LENGTH,
  type Edition,
  type Pack,
  type SiteFile,
} from '../site/service-worker/edition.ts';
import { mapServerDefinition } from './map-server.ts';

const WORKER = fileURLToPath(new URL('../site/service-worker/main.ts', import.meta.url));

/** Before gzip. It keeps the requests few, and what a lost signal wastes small. */
const PACK_BYTES = 400_000;

/** About what the headers of a request and of its response take. */
const REQUEST_BYTES = 500;

type Source = { file: SiteFile; bytes: Buffer };

const hashOf = (bytes: Buffer | string): string =>
  createHash('sha256').update(bytes).digest('hex').slice(0, HASH_LENGTH);

/** Files of a type stand together: they compress better, and tend to change together. */
function readSources(dist: string): Source[] {
  const order = (path: string): string => `${extensionOf(path)} ${path}`;
  return globSync('**/*', { cwd: dist })
    .filter((name) => statSync(join(dist, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
    .sort((one, other) => (order(one) < order(other) ? -1 : 1))
    .map((path) => {
      const bytes = readFileSync(join(dist, path));
      const cost = gzipSync(bytes).length + REQUEST_BYTES;
      return { bytes, file: { path, hash: hashOf(bytes), size: bytes.length, cost } };
    });
}

function inGroups(sources: Source[]): Source[][] {
  const groups: Source[][] = [];
  let filled = Infinity;
  for (const source of sources) {
    if (filled + source.file.size > PACK_BYTES) {
      groups.push([]);
      filled = 0;
    }
    groups.at(-1)!.push(source);
    filled += source.file.size;
  }
  return groups;
}

function writePack(dist: string, sources: Source[]): Pack {
  const packed = gzipSync(Buffer.concat(sources.map(({ bytes }) => bytes)), { level: 9 });
  // Every host serves .bin untouched. Some would label a .gz as encoded, and the browser would unpack it first.
  const path = `offline/${hashOf(packed)}.bin`;
  writeFileSync(join(dist, path), packed);
  return { path, size: packed.length, files: sources.map(({ file }) => file) };
}

function mediaType(extension: string): string {
  const type = lookup(extension) ?? 'application/octet-stream';
  return type.startsWith('text/') ? `${type}; charset=utf-8` : type;
}

/** Writes the packs that hold the whole site, and the service worker. It must run after every other step. */
export async function writeOfflineCopy(dist: string): Promise<void> {
  for (const name of ['offline', 'sw.js']) rmSync(join(dist, name), { recursive: true, force: true });
  const sources = readSources(dist);
  mkdirSync(join(dist, 'offline'));
  const packs = inGroups(sources).map((group) => writePack(dist, group));
  const extensions = sources.map(({ file }) => extensionOf(file.path));
  const types = Object.fromEntries(extensions.map((extension) => [extension, mediaType(extension)]));
  const edition: Edition = { id: hashOf(JSON.stringify(packs)), types, packs };
  await build({
    entryPoints: [WORKER],
    outfile: join(dist, 'sw.js'),
    bundle: true,
    minify: true,
    target: 'es2022',
    define: { EDITION: JSON.stringify(edition), ...mapServerDefinition() },
  });
}
