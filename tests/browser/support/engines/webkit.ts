// WebKitGTK: Safari's engine, though not an iPhone. Under WebDriver it keeps nothing on disk, so this
// runs its MiniBrowser on a display of its own, reads pages through the inspector, and clicks with xdotool.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CLOSED_PROXY, ENVIRONMENT, type Driver, type Key, type Launch } from './driver.ts';
import { findMiniBrowser } from './executables.ts';
import { connectInspector } from './inspector.ts';
import { killGroup, until } from './processes.ts';

/**
 * Without the first rule, the toolbar's buttons keep the window at least 447 px wide. Without the second,
 * the address of a link at the foot of the window pops up under the pointer and takes the click.
 */
const WINDOW_STYLE = `button, entry { min-width: 0; padding: 0; margin: 0; }
overlay > label { font-size: 1px; }`;

const KEYSYMS: Record<Key, string> = {
  Enter: 'Return',
  Escape: 'Escape',
  Backspace: 'BackSpace',
  Tab: 'Tab',
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function launchWebKit({ profile, downloads, width, height }: Launch): Promise<Driver> {
  mkdirSync(join(profile, '.config/gtk-3.0'), { recursive: true });
  writeFileSync(join(profile, '.config/gtk-3.0/gtk.css'), WINDOW_STYLE);
  writeFileSync(join(profile, '.config/gtk-3.0/settings.ini'), '[Settings]\ngtk-enable-animations=false\n');
  writeFileSync(join(profile, '.config/user-dirs.dirs'), `XDG_DOWNLOAD_DIR="${downloads}"\n`);

  // -terminate ends the display with its last client, even if the test itself is killed.
  const screen = spawn(
    'Xvfb',
    ['-displayfd', '1', '-nolisten', 'tcp', '-terminate', '-screen', '0', '1600x2000x24'],
    {
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  const [display] = await once(screen.stdout, 'data');
  const inspector = `127.0.0.1:${await freePort()}`;
  const env = {
    ...ENVIRONMENT,
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: profile,
    DISPLAY: `:${String(display).trim()}`,
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    NO_AT_BRIDGE: '1',
    GSETTINGS_BACKEND: 'memory',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    WEBKIT_INSPECTOR_HTTP_SERVER: inspector,
  };
  const browser = spawn(
    findMiniBrowser()!,
    [
      `--geometry=${width}x${height}`,
      `--proxy=http://${CLOSED_PROXY.host}:${CLOSED_PROXY.port}`,
      '--ignore-host=127.0.0.1',
      '--enable-developer-extras=true',
      'about:blank',
    ],
    { env, cwd: downloads, detached: true, stdio: 'ignore' },
  );
  const killAtExit = (): void => void killGroup(browser);
  process.once('exit', killAtExit);
  const kill = async (): Promise<void> => {
    process.off('exit', killAtExit);
    await killGroup(browser);
    await killGroup(screen, 'SIGTERM');
  };
  const xdotool = async (...args: (string | number)[]): Promise<string> =>
    (await promisify(execFile)('xdotool', args.map(String), { env })).stdout.trim();

  try {
    const { run, snapshot } = await connectInspector(inspector);
    const window = await until("WebKit's window", () =>
      xdotool('search', '--onlyvisible', '--class', 'MiniBrowser'),
    );
    // No window manager is running, so nothing else would place the window or give it the keyboard.
    await xdotool('windowmove', window, 0, 0, 'windowfocus', window);
    /** The height of the browser's own bars, which grow with each download. */
    let toolbar = 0;
    const fitViewport = (): Promise<boolean> =>
      until(`a viewport of ${width} by ${height}`, async () => {
        const outer = Number(/HEIGHT=(\d+)/.exec(await xdotool('getwindowgeometry', '--shell', window))![1]);
        const inner = (await run('`${innerWidth} ${innerHeight}`')).split(' ').map(Number);
        toolbar = outer - inner[1];
        if (inner[0] === width && inner[1] === height) return true;
        await xdotool('windowsize', window, width, height + toolbar, 'sleep', 0.2);
        return false;
      });
    await fitViewport();

    return {
      navigate: async (url) =>
        void (await run(`void setTimeout(() => location.assign(${JSON.stringify(url)}))`)),
      run,
      click: async (x, y) =>
        void (await xdotool('mousemove', Math.round(x), Math.round(y) + toolbar, 'click', 1)),
      async type(text) {
        // xdotool lends a key to a letter that the keyboard lacks, for one delay. A busy browser reads it too late.
        for (const [, plain, other] of text.matchAll(/([ -~]+)|([^ -~])/gu))
          await xdotool('type', '--delay', plain ? 25 : 1500, '--', plain ?? other);
      },
      press: async (key) => void (await xdotool('key', KEYSYMS[key])),
      screenshot: async (path) => writeFileSync(path, await snapshot(width, height)),
      async acceptDownload() {
        const chooser = await xdotool('search', '--onlyvisible', '--name', '^Save').catch(() => '');
        if (chooser) await xdotool('windowfocus', '--sync', chooser, 'key', 'Return', 'windowfocus', window);
      },
      afterDownload: async () => void (await fitViewport()),
      kill,
    };
  } catch (error) {
    await kill();
    throw error;
  }
}
