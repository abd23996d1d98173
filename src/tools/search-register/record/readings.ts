/** What the sources leave open about prints and the archive, and what was chosen. */
export const RECORD_READINGS = [
  "La procedura nomina i formati A3 e A1 per la stampa generale, e nessuno per quella di una missione. L'A4 è una nostra scelta, come la scala, il passo del reticolo e l'impaginazione.",
  "Nell'archivio i file GeoJSON sostituiscono i progetti di Global Mapper, il cronologico e il Modulo SAR sono PDF, e il Gestionale è un .xlsx con colonne nostre. La sottocartella «KLM_KMZ» è scritta come nella procedura.",
];
