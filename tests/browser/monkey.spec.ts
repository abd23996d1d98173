// A seeded run of hurried actions in two tabs. The test keeps its own list of the entries that were meant,
// and the stored diary must be that list after every action. MONKEY_SEED picks another run.
import * as fc from 'fast-check';
import { doubleTap, settled } from './support/hurry.ts';
import { IS_LONG_RUN } from './support/long.ts';
import { dialog, lastEntry } from './support/operator.ts';
import { storedEntries } from './support/stored.ts';
import { expect, test } from './support/test.ts';

test.use({ hasTouch: true });

const FIRST_SEED = Number(process.env.MONKEY_SEED ?? 1);
const [RUNS, ROUNDS] = IS_LONG_RUN ? [6, 4] : [1, 1];
const PHASES = ['Allarme', 'Emergenza', 'Incidente'];

const button = (page, name) => page.getByRole('button', { name, exact: true });
const textBox = (page) => dialog(page).getByLabel('Testo', { exact: true });
const inBrief = ({ kind, phase, step, item, text, change }) =>
  [kind, phase, step, item && 'item', text, change].filter(Boolean).join(' ');

// A link to another page gets one tap. Until that page's script runs, a second could follow any of its plain
// links, depending on how fast it loads. That records nothing, but the run would no longer follow its seed.
async function resume({ page }) {
  await page.getByRole('link', { name: /^Riprendi/ }).click();
  await expect(lastEntry(page)).toBeVisible();
}

/** Each action returns the entries that it meant to make. */
const ACTIONS = {
  async tick({ page, tap, pick }) {
    const open = page.locator('[aria-label=Checklist] .step.is-open:not(:has([type=radio]))');
    if ((await open.count()) === 0) return [];
    const key = await open.nth(pick % (await open.count())).getAttribute('data-step');
    await tap(page.locator(`[data-step="${key}"] .step-head .tick`));
    return [`step ${key.replace('/', ' ')}`];
  },
  async write({ page, tap, pick }) {
    await tap(button(page, 'Scrivi'));
    await textBox(page).fill(`Voce ${pick}`);
    await tap(button(page, 'Registra').last());
    return [`message Voce ${pick}`];
  },
  async writeAfterAnInterruption({ page, tap, pick }) {
    await tap(button(page, 'Scrivi'));
    await textBox(page).fill(`Interrotta ${pick}`);
    await (pick % 2 ? page.goBack() : page.reload());
    await tap(button(page, 'Scrivi'));
    await tap(dialog(page).getByRole('button', { name: 'Registra' }));
    return [`message Interrotta ${pick}`];
  },
  async zero({ page, tap }) {
    for (const name of ['Menu', 'Ora zero', 'Ora zero adesso']) await tap(button(page, name));
    return ['zero'];
  },
  async changePhase({ page, tap, pick }) {
    const current = await page.locator('.phase').innerText();
    const next = PHASES.filter((name) => !current.startsWith(name))[pick % 2];
    await tap(page.locator('.phase'));
    await tap(dialog(page).getByRole('radio', { name: new RegExp(`^${next}`) }));
    await tap(button(page, `Continua in ${next}`));
    return [`checklist ${next.toLowerCase()}`];
  },
  async closeAndReopen({ page, tap }) {
    await tap(button(page, 'Chiudi il diario'));
    await tap(button(page, 'Conferma la chiusura'));
    await expect(page.getByRole('button', { name: /^Crea il PDF/ })).toBeVisible();
    await page.goBack();
    await tap(button(page, 'Chiuso per errore? Riapri'));
    await tap(button(page, 'Riapri il diario'));
    return ['close', 'correction retract'];
  },
  async lookAndGoBack({ page, tap, pick }) {
    const doors = page.locator('.more, .entry .button, .runner-steps > .actions .button');
    await tap(doors.nth(pick % (await doors.count())));
    await expect(dialog(page)).toBeVisible();
    await page.goBack();
    return [];
  },
  async leaveByTheMenu(hand) {
    await hand.tap(button(hand.page, 'Menu'));
    await dialog(hand.page).getByRole('link', { name: 'I tuoi diari' }).click();
    await resume(hand);
    return [];
  },
  async leaveAndComeBack(hand) {
    await hand.page.goto('/');
    await (hand.pick % 2 ? hand.page.goBack() : resume(hand));
    return [];
  },
};

for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
  test(`a hurried hand leaves every entry it meant and no other, seed ${seed}`, async ({ page, context }) => {
    test.setTimeout(ROUNDS * 120_000);
    const names = [...Object.keys(ACTIONS), 'tick', 'tick'];
    const shuffled = fc.shuffledSubarray(names, { minLength: names.length });
    const order = (await fc.sample(shuffled, { seed, numRuns: ROUNDS })).flat();
    const dice = await fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: order.length * 10 });
    const roll = () => dice.pop()!;
    const tap = (target) => doubleTap(target, 30 + (roll() % 250), 0.15 + (roll() % 70) / 100);

    await page.goto('/pea/allarme/twr/');
    await page.getByLabel('Il tuo nome').fill('Operatore TWR');
    await tap(button(page, 'Apri il diario'));
    await expect(lastEntry(page)).toBeVisible();
    const tabs = [page, await context.newPage()];
    await tabs[1].goto(page.url());
    const meant = ['open', 'checklist allarme'];

    for (const name of order) {
      const tab = tabs[roll() % 2];
      await test.step(name, async () => {
        await tab.bringToFront();
        await expect(lastEntry(tab)).toContainText(`Salvata n. ${meant.length} `);
        await expect(tab.locator('.log')).toBeAttached();
        meant.push(...(await ACTIONS[name]({ page: tab, tap, pick: roll() })));
        await expect(lastEntry(tab)).toContainText(`Salvata n. ${meant.length} `);
        await expect(dialog(tab)).toHaveCount(0);
        await settled(tab);
        expect((await storedEntries(tab)).map(inBrief)).toEqual(meant);
      });
    }
  });
}
