name: Cercatore di funghi che non rientra
briefing: >-
  Scenario inventato, come i suoi luoghi. Sono le 13:30 di un giorno d'ottobre, con cinque ore di luce.
  Sul Monte Esempio ci sono bosco fitto, una forra e poco campo. Si va dalla richiesta al ritrovamento;
  delle schede più lunghe sono attesi solo i passi che la storia tocca. I tempi sono compressi e le
  scadenze sono dell'esercitazione, non delle linee guida.
phase: richiesta
objectives:
  richiesta: Raccogliere le informazioni e attivare subito squadra, DTS ed enti.
  zone: Insediare il PCA, dividere l'area e far partire una squadra registrata e attrezzata.
  battuta: Giudicare la battuta sulla traccia e sfruttare ogni indizio.
  chiusura: Chiudere la ricerca con tutti rientrati e tutti informati.

injects:
  - id: mancato-rientro
    at: 0:00
    from: Centrale dei Carabinieri
    to: sala-operativa
    channel: Telefono
    text: >-
      Vi passiamo un mancato rientro: uomo di 74 anni, cardiopatico, giacca verde, uscito a funghi alle
      sette. L'auto è al parcheggio della Fonte, sul Monte Esempio. Il cellulare squilla a vuoto. La figlia
      ha sporto denuncia. Se serve, vi diamo una mano a localizzare il telefono.
    objective: richiesta
    within: 3m
    expects:
      - sala-operativa: [registra-richiesta, raccogli-informazioni, attiva-direzione, scambia-notizie]
      - sala-operativa: [informa-prefettura, valuta-pca, chiedi-localizzazione, chiedi-concorso]
      - sala-operativa: [compila-modulo, informa-funzionario, invia-squadra]

  - id: sollecito-carabinieri
    late: sala-operativa/invia-squadra
    from: Centrale dei Carabinieri
    to: sala-operativa
    channel: Telefono
    text: La nostra pattuglia è al parcheggio con la figlia, che vuole salire da sola. La vostra squadra è partita?
    objective: richiesta
    expects: sala-operativa/invia-squadra

  - id: modulo-sar
    after: sala-operativa/informa-funzionario
    from: Addetto di sala
    to: tas2
    channel: Telefono
    text: >-
      Ti ho mandato il Modulo SAR. Il punto di ultimo avvistamento è il parcheggio della Fonte: sopra è
      tutto bosco, a est c'è la forra del torrente.
    objective: richiesta
    within: 2m
    expects:
      - capo-turno: [assicura-attivazione, informa]
      - tas2: [analizza-area, individua-criticita]
      - dts: [assumi-direzione, valuta-componenti]

  - id: bosco-troppo-grande
    after: sala-operativa/invia-squadra
    delay: 10s
    from: Carabiniere sul posto
    to: ros
    channel: Di persona
    text: >-
      L'auto è questa, il motore è freddo. Da qui partono tre sentieri e abbiamo chiamato a lungo senza
      risposta. Con una squadra sola non lo coprite.
    objective: richiesta
    within: 2m
    expects:
      - ros: [primo-soccorso, valuta-scenario, chiedi-risorse]
      - sala-operativa: invia-risorse

  - id: serve-il-pca
    after: sala-operativa/invia-risorse
    from: Funzionario di guardia
    to: sala-operativa
    channel: Telefono
    text: >-
      D'accordo con voi, il PCA si attiva: lo mettiamo al parcheggio. Ci servono anche i volontari e
      un'ambulanza.
    objective: richiesta
    within: 2m
    expects:
      - sala-operativa: [invia-ucl, chiedi-collaborazione, avvisa-sindaco, informa-livelli-superiori]
      - sala-operativa: registra-attivita

  - id: ucl-sul-posto
    after: sala-operativa/registra-attivita
    delay: 20s
    from: Autista dell'AF/UCL
    to: dts
    channel: Di persona
    text: >-
      Siamo al parcheggio con due TAS2 e l'operatore di sala. Radio e dati prendono, c'è spazio per i mezzi.
      Stanno arrivando tre squadre.
    phase: ricerca
    objective: zone
    within: 4m
    expects:
      - dts: colloca-pca
      - tas2: [copia-cartella, carica-basemap, inserisci-dati, analizza-scenario, proponi-area]
      - dts: [avvia-intervento, applica-ics, informazioni-persona, chiedi-supporto-sanitario]
      - tas2: [traccia-area, suddividi-area, numera-mission, nomina-squadre, esporta-mission]
      - pianificazione: [predisponi-piano, consegna-materiale, definisci-confini, denomina-zone]
      - pianificazione: definisci-squadre
      - operatore-pca: [registra-personale, registra-comunicazioni, tieni-diario, gestisci-radio]
      - amministrazione: [registra-squadre, gestisci-composizione]
      - logistica: [assicura-funzionalita, gestisci-automezzi]
      - dts: assegna-zone

  - id: pca-operativo
    after: dts/colloca-pca
    from: Autista dell'AF/UCL
    to: sala-operativa
    channel: Radio
    text: Sala da UCL, il PCA è operativo al parcheggio della Fonte.
    objective: zone
    within: 2m
    expects:
      - richiesta/sala-operativa: comunica-pca
      - sala-operativa: [collega-enti, collega-pca]

  - id: prima-zona
    after: dts/assegna-zone
    from: Addetto al PCA
    to: ros
    channel: Di persona
    text: Voi siete la squadra SAR1, in 4. Il DTS vi dà la zona Z1, il bosco sopra la fonte. Radio sul canale 12.
    objective: zone
    within: 3m
    expects:
      - ros: [registra-squadra, ricevi-zona, concorda-comunicazioni, ritira-materiale]
      - ros: [verifica-attrezzature, scegli-schema, batti-zona, mantieni-contatto]
      - operazioni: [coordina-squadre, mantieni-contatto]
    values:
      ros/registra-squadra#squadra: SAR1
      ros/registra-squadra#componenti: 4
      ros/ricevi-zona#zona: Z1
      ros/concorda-comunicazioni#canale: 12

  - id: compaesani
    hand: true
    from: Carabiniere sul posto
    to: dts
    channel: Di persona
    text: >-
      Una decina di compaesani è entrata nel bosco per conto suo, con i cani. Non sono passati dal PCA e
      stanno calpestando il sentiero.
    complication: true
    objective: battuta
    within: 90s
    expects: dts/segnala-non-censiti

  - id: cestino
    after: ros/mantieni-contatto
    delay: 40s
    from: Vigile della squadra SAR1
    to: ros
    channel: Di persona
    text: >-
      Capo, un cestino rovesciato, proprio sul ciglio della forra! Ho preso il punto sul GPS. Il resto
      della zona è finito, ma qui sotto senza corde non si scende.
    complication: true
    objective: battuta
    within: 2m
    expects:
      - ros: [informa-dts, verifica-sicurezza, rientra-pca, valuta-traccia]

  - id: traccia
    after: ros/rientra-pca
    from: Vigile della squadra SAR1
    to: tas2
    channel: Di persona
    text: >-
      Ecco il GPS. Abbiamo coperto tutta Z1, con la luce. C'è anche un waypoint: il cestino, e la figlia
      l'ha riconosciuto dalla foto.
    objective: battuta
    within: 3m
    expects:
      - tas2: [salva-traccia, rinomina-traccia, compila-ente, vesti-waypoint, valuta-traccia]
      - tas2: [riferisci-esito, aggiorna-stato]
      - dts: [valuta-battuta, aggiorna-sala]
      - pianificazione: annota-riscontri
      - sala-operativa: inoltra-aggiornamenti

  - id: servono-le-corde
    after: dts/valuta-battuta
    from: Vigile della squadra SAR1
    to: operazioni
    channel: Di persona
    text: Sotto il cestino c'è un salto di quindici metri. Per guardare nella forra serve una squadra SAF.
    objective: battuta
    within: 90s
    expects:
      - operazioni: [invia-specialisti, aggiorna-comando]

  - id: ritrovato
    after: sala-operativa/inoltra-aggiornamenti
    delay: 1m
    from: Squadra SAF
    to: dts
    channel: Radio
    text: >-
      PCA da SAF, trovato! È nella forra, cosciente, con una gamba rotta. Recuperato e affidato
      all'ambulanza.
    phase: chiusura
    objective: chiusura
    within: 3m
    expects:
      - comando: [concorda-sospensione, comunica-sospensione]
      - dts: disponi-rientro
      - ros: [verifica-ordine, verifica-rientro, tieni-debriefing]

  - id: tutti-rientrati
    after: ros/verifica-rientro
    delay: 10s
    from: Addetto al PCA
    to: dts
    channel: Di persona
    text: Tutte le squadre sono rientrate, radio e GPS restituiti. Restano gli atti, poi si torna in sede.
    objective: chiusura
    within: 3m
    expects:
      - dts: [chiudi-diario, allega-diario, concludi-operazioni, redigi-relazione, comunica-organi]
      - dts: adempimenti-amministrativi
      - tas2: [invia-statistica, supporta-revisione]
      - pianificazione: rivedi-evento
      - logistica: ripristina-materiale
      - ricerca/amministrazione: redigi-verbale
      - comando: redigi-relazione
