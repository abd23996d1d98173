import { Device, runsHere, type Engine } from '../browser/support/engines/device.ts';
import { openHost } from '../browser/support/host.ts';
import { percentile } from './statistics.ts';

const ENGINES = { chromium: 'Chromium', firefox: 'Firefox', webkit: 'WebKit' };
const DELAY_MS = 150;
const TARGET_SECONDS = 9;
const RUNS = 3;

async function firstVisit(engine: Engine) {
  const [host, device] = [await openHost(), await Device.open(engine)];
  try {
    host.delay = DELAY_MS;
    await device.goto(`${host.url}/`);
    const milliseconds = await device.waitFor(
      () => !!document.querySelector('.offline[data-state=ready]') && performance.now(),
    );
    const megabytes = host.sent.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;
    return { seconds: Number(milliseconds) / 1000, requests: host.requests, megabytes };
  } finally {
    host.close();
    await device.close();
  }
}

export async function benchOffline() {
  const lines = [];
  for (const engine of (Object.keys(ENGINES) as Engine[]).filter(runsHere)) {
    const visits = [];
    while (visits.length < RUNS) visits.push(await firstVisit(engine));
    const value = percentile(
      visits.map(({ seconds }) => seconds),
      0.5,
    );
    const [{ requests, megabytes }] = visits;
    lines.push({
      name: `First visit to "ready offline" in ${ENGINES[engine]}, ${DELAY_MS} ms on each request`,
      value,
      unit: 's',
      baseline: `${requests} requests, ${megabytes.toFixed(2)} MB`,
      target: `under ${TARGET_SECONDS} s`,
      met: value < TARGET_SECONDS,
    });
  }
  return lines;
}
