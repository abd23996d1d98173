name: Incendio in fabbrica, con trabocco
briefing: >-
  Scenario inventato, come i suoi luoghi. Sono le 17:40 in un Call Center Laico. I sistemi funzionano e
  per ora in coda non c'è nessuno. L'operatore segue una chiamata dall'inizio alla fine; poi il carico
  cambia. I tempi sono compressi e le scadenze sono dell'esercitazione, non del disciplinare.
phase: chiamata
objectives:
  ascolto: Capire l'emergenza e il luogo, anche in un'altra lingua.
  smistamento: Passare chiamata e scheda al PSAP 2 competente, con le copie e la priorità.
  carico: Reggere un evento grave e il trabocco che ne segue.

injects:
  - id: chiamata-straniera
    at: 0:00
    from: Chiamante
    to: operatore
    channel: Telefono
    text: (Una voce agitata grida in una lingua che non conosci. In sottofondo suona una sirena.)
    complication: true
    objective: ascolto
    within: 1m
    expects:
      - operatore: [prendi-in-carico, audioconferenza, leggi-dati]

  - id: traduzione
    after: operatore/leggi-dati
    delay: 5s
    from: Mediatore linguistico
    to: operatore
    channel: Telefono
    text: >-
      È un camionista. Dice che brucia un capannone di vernici, con scoppi e molto fumo. Non sa se dentro
      c'è qualcuno. Chiede i pompieri.
    objective: ascolto
    within: 1m
    expects:
      - operatore: [individua-emergenza, classifica-evento]
    options:
      operatore/individua-emergenza: tecnico

  - id: cella-su-due-comuni
    after: operatore/classifica-evento
    from: Applicativo NUE 112
    to: operatore
    channel: Applicativo NUE 112
    text: Il cellulare è localizzato su due comuni, Borgo Esempio e Valle Esempio. PSAP 2 da determinare.
    objective: ascolto
    within: 1m
    expects:
      - operatore: [area-ambigua, indica-forza]

  - id: operai-ustionati
    after: operatore/indica-forza
    delay: 5s
    from: Mediatore linguistico
    to: operatore
    channel: Telefono
    text: >-
      È la zona industriale di Borgo Esempio. Ora vede uscire due operai ustionati, servono anche le
      ambulanze. Altri sono bloccati dentro: è urgentissimo. (In sala, per ora, non hai chiamate in attesa.)
    objective: smistamento
    within: 90s
    expects:
      - operatore: [copia-altri-psap, priorita, trasferisci, attendi-o-accoda]
    options:
      operatore/attendi-o-accoda: attendi

  - id: sollecito-chiamante
    late: operatore/trasferisci
    from: Mediatore linguistico
    to: operatore
    channel: Telefono
    text: Chiede se i pompieri stanno arrivando. Dice che il tetto sta cedendo.
    objective: smistamento
    expects: operatore/trasferisci

  - id: linee-occupate
    after: operatore/attendi-o-accoda
    delay: 15s
    from: Applicativo NUE 112
    to: capo-turno
    channel: Applicativo NUE 112
    text: >-
      Scheda prioritaria senza risposta: incendio industriale con persone intrappolate, evento estremamente
      grave. Tutte le linee del PSAP 2 dei Vigili del Fuoco sono occupate. (Il disciplinare ti lascia la
      scelta: in questa esercitazione decidi di far sollecitare il PSAP 2.)
    complication: true
    objective: carico
    within: 90s
    expects:
      - capo-turno: disponi-linea-dedicata
      - operatore: linea-dedicata

  - id: nube
    after: operatore/linea-dedicata
    delay: 10s
    from: PSAP 2 dei Vigili del Fuoco
    to: operatore
    channel: Linea dedicata con il PSAP 2
    text: >-
      Presa in carico, squadre in uscita. La nube va verso tre comuni abitati: è un evento significativo,
      e le altre sale non ne sanno ancora nulla.
    objective: carico
    within: 1m
    expects: operatore/evento-significativo

  - id: coda-piena
    after: operatore/evento-significativo
    delay: 20s
    from: Applicativo NUE 112
    to: capo-turno
    channel: Applicativo NUE 112
    text: >-
      Chiamate in coda: 85, in aumento. Tutte le postazioni sono occupate e questo PSAP 1 non risponde più
      in tempi accettabili. Gli altri due hanno operatori liberi.
    phase: trabocco
    objective: carico
    within: 1m
    expects: capo-turno/chiedi-operatori-remoti

  - id: cambio-di-sala
    after: capo-turno/chiedi-operatori-remoti
    delay: 5s
    from: Capo turno di un altro PSAP 1
    to: operatore
    channel: Di persona
    text: >-
      (Da qui in poi sei un operatore dell'altro PSAP 1.) I colleghi sono sommersi dalle chiamate per un
      incendio. Ti assegno a loro: prendi la loro coda.
    objective: carico
    within: 1m
    expects: operatore/opera-da-remoto
