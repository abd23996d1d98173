# Aids for search only: no page shows them as the plan's own words.
everyday: [aeroporto, aereo, aeroportuale, Birgi, Trapani, PEA]
roles:
  twr:
    questions:
      - Chi dà l'allarme in aeroporto?
      - Chi autorizza i mezzi a entrare in pista?
  antincendio-am:
    everyday: [rosso sierra, pompieri militari, antincendio militare, vigili del fuoco militari, pompieri dell'aeronautica]
  vvf:
    everyday: [vigile uno]
    questions:
      - Chi spegne l'incendio dell'aereo?
  infermeria-am:
    everyday: [medici militari, sanitari militari, ambulanza militare, infermieri militari]
  ssa:
    questions:
      - Chi presta le prime cure in aeroporto?
      - Chi chiama il 118?
  "118":
    questions:
      - Chi dirige i soccorsi sanitari?
      - Chi tiene l'elenco dei feriti ricoverati?
  csar:
    questions:
      - Chi porta via i feriti gravi in elicottero?
  airgest:
    everyday: [gestore, società di gestione]
    questions:
      - Chi attiva il COE?
  enac:
    everyday: [direttore dell'aeroporto, aviazione civile]
    questions:
      - Chi avvisa la Prefettura e l'ANSV?
  vettore:
    questions:
      - Che cosa deve fare la compagnia aerea dopo un incidente?
  asp:
    questions:
      - Che cosa fanno gli ospedali quando arriva l'allerta?
  epe:
    questions:
      - Chi dà supporto psicologico a illesi e familiari?
  soris:
    questions:
      - Chi attiva i volontari della Protezione Civile?
  polaria:
    questions:
      - Chi apre il varco 9?
      - Chi avvisa Carabinieri e Finanza?
  gdf:
    questions:
      - Chi apre il varco 10?
      - Chi avvisa la Dogana?
  polizia-municipale:
    questions:
      - Chi regola il traffico e la viabilità sulle strade fuori dall'aeroporto?
  guardia-costiera:
    questions:
      - Chi interviene se l'aereo cade in mare?
  usmaf:
    questions:
      - Chi si occupa dei corpi delle vittime?
  dogane:
    everyday: [doganieri]
  team-contatto:
    questions:
      - Chi dà le notizie ufficiali alle famiglie?
phases:
  allarme:
    everyday: [preallarme, stand by]
  incidente:
    everyday: [schianto, crash, aereo caduto, cade un aereo, aereo precipitato, disastro]
  urgenza-medica:
    everyday: [malore, passeggero malato, sta male, sente male, infarto]
  assistenza:
    everyday: [accoglienza, aiuto ai familiari]
  addestramento:
    everyday: [esercitazione, simulazione]
  controlli:
    everyday: [verifiche, prova giornaliera, inventario, test]
forms:
  check-list-1:
    questions:
      - "Dove scrivo i dati del volo: tipo di aereo, persone a bordo, carburante?"
  equipaggio:
    questions:
      - Dove registro piloti, hostess e assistenti di volo?
  familiari:
    questions:
      - Dove registro i parenti che arrivano in aeroporto?
  triage:
    questions:
      - Dove registro i feriti, con il codice colore e l'ospedale di destinazione?
      - Come tengo il conto di feriti e morti?
