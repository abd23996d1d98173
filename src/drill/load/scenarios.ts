// Reads `content/<plan>/scenarios/*.yaml`, apart from the plan, so that they reach neither its hash nor the search.
import { join } from 'node:path';
import { planData } from '../../plan/checklists.ts';
import { PlanFolder } from '../../plan/load/folder.ts';
import { PlanError } from '../../plan/load/problems.ts';
import { ID, ID_RULE } from '../../plan/load/schema.ts';
import type { Plan } from '../../plan/types.ts';
import { readScenarioFile } from '../scenario-file.ts';
import type { Scenario } from '../scenario.ts';

/** A plan's scenarios, in the order of their file names. Throws a PlanError. Node only. */
export function loadScenarios(plan: Plan, path = join('content', plan.id)): Scenario[] {
  const folder = new PlanFolder(path);
  const data = planData(plan);
  const loaded: Scenario[] = [];
  for (const name of folder.list('scenarios', '.yaml')) {
    const file = `scenarios/${name}.yaml`;
    const report = folder.reporter(file);
    // A leading number only orders the files, so reordering them changes no id.
    const id = name.replace(/^\d+-/, '');
    if (!ID.test(id)) report(1, `The file's name becomes the scenario's id. ${ID_RULE}`);
    const text = folder.text(file);
    if (text === undefined) continue;
    const { scenarios, problems } = readScenarioFile(text, data, { id, language: 'en' });
    for (const { line, message } of problems) report(line, message);
    for (const scenario of scenarios) {
      if (loaded.some((other) => other.id === scenario.id))
        report(1, `Another scenario has the id "${scenario.id}". Rename this file.`);
      loaded.push(scenario);
    }
  }
  if (folder.problems.length > 0) throw new PlanError(folder.problems);
  return loaded;
}
