/** What the sources leave open about the map, and what was chosen. */
export const MAP_READINGS = [
  'I documenti non indicano una larghezza di battuta né una percentuale di copertura. La larghezza la sceglie chi opera, e la percentuale è solo un aiuto: il giudizio resta al DTS.',
  "I documenti non danno un valore per il raggio di ricerca. L'area resta circolare, come nella procedura TAS; le linee guida la riportano a un quadrato.",
  "Oltre a rosso, arancio e giallo, i documenti non fissano colori, trame o simboli, e il Data Model TAS non è allegato. Sono nostri, come gli attributi che il testo non nomina e l'indice di un secondo PCA.",
  'La mappa chiede conferma di un punto a più di 20 km da tutto il resto. La soglia è nostra.',
];
