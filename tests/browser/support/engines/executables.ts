import { existsSync, globSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const onPath = (name: string): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

const MAC_FIREFOX = '/Applications/Firefox.app/Contents/MacOS/firefox';

export const findFirefox = (): string | undefined =>
  process.env.FIREFOX ??
  onPath('firefox-esr') ??
  onPath('firefox') ??
  (existsSync(MAC_FIREFOX) ? MAC_FIREFOX : undefined);

/** WebKitGTK's own small browser, which exists on Linux only. */
export const findMiniBrowser = (): string | undefined =>
  process.env.MINIBROWSER ?? globSync('/usr/{lib/*,libexec}/webkit2gtk-4.*/MiniBrowser').at(0);
