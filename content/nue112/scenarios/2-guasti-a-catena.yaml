name: Guasti a catena, fino al fermo
briefing: >-
  Scenario inventato, come i suoi luoghi. Sono le 02:15 in un Call Center Laico, con il personale del turno
  di notte. Dopo uno sbalzo di tensione qualche apparato dà segni di cedimento. I tempi sono compressi e
  le scadenze sono dell'esercitazione, non del disciplinare.
phase: attenuata
objectives:
  postazione: Superare il guasto di una postazione senza ridurre il servizio.
  carta: Smistare una chiamata con il telefono di backup e il modulo cartaceo.
  fermo: Riorganizzare il personale quando un Call Center Laico si ferma.

injects:
  - id: postazione-bloccata
    at: 0:00
    from: Applicativo NUE 112
    to: operatore
    channel: Applicativo NUE 112
    text: Postazione 4, errore del disco. (Il tuo schermo si blocca. La postazione 7 è libera e funziona.)
    objective: postazione
    within: 90s
    expects:
      - operatore: [segnala-guasto, cambia-postazione]
      - capo-turno: ricevi-guasto

  - id: allarme-tecnico
    after: capo-turno/ricevi-guasto
    from: Sistema di monitoraggio
    to: amministratore
    channel: Applicativo NUE 112
    text: Postazione 4 fuori servizio. Centralino principale fermo, è subentrato il secondo. Servizio regolare.
    objective: postazione
    within: 1m
    expects: amministratore/avvia-risoluzione

  - id: registrazione-ferma
    at: 2:30
    from: Sistema di monitoraggio
    to: amministratore
    channel: Applicativo NUE 112
    text: Registrazione vocale ferma su tutte le postazioni. Le chiamate non vengono più tracciate.
    phase: degradata
    complication: true
    objective: carta
    within: 1m
    expects:
      - amministratore: avvia-risoluzione-degradata
      - operatore: telefono-backup

  - id: malore
    after: operatore/telefono-backup
    delay: 10s
    from: Chiamante
    to: operatore
    channel: Telefono di backup
    text: >-
      Mio padre è caduto dal letto, respira male e non mi risponde! Siamo a Borgo Esempio, in via del
      Mulino, sopra la farmacia. Fate presto!
    objective: carta
    within: 1m
    expects:
      - operatore: [classifica-su-carta, individua-psap2, inoltra-chiamata]

  - id: sollecito-chiamante
    late: operatore/inoltra-chiamata
    from: Chiamante
    to: operatore
    channel: Telefono di backup
    text: Pronto? È ancora lì? Ha le labbra blu, mi passi un medico!
    objective: carta
    expects: operatore/inoltra-chiamata

  - id: altra-sala-ferma
    at: 5:30
    from: Capo turno di un altro PSAP 1
    to: capo-turno
    channel: Telefono
    text: >-
      So che avete appena riavuto la registrazione, ma da noi è peggio: principio di incendio, sala
      evacuata, siamo fermi. Metà delle nostre chiamate viene a voi, e con il turno di notte non le reggete.
    phase: non-operativita
    complication: true
    objective: fermo
    within: 90s
    expects: capo-turno/aumenta-operatori

  - id: fermo-lungo
    hand: true
    from: Capo turno di un altro PSAP 1
    to: capo-turno
    channel: Telefono
    text: >-
      I Vigili del Fuoco hanno dichiarato la sala inagibile per almeno tre giorni. Ho dodici operatori senza
      postazione. Decidiamo con il terzo capo turno dove mandarli?
    objective: fermo
    within: 90s
    expects: capo-turno/ridistribuisci-operatori
