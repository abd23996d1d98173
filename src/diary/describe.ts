import { questionAt } from './conditions.ts';
import { describeForm } from './form-entry.ts';
import {
  isRetracted,
  isRetractedByName,
  listKey,
  stepAt,
  textOf,
  timeOf,
  unsealed,
  type DiaryState,
} from './state.ts';
import { RATING_NAMES } from './staff.ts';
import { formatDuration, formatNear } from '../base/time.ts';
import type { Entry, EntryOf, Mode, Route, Snapshot, StepKey, StepStatus } from './types.ts';

/**
 * An entry in words, exactly as recorded. The screen, the PDF and the debrief all use it. `lines` are
 * part of the entry; `remarks` say that it was entered late or corrected afterwards; `additions` are the
 * details that later entries added to it.
 */
export type Description = {
  label: string;
  text: string;
  lines: string[];
  remarks: string[];
  additions: string[];
};

export const STATUS_NAMES: Record<StepStatus | 'open', string> = {
  done: 'Fatto',
  'not-applicable': 'Non applicabile',
  'not-done': 'Non eseguito',
  open: 'Da fare',
};

export const MODE_NAMES: Record<Mode, string> = {
  esercitazione: 'Esercitazione',
  reale: 'Evento reale',
  simulazione: 'Simulazione',
};

export const listName = ({ phaseName, variantName }: Snapshot): string =>
  variantName ? `${phaseName} · ${variantName}` : phaseName;

const stepText = (state: DiaryState, key: StepKey & { seq: number }): string =>
  stepAt(state, key)?.text ?? key.step;
const labelled = (label: string, text: string | undefined): string[] => (text ? [`${label}: ${text}`] : []);

function partText(state: DiaryState, entry: EntryOf<'step' | 'value'>, id: string): string {
  return stepAt(state, entry)?.parts.find((part) => 'id' in part && part.id === id)?.text ?? id;
}

function openStepLines(state: DiaryState, { openSteps, seq }: EntryOf<'handover' | 'close'>): string[] {
  if (openSteps.length === 0) return state.header.staff ? [] : ['Nessun passo aperto.'];
  const phaseName = (phase: string): string =>
    state.allOpenings.find(({ list }) => list.phase === phase)?.list.phaseName ?? phase;
  return openSteps.map(
    (key) => `Passo aperto (${phaseName(key.phase)}): ${stepText(state, { ...key, seq })}`,
  );
}

/** "Da: Pilota · A: TWR · Canale: Radio", without the parts that are empty. */
export const routeText = ({ from, to, channel }: Route): string =>
  [...labelled('Da', from), ...labelled('A', to), ...labelled('Canale', channel)].join(' · ');

function correctionText(state: DiaryState, entry: EntryOf<'correction'>): string {
  const number = `voce n. ${entry.amends}`;
  const amended = state.entries[entry.amends - 1];
  const subject =
    amended?.kind === 'step' || amended?.kind === 'case' || amended?.kind === 'checklist'
      ? `: ${wording(state, amended)[1]}`
      : '';
  switch (entry.change) {
    case 'time':
      return `Ora del fatto della ${number}: ${formatNear(entry.time, entry)}`;
    case 'text':
      return `Nuovo testo della ${number}: ${unsealed(entry, 'text', entry.text)}`;
    case 'route':
      return `Per la ${number} vale: ${routeText(entry) || 'nessun mittente, destinatario o canale'}`;
    case 'event':
      return `Tipo e nome dell'evento: ${MODE_NAMES[entry.mode]}, «${entry.name}»`;
    case 'restore':
      return `Ripristina la ${number}${subject}`;
    case 'retract':
      return amended?.kind === 'close'
        ? `Diario riaperto: annulla la chiusura della ${number}`
        : `Annulla la ${number}${subject}`;
  }
}

const CLOCK_ACTIONS = { start: 'Avvio', pause: 'Pausa', resume: 'Ripresa' };

