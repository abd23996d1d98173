import type { Page } from '@playwright/test';
import { fill, finish, pick, press, screen } from './forms.ts';

export async function addRescuers(page: Page, people: string[]) {
  for (const name of people) {
    await press(page, 'Nuovo soccorritore');
    await fill(page, { 'Cognome e nome': `Soccorritore ${name}` });
    await pick(page, 'VVF');
    await finish(page);
  }
}

/** Fills the team in, with the first of them as its leader, and leaves it to be recorded. */
export async function formTeam(page: Page, kind: string, people: string[]) {
  await press(page, 'Nuova squadra');
  await pick(page, new RegExp(`^${kind} `));
  for (const name of people)
    await screen(page)
      .getByRole('checkbox', { name: `Soccorritore ${name}` })
      .check();
  if (people.length > 1) await pick(page, new RegExp(`^Soccorritore ${people[0]}`));
}
