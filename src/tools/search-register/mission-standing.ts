import type { Stamp } from '../../diary/types.ts';
import { EFFECTIVE, NIGHT, WATER } from './fields.ts';

export type Status = 'DA_BATTERE' | 'IN_BATTUTA' | 'BATTUTA';

/** Procedura TAS, DS 2 and DS 3: a person found alive (INDIA0 to INDIA3), or a victim (INDIA4). */
export type Find = 'SALVATAGGIO' | 'RITROVAMENTO';

/**
 * `count` is NUMERO_BATTUTE: which search of the mission is due, under way or done. `awaitsVerdict`
 * says that the teams are back and their reports disagree. `hasValidSearch` says that BATTUTA is possible.
 */
export type Standing = {
  status: Status;
  count: number;
  note: string;
  find?: Find;
  awaitsVerdict: boolean;
  hasValidSearch: boolean;
};

/** Something that happened to a mission. `id` is the record that says so. */
export type MissionEvent = { id: string; time: Stamp } & (
  | { kind: 'out' }
  | { kind: 'back'; sortie: string; clears: boolean; leavesDoubt: boolean; find?: Find; note: string }
  /** The DTS orders it searched again. */
  | { kind: 'reopen'; note: string }
  /** The DTS accepts it as searched. */
  | { kind: 'accept' }
  /** A part was cut off it, as a mission of its own. */
  | { kind: 'split' }
);

/** Several teams may share a mission. It is judged when the last one is back. */
export function standingAfter(events: MissionEvent[]): Standing {
  const out = new Set<string>();
  let [cleared, count, note] = [false, 1, ''];
  let doubts: string[] = [];
  let find: Find | undefined;
  for (const event of events) {
    if (event.kind === 'out') {
      out.add(event.id);
    } else if (event.kind === 'reopen') {
      [cleared, count, note, doubts, find] = [false, count + 1, event.note, [], undefined];
    } else if (event.kind === 'accept') {
      // A search whose track came late had sent the mission back, and turns out to have counted.
      if (!cleared) count -= 1;
      [cleared, note, doubts] = [true, '', []];
    } else if (event.kind === 'back' && out.delete(event.sortie)) {
      cleared ||= event.clears;
      find = event.find ?? find;
      if (event.leavesDoubt) doubts.push(event.note);
      note = cleared || find ? '' : event.note;
      if (out.size === 0 && !cleared && !find) [count, doubts] = [count + 1, []];
    }
  }
  const isDisputed = cleared && doubts.length > 0;
  const isOpen = out.size > 0 || isDisputed || (!!find && !cleared);
  return {
    status: isOpen ? 'IN_BATTUTA' : cleared ? 'BATTUTA' : 'DA_BATTERE',
    count,
    note: isDisputed ? doubts.join(' ') : note,
    find,
    awaitsVerdict: isDisputed && out.size === 0 && !find,
    hasValidSearch: cleared,
  };
}

/** A mission's state in words. A find is its own outcome, whatever the colour. */
export const standingText = ({ status, find, awaitsVerdict }: Standing): string =>
  find ?? (awaitsVerdict ? `${status}, attende il DTS` : status);

// The sources never say whether SAF is a "squadra di terra". It works on foot, in gorges that no
// ordinary team can enter, and is not among the resources whose search must be repeated.
export const GROUND_TEAMS = ['SAR', 'SAF'];
// Linee guida, Tattica operativa, 15: SMZT, SA and SFA. Boats only scout (13).
const WATER_SPECIALISTS = ['SMZ', 'SA', 'FLU'];

export type Search = { teamKind: string; setting: string; light: string; tracks: number; judgement: string };

/** Why a search leaves its mission to be searched again. None means that it makes it BATTUTA. */
export function shortcomings({ teamKind, setting, light, tracks, judgement }: Search): string[] {
  const rules: [fails: boolean, reason: string][] =
    setting === WATER
      ? [[!WATER_SPECIALISTS.includes(teamKind), 'in acqua decidono gli specialisti SMZ, SA o FLU']]
      : [
          [!GROUND_TEAMS.includes(teamKind), `${teamKind} non è una squadra di terra`],
          [light === NIGHT, 'battuta notturna'],
          [tracks === 0, 'manca la traccia GPS'],
        ];
  rules.push([judgement !== EFFECTIVE, 'battuta non efficace o incompleta']);
  return rules.filter(([fails]) => fails).map(([, reason]) => reason);
}

/** Whether a search that falls short leaves ground in doubt, even if another team's was valid. A scout's does not. */
export const leavesDoubt = (search: Search): boolean =>
  search.judgement !== EFFECTIVE ||
  ((search.setting === WATER ? WATER_SPECIALISTS : GROUND_TEAMS).includes(search.teamKind) &&
    shortcomings(search).length > 0);

/** The rules in words, for the pages that explain the register. */
export const RULES = [
  'Zone (Z), percorsi (L) e punti (P) hanno un solo contatore; le squadre ne hanno un altro. Nessuno dei due si azzera al cambio di turno o di giorno.',
  "Una squadra di terra ha almeno due persone; un'unità cinofila può essere il solo conduttore con il cane. Il responsabile dà l'ENTE_SAR. Se cambia anche un solo componente, cambia l'identificativo.",
  'Ogni squadra appartiene a un settore, con un responsabile designato dal DTS.',
  'Una missione nasce DA_BATTERE ed è IN_BATTUTA finché una squadra vi lavora. Ogni squadra parte con un GPS.',
  'A terra diventa BATTUTA solo con una battuta efficace di una squadra di terra, nelle ore di luce e con la traccia GPS.',
  'Dopo una battuta negativa di cinofili, droni o mezzi aerei, o una notturna, torna DA_BATTERE: NUMERO_BATTUTE sale di uno e una nota spiega perché.',
  'Se più squadre condividono una missione e una la lascia incompleta, decide il DTS: la accetta, o la fa ribattere tutta o in parte.',
  'Chi trova la persona non rimanda indietro la missione: il suo esito è SALVATAGGIO o RITROVAMENTO, e porta alla chiusura.',
  'In acqua vale il giudizio degli specialisti: sommozzatori (SMZ), soccorso acquatico (SA) e fluviale (FLU).',
];

/** Where the sources leave the rules open. */
export const READINGS = [
  'I documenti non dicono se una squadra SAF sia «di terra». Il registro la conta come tale: opera a piedi e non è fra le risorse la cui battuta va ripetuta.',
  'Le linee guida chiedono due unità per la squadra di ricerca, distinta dalla «componente specifica». Il registro ne chiede due a SAR e SAF, e almeno una alle altre.',
  "I documenti non danno un colore alla missione che attende il DTS, né a quella interrotta da un ritrovamento. Restano arancio, con l'esito scritto accanto: non sono BATTUTA e non tornano DA_BATTERE.",
  'Quando una missione viene divisa, la parte più grande tiene il numero e la più piccola ne prende uno nuovo. Entrambe conservano lo stato che aveva.',
];
