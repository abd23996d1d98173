name: Esondazione con evacuazione
briefing: >-
  Scenario inventato, come i suoi luoghi. Sono le 21:10 e a Borgo Esempio il torrente è in piena. Nel
  quartiere del Mulino, sotto l'argine, vivono 600 persone. L'evento è subito di livello 3. I tempi sono
  compressi e le scadenze sono dell'esercitazione: lo schema non ne fissa.
phase: livello-3
objectives:
  comando: Attivare PCA e COC e assumere il comando dei soccorsi.
  enti: Avvisare gli enti e tenerli informati.
  evacuazione: Evacuare il quartiere e informare la popolazione.
  chiusura: Assicurare il cambio e arrivare al cessato allarme.

injects:
  - id: argine-rotto
    at: 0:00
    from: Volontario di guardia all'argine
    to: roe
    channel: Radio
    text: >-
      ROE da presidio argine, ha ceduto! Venti metri di breccia, l'acqua entra nel quartiere del Mulino ed
      è già alle portiere delle auto.
    objective: comando
    within: 2m
    expects:
      - roe: [comunica-stato, segnalazione]
      - roc: [sopralluogo, attiva-coc, esamina-segnalazione, assumi-comando]

  - id: prime-telefonate
    after: roc/attiva-coc
    from: Centralino del Comune
    to: rec
    channel: Telefono
    text: Ho già trenta chiamate dal Mulino. Cantine allagate, manca la luce, due famiglie sono sul tetto.
    objective: comando
    within: 2m
    expects:
      - rec: [raccogli-informazioni, trasmetti-schede]

  - id: sindaco
    after: roc/assumi-comando
    delay: 10s
    from: Sindaco
    to: roc
    channel: Telefono
    text: Sto arrivando. Da soli non ce la facciamo. Chi convochi, e chi hai avvisato fuori dal Comune?
    objective: enti
    within: 2m
    expects:
      - roc: [valuta-ucl, valuta-funzioni, comunica-enti]

  - id: prefettura-all-oscuro
    late: roc/comunica-enti
    from: Funzionario della Prefettura
    to: roc
    channel: Telefono
    text: Apprendiamo dai giornalisti di un argine rotto da voi. Dal Comune non abbiamo nulla. Confermate?
    objective: enti
    expects: roc/comunica-enti

  - id: comando-superiore
    at: 2:30
    from: Funzionario dei Vigili del Fuoco
    to: roe
    channel: Di persona
    text: >-
      Sono sul posto con due squadre e dirigo io il soccorso tecnico. L'acqua sale, il quartiere va
      svuotato. Chi non cammina, e quali strade chiudete?
    objective: evacuazione
    within: 3m
    expects:
      - roe: [prepara-evacuazione, zonizzazione, raccordo-comandi, coordina-evacuazione]

  - id: ponte-chiuso
    after: roe/coordina-evacuazione
    delay: 20s
    from: Pattuglia della Polizia Locale
    to: roe
    channel: Radio
    text: >-
      Il ponte verso la palestra è sommerso, i pulmini non passano. Ho 140 evacuati fermi in piazza, e al
      COC credono che siano già arrivati.
    complication: true
    objective: evacuazione
    within: 2m
    expects:
      - roe: [contatto-roc, informazioni-coc]
      - rec: resta-informato

  - id: unita-di-crisi
    after: rec/resta-informato
    delay: 10s
    from: Segreteria del COC
    to: rec
    channel: Di persona
    text: >-
      L'Unità di Crisi è riunita e il ROC ti autorizza a informarla. Vigili del Fuoco e 118 chiedono dove va
      ora la gente: alla scuola, non più in palestra.
    objective: enti
    within: 2m
    expects:
      - rec: [informa-ucl, informa-enti]

  - id: notizia-falsa
    hand: true
    from: Centralino del Comune
    to: rec
    channel: Telefono
    text: >-
      Sui social scrivono che il ponte è riaperto, e c'è chi torna a prendere l'auto. Il ROC ha dato il
      permesso per un avviso: va fatto uscire subito.
    complication: true
    objective: evacuazione
    within: 2m
    expects:
      - rec: [modulo-popolazione, informa-popolazione]

  - id: acqua-in-calo
    at: 8:30
    from: Funzionario dei Vigili del Fuoco
    to: roc
    channel: Radio
    text: >-
      È l'alba. La breccia è chiusa, il torrente è sotto il livello di guardia e all'appello non manca
      nessuno. Per noi il pericolo è cessato. Fate riposare i vostri, sono in piedi da ieri sera.
    objective: chiusura
    within: 2m
    expects:
      - roe: [rapporto-operativo, sostituzione]
      - roc: [cessato-allarme, sostituzione]
      - rec: sostituzione
