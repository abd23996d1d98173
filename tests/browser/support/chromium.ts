import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC = ['Chromium', 'Google Chrome'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);

const onPath = (name: string) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name));

export const findChromium = () =>
  process.env.CHROMIUM ?? [...NAMES.flatMap(onPath), ...MAC].find((path) => existsSync(path));

/** The same engine without the browser's own windows, which cost about two seconds for each test's context. */
export const findHeadlessShell = () =>
  process.env.CHROMIUM ?? onPath('chromium-headless-shell').find((path) => existsSync(path));

/** The whole browser, for the tests that kill it and for the benchmark. */
export const launchOptions = {
  executablePath: findChromium(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-sync'],
};
