name: Frana che si allarga
briefing: >-
  Scenario inventato, come i suoi luoghi. Sono le 15:30 e a Borgo Esempio piove da due giorni. ROC e ROE
  sono reperibili, il Re.C. è al COC. Si parte dal livello 1. I tempi sono compressi e le scadenze sono
  dell'esercitazione: lo schema non ne fissa.
phase: livello-1
objectives:
  quadro: Fare il sopralluogo e far arrivare al COC un quadro scritto dell'evento.
  livello: Riconoscere il passaggio al livello 2 e assumere il comando.
  popolazione: Interdire l'area, preparare l'evacuazione e l'avviso alla popolazione.
  chiusura: Assicurare il cambio e arrivare al cessato allarme.

injects:
  - id: fango-in-strada
    at: 0:00
    from: Pattuglia della Polizia Locale
    to: roc
    channel: Telefono
    text: >-
      In via del Poggio è sceso del fango dalla scarpata e occupa mezza carreggiata. Nessun ferito. Per ora
      dovrebbe bastare la ruspa del Comune.
    objective: quadro
    within: 1m
    expects:
      - roc: sopralluogo
      - roe: sopralluogo

  - id: misure
    after: roe/sopralluogo
    delay: 10s
    from: Cantoniere
    to: roe
    channel: Di persona
    text: Il fronte è di dieci metri, e dal muro esce ancora acqua. Le case più vicine sono a cinquanta metri.
    objective: quadro
    within: 2m
    expects:
      - roe: [comunica-stato, segnalazione, controlla-evoluzione, dati-coc]
      - rec: [raccogli-informazioni, trasmetti-schede]

  - id: coc-senza-dati
    late: roe/dati-coc
    from: Volontario al COC
    to: roe
    channel: Radio
    text: ROE da COC, i cittadini telefonano e noi non abbiamo un dato. Che cosa avete trovato?
    objective: quadro
    expects: roe/dati-coc

  - id: crepa-a-monte
    at: 3:30
    from: Tecnico comunale
    to: roe
    channel: Radio
    text: >-
      A monte si è aperta una crepa di quaranta metri e il versante si muove. Sotto ci sono tre case, undici
      persone. È circoscritto, ma con i nostri mezzi non lo teniamo: serve un intervento speciale.
    phase: livello-2
    complication: true
    objective: livello
    within: 3m
    expects:
      - roc: sopralluogo
      - roe: [sopralluogo, comunica-stato, segnalazione]
      - roc: [attiva-coc, esamina-segnalazione, assumi-comando, valuta-ucl]
      - rec: [raccogli-informazioni, trasmetti-schede]

  - id: residenti
    after: roe/segnalazione
    delay: 20s
    from: Caposquadra dei volontari
    to: roe
    channel: Radio
    text: >-
      Siamo in sei all'imbocco di via del Poggio. Nella seconda casa c'è una persona allettata, e le auto
      continuano a passare sotto la frana. Attendiamo disposizioni.
    objective: popolazione
    within: 3m
    expects:
      - roe: [allerta-area, prepara-evacuazione, zonizzazione, contatto-roc, informazioni-coc]
      - rec: resta-informato

  - id: voci-in-paese
    hand: true
    from: Centralino del Comune
    to: rec
    channel: Telefono
    text: >-
      Gira voce che si sgombera tutto il paese, ho le linee intasate. Il ROC ha dato il permesso per un
      avviso alla popolazione: me lo prepari?
    complication: true
    objective: popolazione
    within: 2m
    expects: rec/modulo-popolazione

  - id: fine-turno
    at: 8:00
    from: Segreteria del COC
    to: roe
    channel: Radio
    text: >-
      ROE da COC, il turno sta finendo, per te e per il Re.C., ma i sostituti sono ancora per strada. Qui
      manca il rapporto operativo.
    objective: chiusura
    within: 2m
    expects:
      - roe: [rapporto-operativo, sostituzione]
      - rec: sostituzione

  - id: versante-fermo
    after: roe/sostituzione
    delay: 30s
    from: Geologo incaricato
    to: roc
    channel: Telefono
    text: Ha smesso di piovere, l'acqua è deviata e il versante è fermo. Per le case non c'è più pericolo.
    objective: chiusura
    within: 1m
    expects: roc/cessato-allarme
