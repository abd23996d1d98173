/** For search: what a reader might ask that each of the site's own pages answers. Model-written. */
export const GUIDE_QUESTIONS: Record<string, string[]> = {
  '/guida/operare/': [
    'Come apro un diario e spunto i passi?',
    'Come correggo una spunta o un orario sbagliato?',
    'Come esporto il PDF firmato del diario?',
    'Ho chiuso la pagina per errore: come riprendo il diario?',
    'Come passo il diario al collega che mi dà il cambio?',
    'Il sito funziona senza rete?',
  ],
  '/guida/dirigere/': [
    "Come preparo e dirigo un'esercitazione con il sito?",
    'Come carico un mio scenario da Excel?',
    "A che cosa serve l'ora zero?",
    'Come unisco i diari di tutti per il debriefing?',
    'Come verifico che un PDF non sia stato modificato?',
  ],
  '/guida/studiare/': [
    'Da dove comincio a studiare il mio ruolo?',
    'Come mi esercito da solo?',
    'Che cosa significa la bandierina accanto a un testo?',
    'Come stampo la scheda del mio ruolo?',
  ],
  '/guida/adottare/': [
    'Come installo il sito su un server o sul telefono?',
    'Come aggiungo il piano del mio ente?',
    'Dove sono salvati i diari, e chi vede i dati personali?',
    'Che valore legale ha la firma del PDF?',
  ],
};
