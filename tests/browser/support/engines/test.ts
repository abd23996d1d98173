import { setTimeout } from 'node:timers/promises';
import { test as base } from '../test.ts';
import { Device, runsHere, type Engine } from './device.ts';

export { expect } from '../test.ts';

/** Adds `openDevice`, whose browsers end with the test. A failed test leaves a screenshot of each. */
export const test = base.extend<{ openDevice: (engine: Engine) => Promise<Device> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find a fixture's needs
  openDevice: async ({}, use, info) => {
    const devices: Device[] = [];
    await use(async (engine) => {
      info.skip(!runsHere(engine), 'WebKitGTK runs on Linux only.');
      devices.push(await Device.open(engine));
      return devices.at(-1)!;
    });
    for (const [index, device] of devices.entries()) {
      if (info.status !== info.expectedStatus) {
        const path = info.outputPath(`${device.engine}-${index}.png`);
        await Promise.race([device.screenshot(path), setTimeout(5000)]).catch(() => undefined);
      }
      await device.close();
    }
  },
});
