import { exampleName, EXAMPLES_PATH, playExample, type Example } from '../../debrief/example.ts';
import type { Header } from '../../diary/types.ts';
import { href } from '../../site/href.ts';
import { canSign, makePdf } from '../export/client.ts';
import { fetchPlan } from '../shared/usePlan.ts';
import type { ToolExample } from './tools.ts';

const NOT_LOADED = "L'esempio non si carica. Controlla la rete e riprova.";

async function fetchExamples(): Promise<Example[]> {
  try {
    return await (await fetch(href(EXAMPLES_PATH))).json();
  } catch {
    throw new Error(NOT_LOADED);
  }
}

function demandSigning(): void {
  if (!canSign())
    throw new Error(
      'Il browser firma e verifica solo su un indirizzo sicuro. Apri il sito con https:// o da localhost.',
    );
}

/** A made-up drill as the PDFs that its posts would hand in. */
export async function exampleFiles(
  after: Header | undefined,
  onProgress: (fraction: number) => void,
): Promise<File[]> {
  demandSigning();
  const example = (await fetchExamples()).find(
    (each) => !after || (each.plan === after.plan.id && exampleName(each) !== after.event.name),
  );
  if (!example)
    throw new Error(after ? 'Questo piano non ha altri esempi.' : 'I piani di questo sito non hanno esempi.');
  const diaries = playExample(example, await fetchPlan(example.plan));
  const files: File[] = [];
  for (const diary of diaries) {
    files.push((await makePdf('example', { diary })).file);
    onProgress(files.length / diaries.length);
  }
  return files;
}

/** A tool's made-up diary, as the PDF that its post would hand in. */
export async function toolExampleFiles(
  { plan, make }: ToolExample,
  onProgress: (fraction: number) => void,
): Promise<File[]> {
  demandSigning();
  const example = await make(await fetchPlan(plan)).catch(() => {
    throw new Error(NOT_LOADED);
  });
  return [(await makePdf('example', example, { onProgress })).file];
}
