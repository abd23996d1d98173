import { SMALLEST_GAP_SQUARE_METRES } from '../../../geo/coverage/gaps.ts';
import { JUMP_METRES, SILENCE_SECONDS, UNTIMED_JUMP_METRES } from '../../../geo/tracks/breaks.ts';
import { FAR_METRES } from './far.ts';

/** What the sources leave open about the map, and what was chosen. */
export const MAP_READINGS = [
  'I documenti non indicano una larghezza di battuta né una percentuale di copertura. La larghezza la sceglie chi opera, e la percentuale è solo un aiuto: il giudizio resta al DTS.',
  "I documenti non danno un valore per il raggio di ricerca. L'area resta circolare, come nella procedura TAS; le linee guida la riportano a un quadrato.",
  "Oltre a rosso, arancio e giallo, i documenti non fissano colori, trame o simboli, e il Data Model TAS non è allegato. Sono nostri, come gli attributi che il testo non nomina e l'indice di un secondo PCA.",
  `Una traccia si interrompe dove il GPS è stato fermato, e dove fa un salto insolito di oltre ${JUMP_METRES} m (${UNTIMED_JUMP_METRES} se non ha orari) o tace insolitamente per oltre ${SILENCE_SECONDS / 60} minuti. Quel tratto non si disegna e non conta come coperto. I vuoti sotto i ${SMALLEST_GAP_SQUARE_METRES} m², o molto stretti, non sono elencati.`,
  'Se un vecchio GPS data una traccia recente 1.024 settimane indietro, le date vengono corrette. Il file originale non cambia.',
  `La mappa chiede conferma di un punto a più di ${FAR_METRES / 1000} km da tutto il resto. La soglia è nostra.`,
];
