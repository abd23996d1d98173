import { DAY_MS, stampAt, type Stamp } from '../../../base/time.ts';
import { routes } from '../../../plan/routes.ts';
import type { PlanData } from '../../../plan/types.ts';
import { href } from '../../../site/href.ts';
import { packFile } from '../../../diary/files.ts';
import { inFilesTurn, keepFile } from '../../../storage/file-bytes.ts';
import { storeDiary } from '../../../storage/store-diary.ts';
import { exampleSearch } from '../../../tools/search-register/example.ts';

function yesterdayMorning(): Stamp {
  const morning = new Date(Date.now() - DAY_MS);
  return stampAt(morning.setHours(8, 0, 0, 0));
}

/** Stores the made-up search as a diary of its own, and goes to it. */
export async function openExample(plan: PlanData, formId: string): Promise<void> {
  const { diary, files } = await exampleSearch(plan, yesterdayMorning());
  const { slot } = await inFilesTurn(async () => {
    for (const bytes of files.values()) await keepFile(await packFile(bytes));
    // Counted as exported, so that the list of diaries does not warn of losing it.
    return storeDiary(diary.entries, diary.count);
  });
  location.assign(href(`${routes.diary(slot)}#modulo=${formId}`));
}
