import { defineConfig } from '@playwright/test';
import { findHeadlessShell, launchOptions } from './tests/browser/support/chromium.ts';

export default defineConfig({
  testDir: 'tests/browser',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  // One more than the cores that the suite is sized for, since a test spends much of its time waiting.
  workers: 3,
  reporter: 'list',
  forbidOnly: !!process.env.CI,
  use: {
    launchOptions: { ...launchOptions, executablePath: findHeadlessShell() ?? launchOptions.executablePath },
    actionTimeout: 20_000,
    viewport: { width: 360, height: 740 },
    locale: 'it-IT',
    timezoneId: 'Europe/Rome',
    // Caching the whole site for every test would only slow them. The offline tests allow it.
    serviceWorkers: 'block',
  },
});