function wording(state: DiaryState, entry: Entry): [label: string, text: string, lines?: string[]] {
  const text = 'text' in entry ? unsealed(entry, 'text', entry.text) : '';
  switch (entry.kind) {
    case 'open':
      return ['Apertura', `Diario aperto: ${entry.header.role.name}. ${MODE_NAMES[entry.header.mode]}.`];
    case 'checklist': {
      const list = state.checklists.get(listKey(entry.phase, entry.variant));
      const revised = list && list.planHash !== state.header.plan.hash;
      const lines = revised
        ? [`Checklist di una versione del piano diversa da quella di apertura (${list.planVersion}).`]
        : [];
      return ['Fase', list ? listName(list) : entry.phase, lines];
    }
    case 'step': {
      const step = stepText(state, entry);
      if (entry.item) return ['Fatto', partText(state, entry, entry.item), [`Parte di: ${step}`]];
      const choice = entry.option && partText(state, entry, entry.option);
      return [
        STATUS_NAMES[entry.status],
        step,
        [...labelled('Scelta', choice), ...labelled('Motivo', entry.reason)],
      ];
    }
    case 'case': {
      const question = questionAt(state, entry);
      const answer = question?.answers.find(({ id }) => id === entry.answer)?.text ?? entry.answer;
      return ['Caso', `${answer} — ${question?.text ?? entry.question}`];
    }
    case 'note':
      return ['Nota', text, [`Passo: ${stepText(state, entry)}`]];
    case 'value':
      return ['Dato', `${partText(state, entry, entry.field)}: ${text}`];
    case 'message': {
      const route = routeText(entry);
      if (entry.cue) return ['Messaggio simulato', text, [route]];
      return route ? ['Comunicazione', text, [route]] : ['Annotazione', text];
    }
    case 'skip':
      return ['Attesa saltata', `La simulazione avanza di ${formatDuration(entry.seconds)}.`];
    case 'choice':
      return entry.right
        ? ['Scelta giusta', text]
        : ['Scelta sbagliata', text, [`Passo da fare: ${stepText(state, entry)}`]];
    case 'detail':
      return ['Aggiunta', text, [`Completa la voce n. ${entry.amends}.`]];
    case 'correction':
      return ['Correzione', correctionText(state, entry), labelled('Motivo', entry.reason)];
    case 'form': {
      const form = describeForm(state, entry);
      return ['Modulo', form.text, form.lines];
    }
    case 'file':
      return ['Allegato', unsealed(entry, 'name', entry.name)];
    case 'script':
      return ['Copione', entry.script.name];
    case 'unscripted':
      return ['Aggiunto al copione', entry.inject.text];
    case 'clock':
      return [
        CLOCK_ACTIONS[entry.action],
        `L'orologio dell'esercitazione ${entry.action === 'pause' ? 'è fermo' : 'corre'}.`,
      ];
    case 'shift':
      return [
        entry.seconds < 0 ? 'Anticipo' : 'Rinvio',
        `Messaggi a orario spostati di ${formatDuration(Math.abs(entry.seconds))}.`,
      ];
    case 'inject':
      return [
        entry.status === 'skipped' ? 'Messaggio saltato' : 'Messaggio consegnato',
        text,
        [routeText(entry)],
      ];
    case 'observation': {
      const { plan, staff } = state.header;
      return [
        'Osservazione',
        text,
        [
          RATING_NAMES[entry.rating],
          ...labelled('Postazione', plan.roles.find(({ id }) => id === entry.post)?.name),
          ...labelled('Obiettivo', staff?.objectives.find(({ id }) => id === entry.objective)?.text),
        ],
      ];
    }
    case 'zero':
      return [
        'Ora zero',
        `${state.header.staff?.job === 'director' ? 'Chiamata' : 'Ricevuta'} l'ora zero comune.`,
      ];
    case 'handover':
      return [
        'Consegne',
        `Smonta ${entry.from}, subentra ${entry.to}`,
        [
          ...labelled('Ripreso su un altro dispositivo, dal PDF firmato con la chiave', entry.fromKey),
          `Avarie: ${entry.faults || 'nessuna segnalata'}`,
          ...openStepLines(state, entry),
        ],
      ];
    case 'close':
      return entry.mistaken
        ? ['Chiusura', 'Diario chiuso: era stato aperto con il ruolo sbagliato.']
        : ['Chiusura', 'Diario chiuso.', openStepLines(state, entry)];
    case 'addendum':
      return ['Integrazione', text, ['Aggiunta dopo la chiusura del diario.']];
  }
}

const CORRECTED = {
  retract: 'Annullata',
  restore: 'Ripristinata',
  time: 'Ora corretta',
  text: 'Testo corretto',
  route: 'Da, A e Canale corretti',
  event: "Tipo o nome dell'evento corretti",
};

export function describe(state: DiaryState, entry: Entry): Description {
  const [label, text, lines = []] = wording(state, entry);
  const remarks: string[] = [];
  const before = state.entries[entry.seq - 2];
  if (entry.happened) remarks.push(`Registrata dopo. Ora del fatto: ${formatNear(entry.happened, entry)}.`);
  if (before && entry.at < before.at - 1000) {
    remarks.push(
      "L'ora precede quella della voce prima (orologio spostato o salvataggio ripetuto): fa fede il numero.",
    );
  }
  if (before && entry.offset !== before.offset) remarks.push('Cambio di ora legale o di fuso orario.');
  for (const { change, seq } of state.corrections.get(entry.seq) ?? []) {
    remarks.push(`${CORRECTED[change]} dalla voce n. ${seq}.`);
  }
  if (isRetracted(state, entry) && !isRetractedByName(state, entry.seq))
    remarks.push('Annullata insieme alla sua fase.');
  const additions = (state.details.get(entry.seq) ?? [])
    .filter((detail) => !isRetracted(state, detail))
    .map(
      (detail) =>
        `Aggiunta delle ${formatNear(timeOf(state, detail), entry)} (voce n. ${detail.seq}): ${textOf(state, detail)}`,
    );
  return { label, text, lines, remarks, additions };
}
