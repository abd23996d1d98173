// The rules and our readings of them, as the screen and the form's page state them.

export const TRAINING_AID =
  "Ausilio per l'addestramento: non è l'applicazione Bottone Rosso, non è collegato a SO115 e non attiva nessuno.";

export const RULES = [
  TRAINING_AID,
  'Per i moduli del livello partono le squadre che arrivano prima, complete di personale e automezzi.',
  'Chi è in più squadre parte una volta sola, secondo la priorità dei moduli.',
  "Una regione vicina dà al massimo la quota stabilita dell'organico in turno.",
  'La regione colpita si mobilita da sé: le sue squadre non entrano nella scelta.',
  'Chi risulta già inviato nel diario non parte di nuovo. Un secondo invio copre solo ciò che manca.',
];

export const READINGS = [
  'La nota non dice come si sceglie. Qui i moduli si servono in ordine di priorità: per ciascuno, prima il minor numero di squadre mancanti, poi la minor somma dei minuti di viaggio. Fra scelte equivalenti vale quella migliore per i moduli successivi, e infine quella con la prima squadra in ordine di arrivo e di sigla.',
  "La nota non dà i valori di priorità dei moduli. L'ordine iniziale è quello della tabella dei contingenti.",
  "La nota dice «circa il 50%» dell'organico in turno. Qui è un tetto, arrotondato per difetto e unico per tutti gli scenari e gli invii. Senza la colonna Organico, l'organico è il numero di persone della regione nel servizio.",
  'Le ore di viaggio si contano squadra per squadra. Di chi è più lontano la nota non parla: qui è solo proposto, per ciò che manca, e parte se lo accetti. La quota non vale per una regione che ha tutte le squadre oltre il limite.',
  'Con più scenari, ogni modulo si assegna prima allo scenario con il numero più basso. Una regione colpita in uno scenario non dà squadre a nessun altro.',
  'Si coprono i moduli della tabella. Le unità del livello sono un confronto e non un tetto, perché la nota non dice quante persone ha un modulo.',
  'La nota non contiene un modello di nota di attivazione: il testo è nostro.',
];

export const UNPROVEN =
  'Le combinazioni sono troppe per provarle tutte. La scelta rispetta ogni regola, ma da questo modulo in poi potrebbe esisterne una migliore:';
