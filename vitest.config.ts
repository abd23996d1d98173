import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vitest',
  test: { include: ['tests/{unit,built}/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 },
});
