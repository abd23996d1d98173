import { listName } from '../../diary/describe.ts';
import { listsInForce } from '../../diary/steps.ts';
import type { Debrief } from '../analyse.ts';
import { pausesCaution } from '../exercise/wording.ts';
import { signed } from './quantities.ts';

const labelsOf = (items: { label: string }[]): string => items.map(({ label }) => label).join('; ');

/** What a reader must know before trusting the timings. */
export function cautions({ logs, files, clocks, exercise }: Debrief): string[] {
  const judged = logs.filter(({ mistaken }) => !mistaken);
  const lists = judged.flatMap(({ state }) => state.openings.map(({ list }) => list));
  const revisions = new Set(lists.map(({ planHash }) => planHash)).size;
  const unaligned = clocks.filter(({ doubt }) => doubt === 'no-zero');
  const unpaired = clocks.filter(({ doubt }) => doubt === 'unpaired-zero');
  const apart = logs.filter(({ maybeOtherEvent }) => maybeOtherEvent);
  const shifted = clocks.filter(({ offset }) => offset !== 0);
  const inForce = judged.flatMap(({ state }) => listsInForce(state));
  const variants = [...new Set(inForce.map(({ phase }) => phase))].flatMap((phase) => {
    const names = new Set(inForce.filter((list) => list.phase === phase).map(listName));
    return names.size > 1 ? [`Le postazioni hanno seguito varianti diverse: ${[...names].join('; ')}.`] : [];
  });
  return [
    logs.some((log) => log.unverified) && 'Sono inclusi dati NON VERIFICATI, marcati ovunque compaiono.',
    files.some(({ use, joined }) => use === 'used' && joined === 'by-time') &&
      "Alcuni diari non hanno il codice dell'evento: sono trattati come un solo evento perché hanno lo stesso piano, lo stesso tipo e gli stessi orari.",
    files.some(({ use, joined }) => use === 'used' && joined === 'by-hand') &&
      'Sono inclusi a mano diari di un altro evento.',
    apart.length > 0 &&
      `Forse sono eventi distinti: ${labelsOf(apart)} hanno diari uno dopo l'altro nello stesso ruolo. Ognuno è valutato per sé. Per esaminarne uno solo, escludi gli altri.`,
    revisions > 1 &&
      'I diari seguono versioni diverse del piano: ognuno è valutato sulle checklist che contiene.',
    ...variants,
    pausesCaution(exercise),
    shifted.length > 0 &&
      `Ore allineate: ${shifted.map(({ label, offset }) => `${label} ${signed(offset)}`).join(', ')}.`,
    clocks.length > 1 &&
      unaligned.length > 0 &&
      `Alcuni orologi sono senza ora zero, quindi non allineati (${labelsOf(unaligned)}). I tempi tra loro e gli altri sono incerti.`,
    clocks.length > 1 &&
      unpaired.length > 0 &&
      `L'ora zero è stata chiamata più volte, e di alcuni orologi non si sa a quale chiamata risponda (${labelsOf(unpaired)}). Non hanno uno scarto applicato, e i tempi tra loro e gli altri sono incerti, finché non indichi lo scarto a mano.`,
  ].filter((caution) => typeof caution === 'string');
}
