// From dropping the posts' PDFs on /debriefing/ to the painted timeline, verification included.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { formatNumber } from '../../src/base/typed-values.ts';
import { exportExample } from '../../src/pdf/example.ts';
import { openPost } from '../unit/support/debriefs.ts';
import { after, dataOf } from '../unit/support/diaries.ts';
import { testFonts } from '../unit/support/pdf.ts';
import { waitUntilInstalled, withPhone } from './phone.ts';

const POSTS = 21;
const RUNS = 3;

/** Every role of the accident phase, with its whole checklist ticked and then free entries. */
export async function writeDiaries(folder: string, entries: number) {
  const lists = dataOf('pea').checklists.filter(
    ({ phase, variant }) => phase === 'incidente' && variant === 'oltre-due',
  );
  const paths = [];
  for (const [index, { role, steps }] of lists.slice(0, POSTS).entries()) {
    const post = openPost(role, 'incidente', { skew: index }).zero(1);
    for (const [at, { id }] of steps.entries()) post.tick(id, 10 + index + 20 * at);
    for (let count = post.state.entries.length; count < entries; count++)
      post.say(
        `Aggiornamento n. ${count}: mezzi in posizione sul raccordo G, si attende conferma.`,
        600 + 7 * count + index,
        { from: role, to: 'COE', channel: 'Radio' },
      );
    const { bytes } = await exportExample(post.diary(), { fonts: await testFonts(), now: after(0) });
    paths.push(join(folder, `${role}-${entries}.pdf`));
    writeFileSync(paths.at(-1)!, bytes);
  }
  return paths;
}

/** In a new profile on disk each time, with the site installed, so the verifier's code is compiled cold. */
const dropToTimeline = (origin: string, paths: string[], total: number): Promise<number> =>
  withPhone(async (profile) => {
    const page = await profile.newPage();
    await page.setViewportSize({ width: 1280, height: 800 });
    await page.goto(`${origin}/`);
    await waitUntilInstalled(page);
    await page.goto(`${origin}/debriefing/`);
    const input = page.getByLabel('Scegli i file');
    await input.waitFor();
    // Nobody picks 21 files faster.
    await page.waitForTimeout(1000);
    const timer = await page.evaluateHandle(() => {
      let start = 0;
      addEventListener('change', () => (start = performance.now()), true);
      const painted = new Promise<number>((resolve) => {
        new MutationObserver(() => {
          if (document.querySelector('.entries'))
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        }).observe(document.body, { childList: true, subtree: true });
      });
      return { painted };
    });
    await input.setInputFiles(paths);
    // Read before looking for the text, which would run Playwright's own script in the time measured.
    const milliseconds = await timer.evaluate(({ painted }) => painted);
    await page.getByText(`Voci da 1 a 20 di ${formatNumber(total)}`).waitFor();
    return milliseconds;
  });

export async function benchDebrief(_: Browser, origin: string) {
  const folder = mkdtempSync(join(tmpdir(), 'diario-bench-'));
  const median = async (entries: number) => {
    const paths = await writeDiaries(folder, entries);
    const times = [];
    for (let run = 0; run < RUNS; run++) times.push(await dropToTimeline(origin, paths, POSTS * entries));
    return Math.round(times.sort((a, b) => a - b)[RUNS >> 1]);
  };
  try {
    const [small, large] = [await median(200), await median(2000)];
    return [
      {
        name: 'Debrief of 21 diaries of 200 entries, drop to timeline',
        value: small,
        unit: 'ms',
        target: 'under 1,000 ms',
        met: small < 1000,
      },
      {
        name: 'Debrief of 21 diaries of 2,000 entries, drop to timeline',
        value: large,
        unit: 'ms',
        baseline: small,
        target: 'at most 12 times the line above',
        met: large <= 12 * small,
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
