import { resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { analyse, type Debrief } from '../debrief/analyse.ts';
import { OFFSET_HINT, parseOffset } from '../debrief/clocks/parse-offset.ts';
import { choiceKey } from '../debrief/files/select.ts';
import { debriefCsv } from '../debrief/output/csv.ts';
import { debriefJson } from '../debrief/output/json.ts';
import { debriefText, oneLine } from '../debrief/output/text.ts';
import type { Source } from '../debrief/types.ts';
import { keyClashes, tooManyFiles, useNotes } from '../debrief/wording/files.ts';
import { sourcesOf } from '../verify/debrief-sources.ts';
import { UsageError } from './usage.ts';
import { verifyPath } from './verify-path.ts';

const OPTIONS = {
  json: { type: 'boolean' },
  csv: { type: 'boolean' },
  personal: { type: 'boolean' },
  include: { type: 'string', multiple: true },
  offset: { type: 'string', multiple: true },
} as const;

/** A diary in an archive or a message goes by `outer/inner`. */
const isWithin = (outer: string, file: string): boolean =>
  (resolve(file) + sep).startsWith(resolve(outer) + sep);

function includedOf(sources: Source[], paths: string[]): Record<string, boolean> {
  const chosen = sources.filter(({ file }) => paths.some((path) => isWithin(path, file)));
  return Object.fromEntries(chosen.map((source) => [choiceKey(source), true]));
}

/** Each `ROLE=SECONDS` goes to every clock of that role. */
function offsetsOf({ clocks }: Debrief, typed: string[]): Record<string, number> {
  const roles = [...new Set(clocks.map(({ log }) => log.role))];
  const pairs = typed.flatMap((each) => {
    const [role = '', amount = ''] = each.split('=');
    const seconds = parseOffset(amount);
    if (seconds === undefined)
      throw new UsageError(`«--offset ${each}» non si legge: usa RUOLO=SECONDI. ${OFFSET_HINT}`);
    if (!roles.includes(role))
      throw new UsageError(oneLine(`Nessun diario ha il ruolo «${role}». Scegli tra: ${roles.join(', ')}.`));
    return clocks.filter(({ log }) => log.role === role).map(({ key }) => [key, seconds]);
  });
  return Object.fromEntries(pairs);
}

/** Whoever pipes the output on must still hear of a file that was left out or is in doubt. */
function warn({ files }: Debrief): void {
  const clashes = keyClashes(files.map(({ source }) => source));
  for (const each of files) {
    const { source, use } = each;
    const sound = source.status === 'intact' && source.diary;
    const notes = [
      !sound && source.reason,
      clashes.get(source),
      ...(!sound || use === 'other-event' ? useNotes(each) : []),
    ];
    if (notes.some(Boolean)) console.error(oneLine(`${source.file}: ${notes.filter(Boolean).join(' ')}`));
  }
}

/** `diario debrief FILE... [--json | --csv]`. Exits with 1 if no file holds a diary that can be used. */
export async function debrief(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { json, csv, personal, include = [], offset = [] } = values;
  const paths = [
    ...positionals,
    ...include.filter((path) => !positionals.some((each) => isWithin(each, path))),
  ];
  if (paths.length === 0) throw new UsageError('Indica almeno un file.');
  if (json && csv) throw new UsageError('Scegli --json oppure --csv, non entrambi.');
  const refusal = tooManyFiles(paths.length);
  if (refusal) throw new UsageError(refusal);

  const files = [];
  for (const path of paths) {
    for await (const { name, verification } of verifyPath(path)) {
      files.push({ name, verification: { ...verification, signedPdf: undefined } });
      const excess = tooManyFiles(files.length);
      if (excess) throw new UsageError(excess);
    }
  }
  const sources = sourcesOf(files);
  const choices = { personal, included: includedOf(sources, include) };
  let result = analyse(sources, choices);
  if (offset.length > 0) result = analyse(sources, { ...choices, offsets: offsetsOf(result, offset) });

  if (json || csv) warn(result);
  const output = json
    ? `${JSON.stringify(debriefJson(result), null, 2)}\n`
    : csv
      ? debriefCsv(result)
      : debriefText(result);
  await new Promise((done) => process.stdout.write(output, done));
  return result.logs.length > 0 ? 0 : 1;
}
