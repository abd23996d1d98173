import { readFileSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { routes } from '../plan/routes.ts';
import type { PlanData } from '../plan/types.ts';
import { allocate } from '../tools/dispatch/choice/allocate.ts';
import type { Request } from '../tools/dispatch/choice/types.ts';
import {
  defaultChoices,
  FIXES,
  newScenario,
  readCount,
  readHours,
  readShare,
  requestOf,
  type Choices,
} from '../tools/dispatch/choices.ts';
import { dispatchDataOf, moduleNamed, regionNamed, type DispatchData } from '../tools/dispatch/data.ts';
import { reportOf, reportText } from '../tools/dispatch/report.ts';
import { checkRosterSize } from '../tools/dispatch/roster/columns.ts';
import { readRoster } from '../tools/dispatch/roster/read.ts';
import type { Roster } from '../tools/dispatch/roster/types.ts';
import { fromSite } from './site-data.ts';
import { UsageError } from './usage.ts';

const OPTIONS = {
  level: { type: 'string' },
  struck: { type: 'string', multiple: true },
  share: { type: 'string' },
  hours: { type: 'string' },
  priority: { type: 'string', multiple: true },
  need: { type: 'string', multiple: true },
  plan: { type: 'string', default: 'bottone-rosso' },
  notes: { type: 'boolean' },
  json: { type: 'boolean' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

function misuse(message: string): never {
  throw new UsageError(message);
}

const listed = (values: string[] = []): string[] =>
  values
    .flatMap((value) => value.split(','))
    .map((each) => each.trim())
    .filter(Boolean);

function choicesOf(data: DispatchData, flags: Flags): Choices {
  const phases = data.levels.map(({ phase }) => phase).join(', ');
  const level =
    data.levels.find(({ phase }) => phase === flags.level?.toLowerCase()) ??
    misuse(`Indica con --level uno fra: ${phases}.`);
  const regions = data.regions.map(({ name }) => name).join(', ');
  const struck = listed(flags.struck).map(
    (name) =>
      regionNamed(data.regions, name) ??
      misuse(`«${name}» non è una regione. Indica con --struck una fra: ${regions}.`),
  );
  if (struck.length === 0) misuse('Indica la regione colpita con --struck.');
  const codeOf = (name: string): string =>
    moduleNamed(data.modules, name) ??
    misuse(`«${name}» non è un modulo. Usa uno fra: ${data.modules.map(({ code }) => code).join(', ')}.`);
  if (flags.need && level.contingent !== null) misuse(`${level.name} ha già i suoi moduli. Togli --need.`);
  const counts = listed(flags.need).map((need) => {
    const [name = '', count] = need.split('=');
    if (!count || readCount(count) === undefined)
      misuse(`--need ${need}: scrivi MODULO=NUMERO. ${FIXES.count}`);
    return [codeOf(name), count];
  });
  const defaults = defaultChoices(data);
  const { share = defaults.share, hours = defaults.hours } = flags;
  if (readShare(share) === undefined) misuse(`--share: ${FIXES.share}`);
  if (readHours(hours) === undefined) misuse(`--hours: ${FIXES.hours}`);
  const scenario = {
    ...newScenario(1),
    level: level.phase,
    struck: [...new Set(struck)],
    counts: Object.fromEntries(counts),
  };
  return { ...defaults, share, hours, priority: listed(flags.priority).map(codeOf), scenarios: [scenario] };
}

async function loadRoster(path: string, data: DispatchData): Promise<Roster> {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory()) throw new Error('Il file non esiste. Controlla il percorso.');
    checkRosterSize(stats.size);
    return await readRoster(readFileSync(path), data);
  } catch (cause) {
    throw new Error(
      (cause as Error).message.replace(/^/gm, () => `${path}: `),
      { cause },
    );
  }
}

export async function dispatch(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length !== 1) misuse('Indica un solo file con il servizio del giorno, CSV o XLSX.');
  const plan = await fromSite<PlanData>(routes.data(flags.plan));
  const data =
    dispatchDataOf(plan.tools) ?? misuse(`Il piano «${flags.plan}» non prevede l'invio di squadre.`);
  const choices = choicesOf(data, flags);
  const roster = await loadRoster(positionals[0]!, data);
  // The flags have been checked, so nothing is left to put right.
  const allocation = allocate(roster, requestOf(data, roster, choices) as Request);
  const report = reportOf(data, roster, allocation, choices.scenarios[0]!);
  for (const warning of report.warnings) console.error(warning);
  console.log(flags.json ? JSON.stringify(report, null, 2) : reportText(report, !!flags.notes));
  return 0;
}
