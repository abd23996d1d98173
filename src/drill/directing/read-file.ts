// Reads the file that a director loads: a scenario in YAML or JSON, or a list of injects in CSV or XLSX.
import { decodeText } from '../../base/decode-text.ts';
import { LIMITS } from '../../base/limits.ts';
import { readSpreadsheet } from '../../base/spreadsheet/read.ts';
import { UnreadableSheet } from '../../base/spreadsheet/sheet.ts';
import type { PlanData } from '../../plan/types.ts';
import { exerciseOf, type Exercise } from './script.ts';
import { readInjectList, tooManyInjects } from './sheet/inject-list.ts';

/** `exercises` is empty if there is any problem. `notes` say what had to be assumed. */
export type ExerciseReading = { exercises: Exercise[]; problems: string[]; notes: string[] };

const refused = (...problems: string[]): ExerciseReading => ({ exercises: [], problems, notes: [] });

const SCENARIO_START = /^\s*(\{\s*"|\[\s*\{)|^(injects|briefing|objectives):/m;

async function readScenarios(text: string, plan: PlanData): Promise<ExerciseReading> {
  const { scenarios, problems } = (await import('../scenario-file.ts')).readScenarioFile(text, plan);
  if (problems.length > 0) return refused(...problems.map(({ line, message }) => `Riga ${line}: ${message}`));
  if (scenarios.some(({ injects }) => injects.length > LIMITS.injects)) return refused(tooManyInjects());
  return { exercises: scenarios.map((scenario) => exerciseOf(scenario, plan)), problems: [], notes: [] };
}

export async function readExerciseFile(file: File, plan: PlanData): Promise<ExerciseReading> {
  if (file.size > LIMITS.fileBytes)
    return refused(`Il file supera i ${LIMITS.fileBytes / 2 ** 20} MB. Togli ciò che non serve.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decodeText(bytes);
  if (text && SCENARIO_START.test(text)) return readScenarios(text, plan);
  if (/\.(ya?ml|json)$/i.test(file.name))
    return text === null
      ? refused('Il file non è in UTF-8. Salvalo di nuovo con la codifica UTF-8.')
      : readScenarios(text, plan);
  try {
    const { exercise, problems, notes } = readInjectList(
      await readSpreadsheet(bytes),
      plan,
      file.name.replace(/\.\w+$/, ''),
    );
    return problems.length > 0 ? refused(...problems) : { exercises: [exercise], problems, notes };
  } catch (error) {
    if (error instanceof UnreadableSheet) return refused(error.message);
    throw error;
  }
}
