import { exampleName, EXAMPLES_PATH, playExample, type Example } from '../../debrief/example.ts';
import type { Header } from '../../diary/types.ts';
import { href } from '../../site/href.ts';
import { canSign, makePdf } from '../export/client.ts';
import { fetchPlan } from '../shared/usePlan.ts';

async function fetchExamples(): Promise<Example[]> {
  try {
    return await (await fetch(href(EXAMPLES_PATH))).json();
  } catch {
    throw new Error("L'esempio non si carica. Controlla la rete e riprova.");
  }
}

/** A made-up drill as the PDFs that its posts would hand in. */
export async function exampleFiles(
  after: Header | undefined,
  onProgress: (fraction: number) => void,
): Promise<File[]> {
  if (!canSign())
    throw new Error(
      'Il browser firma e verifica solo su un indirizzo sicuro. Apri il sito con https:// o da localhost.',
    );
  const example = (await fetchExamples()).find(
    (each) => !after || (each.plan === after.plan.id && exampleName(each) !== after.event.name),
  );
  if (!example)
    throw new Error(after ? 'Questo piano non ha altri esempi.' : 'I piani di questo sito non hanno esempi.');
  const diaries = playExample(example, await fetchPlan(example.plan));
  const files: File[] = [];
  for (const diary of diaries) {
    files.push((await makePdf('example', diary)).file);
    onProgress(files.length / diaries.length);
  }
  return files;
}
