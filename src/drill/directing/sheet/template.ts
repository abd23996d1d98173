// The two files from which a director writes a list of injects. Both are made from the plan chosen.
import { writeCsv } from '../../../base/spreadsheet/write-csv.ts';
import { parseRef } from '../../../plan/refs.ts';
import type { PlanData } from '../../../plan/types.ts';
import { stepsOfPlan } from '../script.ts';
import { TITLES } from './inject-list.ts';

/** It loads as it is, and shows each way of sending an inject. */
export function templateCsv(plan: PlanData): string {
  const { step, phaseName } = stepsOfPlan(plan)[0]!;
  const post = plan.roles.find(({ id }) => id === parseRef(step).role)!.short;
  const route = ['Chi chiama', post, plan.channels[0] ?? 'Telefono'];
  const [first, second] = ["Dare l'allarme in tempo", 'Gestire un imprevisto'];
  return writeCsv([
    ['Titolo dello scenario'],
    ['Qui la situazione iniziale, da leggere a tutti prima di cominciare.'],
    [],
    Object.values(TITLES).map(([title]) => title),
    ['0:00:00', ...route, "Il primo messaggio, da leggere all'avvio.", phaseName, '', step, '2 min', first],
    [
      `se tarda ${step}`,
      ...route,
      'Un sollecito, se il passo non arriva in tempo.',
      '',
      '',
      step,
      '1 min',
      first,
    ],
    [
      `30 s dopo ${step}`,
      ...route,
      'Una notizia che segue quel passo.',
      '',
      'Ne prende nota.',
      '',
      '',
      first,
    ],
    [
      '0:05:00',
      ...route,
      "Un aggiornamento, cinque minuti dopo l'avvio.",
      '',
      'Informa gli altri.',
      '',
      '',
      second,
    ],
    ['a mano', ...route, 'Un imprevisto, quando lo decidi tu.', '', "Trova un'alternativa.", '', '', second],
  ]);
}

export function stepListCsv(plan: PlanData): string {
  const postOf = (step: string): string | undefined =>
    plan.roles.find(({ id }) => id === parseRef(step).role)?.short;
  return writeCsv([
    ['Fase', 'Postazione', 'Passo', 'Codice da copiare'],
    ...stepsOfPlan(plan).map(({ phaseName, step, text }) => [phaseName, postOf(step), text, step]),
  ]);
}
