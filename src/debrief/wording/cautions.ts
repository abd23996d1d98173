import { listName } from '../../diary/describe.ts';
import type { Debrief } from '../analyse.ts';
import { signed } from './quantities.ts';

/** What a reader must know before trusting the timings. */
export function cautions({ logs, files, clocks }: Debrief): string[] {
  const lists = logs.flatMap(({ state }) => [...state.checklists.values()]);
  const revisions = new Set(lists.map(({ planHash }) => planHash)).size;
  const unaligned = clocks.filter(({ basis }) => basis === 'none');
  const shifted = clocks.filter(({ offset }) => offset !== 0);
  const inForce = logs.flatMap(({ state }) => [
    ...new Map(state.openings.map(({ list }) => [list.phase, list])).values(),
  ]);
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
    revisions > 1 &&
      'I diari seguono versioni diverse del piano: ognuno è valutato sulle checklist che contiene.',
    ...variants,
    shifted.length > 0 &&
      `Ore allineate: ${shifted.map(({ label, offset }) => `${label} ${signed(offset)}`).join(', ')}.`,
    clocks.length > 1 &&
      unaligned.length > 0 &&
      `Senza ora zero, quindi con orologi non allineati: ${unaligned.map(({ label }) => label).join(', ')}.`,
  ].filter((caution) => typeof caution === 'string');
}
