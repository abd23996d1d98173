name: Battuta notturna, cambio turno e temporale
briefing: >-
  Scenario inventato, come i suoi luoghi. Sono le 19:00 ed è già buio. Da stamattina si cerca
  un'escursionista in Valle Esempio: il PCA è insediato e le funzioni sono assegnate. Alle 20:00 cambia il
  turno. Delle schede più lunghe sono attesi solo i passi che la storia tocca. I tempi sono compressi e
  le scadenze sono dell'esercitazione, non delle linee guida.
phase: ricerca
objectives:
  notte: Cercare di notte, senza dare per battuta una zona vista al buio.
  consegne: Cambiare turno senza perdere dati né fermare le operazioni.
  sospensione: Sospendere per sicurezza, restando sul posto e preparando la ripresa.

injects:
  - id: testimone
    at: 0:00
    from: Gestore del rifugio
    to: dts
    channel: Di persona
    text: >-
      Ho visto la foto solo adesso. Quella ragazza è passata da me verso le tre e ha preso il sentiero
      delle malghe. Se serve, lo metto per iscritto.
    objective: notte
    within: 3m
    expects:
      - dts: [definisci-piano, informazioni-esterne, scegli-risorse, verifica-sicurezza, assegna-zone]
      - dts: verbalizza-informazioni
      - tas2: [inserisci-dati, compila-cronologico, numera-mission, nomina-squadre, esporta-mission]
      - pianificazione: [consegna-materiale, definisci-squadre, valuta-meteo]
      - logistica: [reperisci-materiale, gestisci-automezzi]
      - amministrazione: [registra-squadre, gestisci-composizione]
      - operatore-pca: [registra-personale, gestisci-radio]
      - sala-operativa: [collega-enti, collega-pca]

  - id: zona-delle-malghe
    after: dts/assegna-zone
    from: Addetto al PCA
    to: ros
    channel: Di persona
    text: >-
      Voi siete la squadra SAR6, in 3. Il DTS vi dà la zona Z9, i pascoli delle malghe. Radio sul canale 12,
      e portate la termocamera.
    objective: notte
    within: 3m
    expects:
      - ros: [registra-squadra, ricevi-zona, concorda-comunicazioni, ritira-materiale]
      - ros: [verifica-attrezzature, scegli-schema, batti-zona, mantieni-contatto]
      - operazioni: [coordina-squadre, mantieni-contatto]
    values:
      ros/registra-squadra#squadra: SAR6
      ros/registra-squadra#componenti: 3
      ros/ricevi-zona#zona: Z9
      ros/concorda-comunicazioni#canale: 12

  - id: video-interrotto
    hand: true
    from: Vigile della squadra SAR6
    to: operatore-pca
    channel: Radio
    text: >-
      PCA da SAR6, dietro il crinale non c'è rete: il video della termocamera non vi arriva in diretta. Lo
      registriamo e ve lo portiamo.
    complication: true
    objective: notte
    within: 90s
    expects:
      - operatore-pca: [registra-comunicazioni, annota-mancata-diretta]

  - id: esito-negativo
    after: ros/mantieni-contatto
    delay: 40s
    from: Vigile della squadra SAR6
    to: ros
    channel: Di persona
    text: >-
      Capo, siamo in fondo alla zona. Niente, nemmeno con la termocamera, e il video in diretta al PCA non è
      mai arrivato. Le torce sono quasi scariche.
    objective: notte
    within: 2m
    expects:
      - ros: [informa-dts, rientra-pca, valuta-traccia, redigi-relazione, attesta-mancata-diretta]

  - id: traccia-al-buio
    after: ros/rientra-pca
    from: Vigile della squadra SAR6
    to: tas2
    channel: Di persona
    text: >-
      Ecco GPS e video. Z9 l'abbiamo fatta tutta, anche se al buio, e la traccia è bella fitta. La puoi segnare
      battuta, no?
    complication: true
    objective: notte
    within: 3m
    expects:
      - tas2: [salva-traccia, rinomina-traccia, compila-ente, valuta-traccia, riferisci-esito]
      - tas2: [aggiorna-stato, incrementa-battute]
      - dts: [valuta-battuta, aggiorna-sala]
      - pianificazione: annota-riscontri
      - operatore-pca: acquisisci-immagini
      - operazioni: aggiorna-comando
      - sala-operativa: inoltra-aggiornamenti

  - id: comandante-senza-notizie
    late: dts/aggiorna-sala
    from: Comandante provinciale
    to: dts
    channel: Telefono
    text: Il Prefetto mi chiede a che punto siamo, e in Sala Operativa non hanno notizie recenti. Che succede?
    objective: notte
    expects: dts/aggiorna-sala

  - id: turno-montante
    after: sala-operativa/inoltra-aggiornamenti
    delay: 30s
    from: Capo del turno montante
    to: dts
    channel: Di persona
    text: Sono le 20:00, siamo qui per il cambio. Ognuno dei miei va dal suo omologo. Che cosa ci lasciate?
    phase: cambio-turno
    objective: consegne
    within: 3m
    expects:
      - dts: [cura-consegne, verifica-annotazione]
      - operazioni: [verifica-dotazioni, passa-consegne]
      - pianificazione: [verifica-dotazioni, passa-consegne]
      - amministrazione: [verifica-dotazioni, passa-consegne]
      - ros: [verifica-dotazioni, passa-consegne, redigi-relazione]

  - id: tas-montante
    after: dts/cura-consegne
    from: TAS2 montante
    to: tas2
    channel: Di persona
    text: >-
      Prendo io la postazione: fammi vedere dove sono i file. Nella SAR6 resta il volontario, ma cambiano i
      due vigili.
    objective: consegne
    within: 3m
    expects:
      - tas2: [verifica-archiviazione, annota-verifica, mostra-annotazione, salva-nuovo-gmw]
      - tas2: [copia-gestionale, rinomina-squadre]

  - id: gruppo-elettrogeno
    after: dts/cura-consegne
    from: Logista montante
    to: logistica
    channel: Di persona
    text: Facciamo il giro insieme? Ho visto che il gruppo elettrogeno perde olio, e manca una radio.
    objective: consegne
    within: 2m
    expects:
      - logistica: [verifica-dotazioni, passa-consegne, annota-problemi]

  - id: rapporti-da-riassegnare
    after: dts/cura-consegne
    from: Addetto al PCA
    to: sala-operativa
    channel: Radio
    text: Sala da PCA, cambio turno in corso. Da qui STAT-RI WEB non si apre. I rapporti li riassegnate voi?
    objective: consegne
    within: 2m
    expects: sala-operativa/riassegna-rapporti

  - id: temporale
    after: tas2/rinomina-squadre
    delay: 45s
    from: Comandante provinciale
    to: dts
    channel: Telefono
    text: >-
      (Da qui in poi sei nel turno montante.) Arriva un temporale con fulmini e raffiche. Per la sicurezza
      delle squadre le ricerche sono sospese fino all'alba. Non è una chiusura: alle sei si riparte.
    phase: sospensione
    objective: sospensione
    within: 2m
    expects:
      - dts: [mantieni-presenza, pianifica-ripresa, cura-funzionamento]
      - tas2: [pianifica-ripresa, cura-funzionamento]
      - operatore-pca: [pianifica-ripresa, cura-funzionamento]
      - pianificazione: pianifica-ripresa
      - logistica: cura-funzionamento
