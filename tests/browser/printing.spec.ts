// Paper, judged page by page with pdftotext.
import { mkdirSync } from 'node:fs';
import { blanksOf } from '../../src/forms/paper-blanks.ts';
import { routes } from '../../src/plan/routes.ts';
import type { Sheet } from '../../src/plan/types.ts';
import { TOOLS } from '../../src/tools/list.ts';
import { loadPlans } from '../../src/tools/load-plans.ts';
import { judge } from '../unit/support/pdf.ts';
import { launchFirefox } from './support/engines/puppeteer.ts';
import { IS_LONG_RUN } from './support/long.ts';
import { expect, test } from './support/test.ts';

/** Every page must hold `name`, and one of `contents`. The last must hold one of `endings`, if there are any. */
type Paper = { path: string; name: string; contents: string[]; endings: string[] };

const stepsOf = (sheets: Sheet[]) => sheets.flatMap(({ steps }) => steps.map(({ text }) => text));
const notesOf = (sheets: Sheet[]) => sheets.flatMap(({ asides }) => asides.map(({ text }) => text));
const plans = loadPlans();

const cards = plans.flatMap((plan) =>
  plan.roles.map((role): Paper => {
    const sheets = plan.sheets.filter((sheet) => sheet.role === role.id);
    const contents = [...stepsOf(sheets), ...notesOf(sheets), 'non coinvolto'];
    return { path: routes.card(plan.id, role.id), name: role.name, contents, endings: stepsOf(sheets) };
  }),
);
const checklists = plans.flatMap((plan) =>
  plan.sheets.map((sheet): Paper => ({
    path: routes.checklist(plan.id, sheet.phase, sheet.role),
    name: plan.roles.find(({ id }) => id === sheet.role)!.name,
    contents: [...stepsOf([sheet]), ...notesOf([sheet]), 'non è interessato'],
    endings: [],
  })),
);
const forms = plans.flatMap((plan) =>
  plan.forms.map((form): Paper => {
    const labels = blanksOf(form, TOOLS).flatMap((blank) =>
      ('fields' in blank ? blank.fields : blank.columns).map(({ label }) => label),
    );
    return { path: routes.form(plan.id, form.id), name: form.title, contents: labels, endings: [] };
  }),
);

/** Letters and digits alone, since lines break anywhere. */
const letters = (text: string) =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');

function faultsOf({ path, name, contents, endings }: Paper, pdf: Uint8Array) {
  const pages = judge(pdf).pages().map(letters);
  expect(pages.length, path).toBeGreaterThan(0);
  return pages.flatMap((page, index) => {
    const holds = (texts: string[]) => texts.some((text) => page.includes(letters(text).slice(0, 40)));
    const isLast = index === pages.length - 1;
    return [
      !page.includes(letters(name)) && 'does not say whose it is',
      !holds(isLast && endings.length > 0 ? endings : contents) && 'has nothing to do on it',
      index === 0 && !page.includes(letters('prevale il documento ufficiale')) && 'lacks the disclaimer',
      page.includes(letters('Il tuo nome')) && 'prints the form that opens a diary',
      page.includes(letters('Mettiti alla prova')) && 'prints the sidebar',
    ].flatMap((fault) => (fault ? [`${path} page ${index + 1} of ${pages.length} ${fault}`] : []));
  });
}

const every = (step: number, papers: Paper[]) => papers.filter((_, index) => index % step === 0);

test.use({ viewport: { width: 1280, height: 800 } });

for (const [kind, papers] of Object.entries({
  cards: every(IS_LONG_RUN ? 1 : 10, cards),
  checklists: every(IS_LONG_RUN ? 3 : 80, checklists),
  'blank forms': every(IS_LONG_RUN ? 1 : 8, forms),
})) {
  test(`each page of the printed ${kind} has a name and something to do`, async ({ page }) => {
    const faults: string[] = [];
    for (const paper of papers) {
      await page.goto(paper.path);
      faults.push(...faultsOf(paper, await page.pdf({ format: 'A4' })));
    }
    expect(faults).toEqual([]);
  });
}

test('Firefox prints them as well', async ({ origin }, info) => {
  test.skip(!IS_LONG_RUN, 'Left to the long run');
  const [profile, downloads] = [info.outputPath('profile'), info.outputPath('downloads')];
  mkdirSync(profile, { recursive: true });
  const firefox = await launchFirefox({ profile, downloads, width: 1280, height: 800 });
  const faults: string[] = [];
  try {
    for (const paper of [...every(8, cards), ...every(60, checklists), ...every(8, forms)]) {
      await firefox.navigate(origin + paper.path);
      // Firefox prints a variable font's bold as outlines, which pdftotext cannot read.
      await firefox.run("document.body.style.fontFamily = 'sans-serif'");
      faults.push(...faultsOf(paper, await firefox.print!()));
    }
  } finally {
    await firefox.kill();
  }
  expect(faults).toEqual([]);
});
