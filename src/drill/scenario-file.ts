// Reads a scenario file's text. JSON is also YAML, so one parser gives both their line numbers.
import { isNode, LineCounter, parseDocument, visit, type Document } from 'yaml';
import type { PlanData } from '../plan/types.ts';
import { MESSAGES, type Path } from './scenario-messages.ts';
import { readScenario, type ReadingOptions, type ScenarioProblem } from './scenario-reader.ts';
import type { Scenario } from './scenario.ts';

/** `scenarios` is empty if there is any problem. */
export type FileReading = { scenarios: Scenario[]; problems: (ScenarioProblem & { line: number })[] };

/** Where the value at `path` starts. A missing key has no node, so the nearest parent stands for it. */
function offsetOf(document: Document, path: Path): number {
  const node = document.getIn(path, true);
  if (isNode(node)) return node.range?.[0] ?? 0;
  return path.length > 0 ? offsetOf(document, path.slice(0, -1)) : 0;
}

/**
 * YAML would read the time 9.30 as 9.3, the runway 09 as 9 and the role 118 as a number. Kept as
 * typed, a bare `at: 5` is also refused rather than guessed to be seconds. JSON's numbers are meant.
 */
function keepNumbersAsTyped(document: Document): void {
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number' && node.source !== '0') node.value = node.source;
    },
  });
}

/** The file holds one scenario or, like `dati/scenari/<plan>.json`, a list of them. */
export function readScenarioFile(text: string, plan: PlanData, options: ReadingOptions = {}): FileReading {
  const { language = 'it' } = options;
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  const unreadable = (cause: string, offset: number): FileReading => ({
    scenarios: [],
    problems: [{ path: [], line: lineAt(offset), message: MESSAGES.syntax(cause)[language] }],
  });
  // The errors after the first are mostly its echoes.
  const [error] = document.errors;
  if (error) return unreadable(error.message, error.pos[0]);
  if (!/^\s*[[{]/.test(text)) keepNumbersAsTyped(document);

  let parsed: unknown;
  try {
    parsed = document.toJS();
  } catch (cause) {
    // An alias with no anchor, which is how text that starts with "*" reads, throws only here.
    return unreadable((cause as Error).message, 0);
  }
  const list = Array.isArray(parsed) && parsed.length > 0 ? parsed : undefined;
  const readings = (list ?? [parsed]).map((each) => readScenario(each, plan, options));
  const problems = readings
    .flatMap((reading, index) =>
      reading.problems.map(({ path, message }) => ({ path: list ? [index, ...path] : path, message })),
    )
    .map((problem) => ({ ...problem, line: lineAt(offsetOf(document, problem.path)) }))
    .sort((one, other) => one.line - other.line);
  return {
    scenarios: problems.length > 0 ? [] : readings.flatMap(({ scenario }) => scenario ?? []),
    problems,
  };
}
