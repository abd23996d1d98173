name: Alluvione che supera le stime
briefing: >-
  Scenario inventato, come i suoi luoghi e le sue cifre. Sono le 18:00 e sul bacino del fiume Esempio è
  attesa una notte di piogge eccezionali. Per ora non c'è nessuno da soccorrere. I tempi sono compressi e
  le scadenze sono dell'esercitazione: la nota non ne fissa.
phase: livello-1
objectives:
  allerta: Seguire l'allerta e rispondere a una richiesta di rinforzi.
  livello: Scegliere il livello sulla popolazione coinvolta, e solo da fonti ufficiali.
  mobilitazione: Mobilitare il dispositivo regionale e quello nazionale, con tutti i moduli.

injects:
  - id: previsioni-severe
    at: 0:00
    from: Dipartimento della Protezione Civile
    to: con
    channel: Telefono
    text: >-
      Previsioni particolarmente severe sul bacino dell'Esempio: 300 millimetri in dodici ore, alto rischio
      di alluvione. Al momento nessuna richiesta di soccorso.
    objective: allerta
    within: 90s
    expects:
      - con: [flusso-informativo, monitora]
      - direzione-regionale: coordina-colonna-mobile

  - id: pompe-insufficienti
    at: 1:00
    from: Comando provinciale
    to: direzione-regionale
    channel: Telefono
    text: >-
      Le idrovore della regione sono già tutte schierate e la bassa valle resta scoperta. Servono due moduli
      di pompaggio da fuori regione.
    objective: allerta
    within: 2m
    expects:
      - direzione-regionale: richiedi-risorse
      - con: inserisci-dispositivo

  - id: esondazione
    at: 3:00
    from: Comando provinciale
    to: direzione-regionale
    channel: Telefono
    text: >-
      Il fiume è uscito in tre punti. Abbiamo quattrocento chiamate in coda e gente sui tetti. Peggiora di
      minuto in minuto.
    phase: livello-2
    objective: mobilitazione
    within: 90s
    expects:
      - direzione-regionale: [mobilita-regione, comunica-dispiegamento]
      - con: ricevi-dispiegamento

  - id: prima-stima
    at: 3:30
    from: Dipartimento della Protezione Civile
    to: con
    channel: Telefono
    text: >-
      Stima ufficiale: 120.000 persone coinvolte, danni in rapido peggioramento. Prevediamo che le risorse
      della regione non basteranno.
    objective: livello
    within: 3m
    expects:
      - con: [verifica-livello-2, attiva-mezzi-aerei, mobilita-livello-2, moduli-mc-livello-2]
      - con: [moduli-ms-livello-2, moduli-mo-livello-2, moduli-ma-livello-2]
    values:
      con/verifica-livello-2#popolazione: 120.000

  - id: cifra-dei-giornali
    hand: true
    from: Ufficio stampa
    to: con
    channel: Telefono
    text: Un sito di notizie parla di mezzo milione di persone sott'acqua. Non cita fonti. Cambiate livello?
    complication: true
    objective: livello

  - id: sollecito-dirigente
    late: con/mobilita-livello-2
    from: Dirigente di turno
    to: con
    channel: Telefono
    text: Le regioni vicine non hanno ricevuto nessuna nota di attivazione. Il dispositivo è partito o no?
    objective: mobilitazione
    expects: con/mobilita-livello-2

  - id: argine-del-capoluogo
    after: con/moduli-ma-livello-2
    delay: 45s
    from: Dipartimento della Protezione Civile
    to: con
    channel: Telefono
    text: >-
      Ha ceduto l'argine del capoluogo. Nuova stima ufficiale: 400.000 persone coinvolte.
      Il danno è elevato, ed è certo che la regione da sola non ce la fa.
    phase: livello-3
    complication: true
    objective: livello
    within: 3m
    expects:
      - direzione-regionale: [mobilita-regione, comunica-dispiegamento]
      - con: [ricevi-dispiegamento, verifica-livello-3, attiva-mezzi-aerei, mobilita-livello-3]
      - con: [moduli-mc-livello-3, moduli-ms-livello-3, moduli-mo-livello-3, moduli-ma-livello-3]
    values:
      con/verifica-livello-3#popolazione: 400.000
