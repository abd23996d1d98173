name: Allarme che rientra
briefing: >-
  Scenario inventato. Sono le 10:15 di un giorno feriale, cielo sereno, pista 31 in uso. Il volo di
  linea ESEMPIO 108 arriva dal mare. HEELP funziona e tutti i presidi sono in servizio. I tempi sono
  compressi e le scadenze sono dell'esercitazione, non del piano.
phase: allarme
variant: oltre-due
objectives:
  allertamento: Far arrivare lo stato di allarme a tutta la catena, senza saltare nessuno.
  dati: Trasmettere e trascrivere i dati del volo, e aggiornarli quando cambiano.
  chiusura: Far arrivare il "Fine Allarme" a tutti gli enti allertati.

injects:
  - id: spia-idraulica
    at: 0:00
    from: Pilota di ESEMPIO 108
    to: twr
    channel: Radio terra-bordo-terra
    text: >-
      PAN-PAN, PAN-PAN, PAN-PAN, Trapani Torre, ESEMPIO 108, bireattore di linea. Abbiamo una spia di
      bassa pressione su un impianto idraulico, i comandi rispondono. Non dichiariamo emergenza. Siamo
      sul mare, 30 miglia a ovest, stimiamo il campo tra sette minuti. 132 persone a bordo, 3.100 chili di
      carburante, nessuna merce pericolosa.
    objective: allertamento
    within: 2m
    expects:
      - twr: [dirama-stato, trasmetti-dati]
    values:
      twr/trasmetti-dati#persone-a-bordo: 132

  - id: sollecito-radar
    late: twr/dirama-stato
    from: APP-Radar
    to: twr
    channel: Telefono punto-punto
    text: Torre, qui Radar. Ho sentito il PAN di ESEMPIO 108, ma su HEELP non vedo niente. Hai diramato?
    objective: allertamento
    expects: twr/dirama-stato

  - id: avviso-soccorsi
    after: twr/dirama-stato
    from: Sistema HEELP
    to: vvf
    channel: HEELP
    text: Stato di allarme. ESEMPIO 108, sospetta avaria idraulica, più di due occupanti.
    objective: allertamento
    within: 2m
    expects:
      - vvf: [conferma-avviso, avvisa-comando, predisponi-personale, resta-in-attesa]
      - antincendio-am: [conferma-avviso, resta-in-attesa]
      - ssa: [conferma-avviso, raggiungi-ambulanza, resta-in-attesa]
      - infermeria-am: [conferma-avviso, resta-in-attesa]
      - enac: [conferma-avviso, verifica-piano]
      - guardia-costiera: [conferma-avviso, intervieni]

  - id: avviso-gestore
    after: twr/dirama-stato
    from: Sistema HEELP
    to: airgest
    channel: HEELP
    text: Stato di allarme. ESEMPIO 108, sospetta avaria idraulica, più di due occupanti.
    objective: allertamento
    within: 3m
    expects:
      - airgest: [conferma-avviso, ascolto-radio, controlla-catena, informa-enac, crisis-management]

  - id: conto-diverso
    after: airgest/crisis-management
    delay: 5s
    from: Ufficio di scalo
    to: airgest
    channel: Telefono
    text: >-
      Operativo, attenzione su ESEMPIO 108: il pilota ha detto 132, ma non ha contato due neonati in
      braccio. Le persone a bordo sono 134. Aeromobile bianco e blu, 38 metri, niente merci pericolose.
    complication: true
    objective: dati
    within: 2m
    expects: airgest/immetti-dati
    values:
      airgest/immetti-dati#persone-a-bordo: 134

  - id: avviso-polaria
    after: airgest/controlla-catena
    from: Sistema HEELP
    to: polaria
    channel: HEELP
    text: >-
      Stato di allarme per ESEMPIO 108, bireattore di linea con sospetta avaria idraulica. I dati del volo
      sono a sistema; seguono quelli del Gestore.
    objective: dati
    within: 4m
    expects:
      - polaria: [conferma-avviso, trascrivi-dati, avvisa-presidi, informa-enti]
      - asp: [conferma-avviso, trascrivi-dati]
      - usmaf: [conferma-avviso, trascrivi-dati]
      - polizia-municipale: conferma-avviso

  - id: avviso-finanza
    after: polaria/avvisa-presidi
    from: Piantone
    to: gdf
    channel: Di persona
    text: "C'è la Polaria al telefono: stato di allarme per ESEMPIO 108. Ti dettano i dati del volo."
    objective: allertamento
    within: 2m
    expects:
      - gdf: [conferma-avviso, trascrivi-dati, allerta-comando]

  - id: avviso-carabinieri
    after: polaria/avvisa-presidi
    from: Piantone
    to: carabinieri
    channel: Di persona
    text: "Chiama la Polaria: allarme per un volo in arrivo, ESEMPIO 108. Hanno i dati da darci."
    objective: allertamento
    within: 2m
    expects:
      - carabinieri: [conferma-avviso, trascrivi-dati, allerta-comando]

  - id: guardia-costiera-muta
    hand: true
    from: Assistente di torre
    to: twr
    channel: Di persona
    text: >-
      ESEMPIO 108 resta sul mare a fare i controlli, e la Guardia Costiera vuole la posizione a voce.
      Al telefono non riesco a richiamarla: bisogna raggiungerla via radio.
    complication: true
    objective: allertamento
    within: 90s
    expects: twr/contatta-guardia-costiera

  - id: cambio-pista
    at: 4:30
    from: Pilota di ESEMPIO 108
    to: twr
    channel: Radio terra-bordo-terra
    text: Torre, ESEMPIO 108, con il vento che è girato atterriamo per pista 13. Siamo in corto finale.
    objective: dati
    within: 1m
    expects: twr/trasmetti-radio
    values:
      twr/trasmetti-radio#pista-comunicata: 13

  - id: atterrato
    at: 6:30
    from: Pilota di ESEMPIO 108
    to: twr
    channel: Radio terra-bordo-terra
    text: >-
      Torre, ESEMPIO 108, pista libera. Pressione regolare, era il sensore. Cancelliamo il PAN, non ci
      serve assistenza.
    objective: chiusura
    within: 1m
    expects: twr/dirama-fine
    options:
      twr/dirama-fine: fine

  - id: fine-allarme
    after: twr/dirama-fine
    from: Sistema HEELP
    to: airgest
    channel: HEELP
    text: Fine Allarme. ESEMPIO 108 è atterrato regolarmente.
    objective: chiusura
    within: 2m
    expects:
      - airgest: ricevi-fine
      - vvf: ricevi-fine
      - antincendio-am: ricevi-fine
      - ssa: ricevi-fine
      - infermeria-am: ricevi-fine
      - enac: ricevi-fine
      - guardia-costiera: ricevi-fine

  - id: fine-per-il-territorio
    after: airgest/ricevi-fine
    from: Sistema HEELP
    to: polaria
    channel: HEELP
    text: Airgest notifica "Fine Allarme" per ESEMPIO 108.
    objective: chiusura
    within: 3m
    expects:
      - polaria: comunica-fine
      - asp: ricevi-fine
      - usmaf: ricevi-fine
      - gdf: comunica-fine
      - carabinieri: comunica-fine
      - polizia-municipale: ricevi-fine
