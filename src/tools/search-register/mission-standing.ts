import type { Stamp } from '../../diary/types.ts';
import { EFFECTIVE, NIGHT, WATER } from './fields.ts';

export type Status = 'DA_BATTERE' | 'IN_BATTUTA' | 'BATTUTA';

/** Something that happened to a mission. `id` is the record that says so. */
export type MissionEvent = { id: string; time: Stamp } & (
  | { kind: 'out' }
  | { kind: 'back'; sortie: string; clears: boolean; note: string }
  | { kind: 'reopen'; note: string }
);

/** `count` is NUMERO_BATTUTE: which search of the mission is due, under way or done. */
export type Standing = { status: Status; count: number; note: string };

/** Several teams may share a mission. It is judged when the last one is back. */
export function standingAfter(events: MissionEvent[]): Standing {
  const out = new Set<string>();
  let [cleared, count, note] = [false, 1, ''];
  for (const event of events) {
    if (event.kind === 'out') out.add(event.id);
    else if (event.kind === 'reopen') [cleared, count, note] = [false, count + 1, event.note];
    else if (out.delete(event.sortie)) {
      cleared ||= event.clears;
      note = cleared ? '' : event.note;
      if (out.size === 0 && !cleared) count += 1;
    }
  }
  return { status: out.size > 0 ? 'IN_BATTUTA' : cleared ? 'BATTUTA' : 'DA_BATTERE', count, note };
}

// The sources never say whether SAF is a "squadra di terra". It works on foot, in gorges that no
// ordinary team can enter, and is not among the resources whose search must be repeated.
const GROUND_TEAMS = ['SAR', 'SAF'];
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

/** The rules in words, for the pages that explain the register. */
export const RULES = [
  'Zone (Z), percorsi (L) e punti (P) hanno un solo contatore; le squadre ne hanno un altro. Nessuno dei due si azzera al cambio di turno o di giorno.',
  "Una squadra ha almeno due persone e un responsabile, che ne dà l'ENTE_SAR. Se cambia anche un solo componente, cambia l'identificativo.",
  'Una missione nasce DA_BATTERE ed è IN_BATTUTA finché una squadra vi lavora. Ogni squadra parte con un GPS.',
  'A terra diventa BATTUTA solo con una battuta efficace di una squadra di terra, nelle ore di luce e con la traccia GPS.',
  'Dopo una battuta negativa di cinofili, droni o mezzi aerei, o una notturna, torna DA_BATTERE: NUMERO_BATTUTE sale di uno e una nota spiega perché.',
  'In acqua vale il giudizio degli specialisti: sommozzatori (SMZ), soccorso acquatico (SA) e fluviale (FLU).',
];

export const SAF_READING =
  'I documenti non dicono se una squadra SAF sia «di terra». Il registro la conta come tale: opera a piedi e non è fra le risorse la cui battuta va ripetuta.';
