// Gets the browsers and the independent PDF tools that the tests need, or says what to install.
import { spawnSync } from 'node:child_process';
import { findChromium, findHeadlessShell } from '../browser/support/chromium.ts';
import { findFirefox, findMiniBrowser, onPath } from '../browser/support/engines/executables.ts';
import { findOpenpyxl } from '../unit/support/openpyxl.ts';

const has = (command: string) =>
  !spawnSync(command, ['--version'], { stdio: 'ignore', timeout: 20_000 }).error;

/** WebKitGTK exists on Linux only. Elsewhere its tests are skipped. */
const WEBKIT = [
  { debian: 'webkit2gtk-driver', brew: '', found: () => !!findMiniBrowser() },
  { debian: 'xvfb', brew: '', found: () => !!onPath('Xvfb') },
  { debian: 'xdotool', brew: '', found: () => !!onPath('xdotool') },
];

const TOOLS = [
  { debian: 'chromium', brew: 'chromium', found: () => !!findChromium() },
  { debian: 'poppler-utils', brew: 'poppler', found: () => has('pdfsig') },
  { debian: 'qpdf', brew: 'qpdf', found: () => has('qpdf') },
  { debian: 'mupdf-tools', brew: 'mupdf-tools', found: () => has('mutool') },
  { debian: 'libnss3-tools', brew: 'nss', found: () => has('certutil') },
  { debian: 'openssl', brew: 'openssl', found: () => has('openssl') },
  { debian: 'zip', brew: 'zip', found: () => has('zip') },
  { debian: 'python3-openpyxl', brew: 'python', found: () => !!findOpenpyxl() },
  { debian: 'gpsbabel', brew: 'gpsbabel', found: () => has('gpsbabel') },
  { debian: 'gdal-bin', brew: 'gdal', found: () => has('ogr2ogr') },
  { debian: 'proj-bin', brew: 'proj', found: () => has('cs2cs') },
  { debian: 'git', brew: 'git', found: () => has('git') },
  { debian: 'firefox-esr', brew: 'firefox', found: () => !!findFirefox() },
  ...(process.platform === 'linux' ? WEBKIT : []),
];
/** It only makes the tests quicker, so they run without it too. */
const HEADLESS_SHELL = 'chromium-headless-shell';
const missing = () => TOOLS.filter(({ found }) => !found());

if (missing().length > 0 && process.getuid?.() === 0 && has('apt-get')) {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', ...missing().map(({ debian }) => debian)],
    options,
  );
  if (!findHeadlessShell())
    spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', HEADLESS_SHELL], options);
}

const absent = missing();
if (absent.length > 0) {
  console.error(`The tests need tools that are not installed. Install them, then run the tests again:
  Debian: sudo apt-get install ${absent.map(({ debian }) => debian).join(' ')}
  macOS:  brew install ${absent.map(({ brew }) => brew).join(' ')}
To use a browser that is not on the PATH, set CHROMIUM, FIREFOX or MINIBROWSER to its executable.`);
  process.exit(1);
}
