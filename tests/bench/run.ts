// `npm run bench [-- <names of BENCHES>]`: prints each target beside its baseline, as a Markdown table.
import { cpus } from 'node:os';
import { chromium } from '@playwright/test';
import { launchOptions } from '../browser/support/chromium.ts';
import { serve } from '../browser/support/site.ts';

const BENCHES = {
  export: async () => (await import('./export.ts')).benchExport,
  files: async () => (await import('./files.ts')).benchFiles,
  ticks: async () => (await import('./ticks.ts')).benchTicks,
  'first-tick': async () => (await import('./first-tick.ts')).benchFirstTick,
  debrief: async () => (await import('./debrief.ts')).benchDebrief,
  dispatch: async () => (await import('./dispatch.ts')).benchDispatch,
  offline: async () => (await import('./offline.ts')).benchOffline,
  coverage: async () => (await import('./coverage.ts')).benchCoverage,
  'base-map': async () => (await import('./base-map.ts')).benchBaseMap,
  search: async () => (await import('./search.ts')).benchSearch,
  'search-archive': async () => (await import('./search-archive.ts')).benchSearchArchive,
  sizes: async () => (await import('./sizes.ts')).benchSizes,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHES);
const unknown = names.find((name) => !(name in BENCHES));
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". Use one of: ${Object.keys(BENCHES).join(', ')}.`);

const figure = (value: unknown) =>
  typeof value === 'number'
    ? value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 })
    : (value ?? '');

const site = await serve();
console.log('| Measure | Result | Baseline | Target | Met |\n|---|---|---|---|---|');
let version = '';
for (const name of names) {
  // A browser of its own, so that one benchmark's memory does not count in the next.
  const browser = await chromium.launch(launchOptions);
  version = browser.version();
  for (const { name: measure, value, unit, baseline, target, met } of await (
    await BENCHES[name]()
  )(browser, site.origin)) {
    console.log(
      `| ${measure} | ${figure(value)} ${unit} | ${figure(baseline)} | ${target ?? ''} | ${target ? (met ? 'yes' : 'NO') : ''} |`,
    );
    if (target && !met) process.exitCode = 1;
  }
  await browser.close();
}
site.close();
console.log(`\nChromium ${version}, ${cpus()[0].model}`);
