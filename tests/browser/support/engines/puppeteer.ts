// Firefox, which Playwright cannot drive unpatched, and Chromium behind the same interface.
import { readdirSync } from 'node:fs';
import puppeteer, { type LaunchOptions } from 'puppeteer-core';
import { launchOptions } from '../chromium.ts';
import { CLOSED_PROXY, ENVIRONMENT, type Driver, type Launch } from './driver.ts';
import { findFirefox } from './executables.ts';
import { killGroup, until } from './processes.ts';

/** Everything that Firefox would fetch of its own accord is off, and the proxy stops what remains. */
const QUIET_FIREFOX = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'network.proxy.type': 1,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.proxy.http': CLOSED_PROXY.host,
  'network.proxy.http_port': CLOSED_PROXY.port,
  'network.proxy.ssl': CLOSED_PROXY.host,
  'network.proxy.ssl_port': CLOSED_PROXY.port,
};

async function drive({ profile, width, height }: Launch, options: LaunchOptions): Promise<Driver> {
  const browser = await puppeteer.launch({
    userDataDir: profile,
    // Without the second, a release build ignores the preference that turns remote settings off.
    env: { ...process.env, ...ENVIRONMENT, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    timeout: 120_000,
    ...options,
  });
  const [page] = await browser.pages();
  await page.setViewport({ width, height });
  page.on('dialog', (dialog) => void dialog.accept().catch(() => undefined));
  return {
    navigate: async (url) => void (await page.goto(url, { timeout: 60_000 })),
    run: (script) => page.evaluate(script) as Promise<string>,
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    screenshot: async (path) => void (await page.screenshot({ path, captureBeyondViewport: false })),
    print: () => page.pdf({ format: 'A4' }),
    async kill() {
      await killGroup(browser.process()!);
      // Puppeteer now puts Firefox's preference files back, and a launch in the middle of that fails.
      await until('the profile', () => !readdirSync(profile).some((name) => name.endsWith('.js.puppeteer')));
    },
  };
}

export const launchFirefox = (launch: Launch): Promise<Driver> =>
  drive(launch, {
    browser: 'firefox',
    executablePath: findFirefox(),
    extraPrefsFirefox: {
      ...QUIET_FIREFOX,
      'browser.download.dir': launch.downloads,
      'browser.download.folderList': 2,
      'browser.download.alwaysOpenPanel': false,
      'pdfjs.disabled': true,
    },
  });

export const launchChromium = (launch: Launch): Promise<Driver> =>
  drive(launch, {
    executablePath: launchOptions.executablePath,
    downloadBehavior: { policy: 'allow', downloadPath: launch.downloads },
    args: [
      ...launchOptions.args,
      `--proxy-server=${CLOSED_PROXY.host}:${CLOSED_PROXY.port}`,
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
