import { readFileSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { LIMITS } from '../base/limits.ts';
import { decodeText } from '../base/decode-text.ts';
import { diffEditions, editionSchema, type Change, type Edition } from '../plan/diff.ts';
import { UsageError } from './usage.ts';

function readEdition(path: string): Edition {
  const refuse = (why: string): never => {
    throw new Error(`${path}: ${why}`);
  };
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) refuse('il file non esiste. Controlla il percorso.');
  else if (stats.size > LIMITS.fileBytes) refuse('il file supera i 50 MB. Indica un file dati/<piano>.json.');
  const text =
    decodeText(readFileSync(path)) ??
    refuse('il file non è in UTF-8 (forse è in Windows-1252). Salvalo in UTF-8.');
  try {
    return editionSchema.parse(JSON.parse(text));
  } catch {
    return refuse('non contiene i dati di un piano. Indica un file dati/<piano>.json del sito.');
  }
}

const listed = (before: string[], after: string[]): string[] => [
  ...before.filter((text) => !after.includes(text)).map((text) => `      - ${text}`),
  ...after.filter((text) => !before.includes(text)).map((text) => `      + ${text}`),
];

function linesOf(change: Change): string[] {
  switch (change.change) {
    case 'added':
      return [`    + aggiunto ${change.step}: ${change.after.text}`];
    case 'removed':
      return [`    - tolto ${change.step}: ${change.before.text}`];
    case 'reworded': {
      const [before, after] = [change.before, change.after].map(({ text, details, source }) => [
        text,
        ...details,
        `Fonte: ${source}`,
      ]);
      return [`    ~ riformulato ${change.step}`, ...listed(before!, after!)];
    }
    case 'reordered':
      return [`    ~ nuovo ordine: ${change.after.join(', ')}`];
    case 'notes':
      return ['    ~ note', ...listed(change.before, change.after)];
  }
}

function report(older: Edition, newer: Edition, changes: Change[]): string {
  const name = (kind: 'roles' | 'phases' | 'variants', id: string): string =>
    [...newer[kind], ...older[kind]].find((each) => each.id === id)?.name ?? id;
  const lines = [`${older.version} → ${newer.version}`];
  let [role, place] = ['', ''];
  for (const change of changes) {
    const only =
      change.variants.length < newer.variants.length ? change.variants.map((id) => name('variants', id)) : [];
    const here = [name('phases', change.phase), ...only].join(' · ');
    if (change.role !== role) lines.push('', `${name('roles', change.role)} (${change.role})`);
    if (change.role !== role || here !== place) lines.push(`  ${here}`);
    [role, place] = [change.role, here];
    lines.push(...linesOf(change));
  }
  const count = (kind: Change['change']): number => changes.filter(({ change }) => change === kind).length;
  const totals = `Passi aggiunti: ${count('added')}, tolti: ${count('removed')}, riformulati: ${count('reworded')}.`;
  return [...lines, '', changes.length > 0 ? totals : 'Nessuna differenza nelle checklist.'].join('\n');
}

export async function diff(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    options: { json: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (positionals.length !== 2) throw new UsageError('Indica due file: prima il vecchio, poi il nuovo.');
  const [older, newer] = positionals.map(readEdition) as [Edition, Edition];
  if (older.id !== newer.id)
    throw new Error(
      `I file sono di due piani diversi (${older.id} e ${newer.id}). Indica due edizioni dello stesso.`,
    );
  const changes = diffEditions(older, newer);
  console.log(values.json ? JSON.stringify(changes, null, 2) : report(older, newer, changes));
  return 0;
}
