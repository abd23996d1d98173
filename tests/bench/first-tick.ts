import { openHost } from '../browser/support/host.ts';
import { openSlowly, waitUntilInstalled, withPhone } from './phone.ts';
import { percentile } from './statistics.ts';

const RUNS = 5;
const DELAY_MS = 150;

/** Milliseconds from the start of navigation to the painted form and to the saved tick, and how many of them taps were ignored for. */
type Timing = { form: number; saved: number; guarded: number };

/** Runs in the page: an operator who acts as soon as each thing is painted and takes taps. */
async function hurry(): Promise<void> {
  if (location.protocol !== 'http:') return;
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const found = <T>(find: () => T) =>
    new Promise<NonNullable<T>>((resolve) => {
      const look = () => find() && (observer.disconnect(), resolve(find()!));
      const observer = new MutationObserver(look);
      observer.observe(document, { childList: true, subtree: true, characterData: true, attributes: true });
      look();
    });
  const shown = async (css: string) => {
    const element = await found(() => document.querySelector<HTMLInputElement>(css));
    await painted();
    return element;
  };
  let guarded = 0;
  const tap = async (element: HTMLElement) => {
    const start = performance.now();
    await found(() => !document.documentElement.hasAttribute('data-settling'));
    guarded += performance.now() - start;
    element.click();
  };

  const name = await shown('.start .field input');
  const form = performance.now();
  name.value = 'Operatore';
  name.dispatchEvent(new Event('input', { bubbles: true }));
  await painted();
  await tap(await shown('.start form .primary'));
  await tap(await shown('[data-step] [type=checkbox]'));
  await found(() => document.querySelector('.last-entry')?.textContent?.startsWith('Salvata n. 3'));
  console.log(JSON.stringify({ form, saved: performance.now(), guarded }));
}

/** One new phone: its first visit to a checklist, and then another checklist with the site installed. */
export async function timeFirstTicks(dist = 'dist'): Promise<Record<'first' | 'installed', Timing>> {
  const host = await openHost(dist);
  host.delay = DELAY_MS;
  return withPhone(async (phone) => {
    const first = await openSlowly<Timing>(phone, `${host.url}/pea/incidente/vvf/`, hurry);
    await waitUntilInstalled(first.page);
    await first.page.close();
    const installed = await openSlowly<Timing>(phone, `${host.url}/pea/incidente/ssa/`, hurry);
    return { first: first.result, installed: installed.result };
  }).finally(host.close);
}

export async function benchFirstTick() {
  const runs: Awaited<ReturnType<typeof timeFirstTicks>>[] = [];
  while (runs.length < RUNS) runs.push(await timeFirstTicks());
  const cases = [
    ['installed', 'Opening a checklist to its first saved tick, site installed'],
    ['first', `The same on a first visit, ${DELAY_MS} ms on each request`],
  ] as const;
  return cases.map(([key, name]) => {
    const median = (part: keyof Timing) =>
      percentile(
        runs.map((run) => run[key][part]),
        0.5,
      );
    return {
      name,
      value: median('saved'),
      unit: 'ms',
      baseline: `form shown at ${median('form').toFixed(0)} ms; double-tap guard: ${median('guarded').toFixed(0)} ms`,
    };
  });
}
