import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { EXAMPLES_PATH, playExample, type Example } from '../debrief/example.ts';
import { stampAt } from '../base/time.ts';
import { exportExample } from '../pdf/example.ts';
import type { Fonts } from '../pdf/font.ts';
import { routes } from '../plan/routes.ts';
import type { PlanData } from '../plan/types.ts';
import { fromSite } from './site-data.ts';
import { UsageError } from './usage.ts';
import { TOOLS } from '../tools/list.ts';

async function write(folder: string, name: string, bytes: Uint8Array): Promise<string> {
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(join(folder, name), bytes);
    return join(folder, name);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(`Non si può scrivere in «${folder}» (${code}). Scegli un'altra cartella.`, {
      cause: error,
    });
  }
}

/** `diario demo DIR [--example ID]` */
export async function demo(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { example: { type: 'string' } },
  });
  const [folder] = positionals;
  if (!folder || positionals.length > 1)
    throw new UsageError('Indica una sola cartella in cui scrivere i diari.');
  try {
    const examples = await fromSite<Example[]>(EXAMPLES_PATH);
    if (examples.length === 0)
      throw new Error(
        'Nessun piano di questo sito ha un esempio. Aggiungine uno in content/<piano>/examples/.',
      );
    const example = examples.find(({ id }) => id === (values.example ?? id));
    if (!example)
      throw new UsageError(
        `L'esempio «${values.example}» non esiste. Scegli tra: ${examples.map(({ id }) => id).join(', ')}.`,
      );
    const plan = await fromSite<PlanData>(routes.data(example.plan));
    const fonts = await fromSite<Fonts>('/font/pdf.json');
    for (const diary of playExample(example, plan)) {
      const { name, bytes } = await exportExample(diary, { fonts, tools: TOOLS, now: stampAt(Date.now()) });
      console.log(await write(folder, name, bytes));
    }
    console.error(`Esempio inventato: ${example.name}. Prova «diario debrief» su questi file.`);
    return 0;
  } catch (error) {
    if (error instanceof UsageError) throw error;
    console.error((error as Error).message);
    return 1;
  }
}
