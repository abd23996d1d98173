// `npm run check:content [FOLDER...]`: validates every plan, or the given plan folders.
import { basename } from 'node:path';
import { loadScenarios } from '../drill/load/scenarios.ts';
import { loadFolders, loadPlans } from '../tools/load-plans.ts';
import { PlanError } from '../plan/load/problems.ts';
import { loadExamples } from './examples.ts';

try {
  const folders = process.argv.slice(2);
  for (const plan of folders.length > 0 ? loadFolders(folders) : loadPlans()) {
    const { id, sheets, chapters, forms, hash } = plan;
    const folder = folders.find((path) => basename(path) === id);
    loadExamples(plan, folder);
    const scenarios = loadScenarios(plan, folder);
    const steps = sheets.flatMap((sheet) => sheet.steps).length;
    const counts = `${sheets.length} sheets, ${steps} steps, ${chapters.length} chapters, ${forms.length} forms`;
    console.log(`${id}: ${counts}, ${scenarios.length} scenarios, hash ${hash.slice(0, 12)}`);
  }
} catch (error) {
  if (!(error instanceof PlanError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
