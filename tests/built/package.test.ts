import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'diario-package-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// A user's shell: the machine's own Node, not the project's, and none of npm's variables for this run.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|INIT_CWD|NODE_ENV|VITEST|BASE_URL|MODE|DEV|PROD|SSR|TEST)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((dir) => !dir.includes('node_modules'))
    .join(delimiter),
};
const sh = async (cwd: string, command: string, ...args: string[]) =>
  (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 1e8 })).stdout;

async function install(name: string, spec: string) {
  const home = join(scratch, name);
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{}');
  await sh(home, 'npm', 'install', '--prefer-offline', spec);
  return home;
}

async function packed() {
  // `npm test` has just built dist/ and lib/; the install from git is what tries the build hook.
  const source = join(scratch, 'built');
  for (const path of ['package.json', 'dist', 'lib', 'docs'])
    cpSync(path, join(source, path), { recursive: true });
  await sh(source, 'npm', 'pkg', 'delete', 'scripts.prepare');
  return join(source, (await sh(source, 'npm', 'pack', '--silent')).trim());
}

/** A repository of the working tree, so that uncommitted changes are tried too. */
async function repository() {
  const source = join(scratch, 'repository');
  const paths = (await sh('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')).split(
    '\0',
  );
  for (const path of paths.filter((each) => each && existsSync(each))) cpSync(path, join(source, path));
  await sh(source, 'git', 'init', '-q');
  await sh(source, 'git', 'add', '.');
  await sh(
    source,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '-qm',
    'Test',
  );
  return `git+file://${source}`;
}

describe.each([
  ['a tarball', packed],
  // It installs and builds the whole project again.
  ...(process.env.LONG_TESTS ? [['a git URL', repository]] : []),
])('installed from %s', (_, source) => {
  it('serves, writes a demo, verifies it and debriefs it', { timeout: 900_000 }, async () => {
    const home = await install(source.name + '-user', await source());
    const bin = join(home, 'node_modules/.bin/diario');

    await sh(home, bin, 'demo', 'diari');
    const files = readdirSync(join(home, 'diari')).map((name) => join('diari', name));
    expect(files.length).toBeGreaterThanOrEqual(5);
    expect(JSON.parse(await sh(home, bin, 'verify', '--json', ...files)).map(({ status }) => status)).toEqual(
      files.map(() => 'intact'),
    );
    expect(JSON.parse(await sh(home, bin, 'debrief', '--json', ...files)).handoffs).not.toEqual([]);

    const server = spawn(bin, ['serve', '--port', '0'], { cwd: home, env });
    onTestFinished(() => void server.kill());
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))!;
    expect(await (await fetch(`${url}pea/allarme/twr/`)).text()).toContain('Dirama su');
    expect((await fetch(`${url}non-esiste/`)).status).toBe(404);
    expect((await fetch(`${url}..%2fpackage.json`)).status).toBe(404);
    await expect(sh(home, bin, 'serve', '--port', port)).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringContaining('già in uso'),
    });
  });
});

describe('the command', () => {
  it.each([
    [[], 2, 'Manca il comando'],
    [['firma'], 2, '«firma» non esiste'],
    [['serve', '--porta', '1'], 2, '--porta'],
    [['serve', '--port', 'x'], 2, 'non è una porta'],
    [['verify'], 2, 'Uso:'],
    [['diff', 'dist/dati/pea.json'], 2, 'due file'],
    [['diff', 'dist/dati/pea.json', 'dist/dati/sar.json'], 1, 'due piani diversi'],
    [['diff', 'package.json', 'dist/dati/sar.json'], 1, 'package.json: non contiene i dati di un piano'],
    [['diff', 'dist/dati/pea.json', 'dist/dati/pea.json'], 0, 'Nessuna differenza'],
    [['--help'], 0, 'diario verify'],
    [['--help'], 0, 'diario tracks'],
    [['tracks', 'a.gpx', '--width', '20'], 2, 'vanno insieme'],
    [['tracks', 'a.gpx', '--zone', 'package.json', '--width', '20'], 1, 'non contiene un’area'],
  ])('%j exits with %i', (args, code, message) => {
    const { status, stdout, stderr } = spawnSync('node', ['lib/diario.js', ...args], {
      env,
      encoding: 'utf8',
    });
    expect([status, code === 0 ? stdout : stderr]).toEqual([code, expect.stringContaining(message)]);
  });
});
