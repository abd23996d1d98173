name: Emergenza che diventa incidente, di notte
briefing: >-
  Scenario inventato. Sono le 00:40, vento debole e buona visibilità. Un volo di linea in ritardo,
  ESEMPIO 214, è in avvicinamento a Trapani. Un altro volo civile aspetta di partire. HEELP funziona,
  i presidi di polizia sono in servizio e il Follow-me AM è disponibile. Anche le coordinate della Grid
  Map sono inventate. I tempi sono compressi e le scadenze sono dell'esercitazione, tranne le 2 ore
  per la lista dei passeggeri (dal piano) e i 3 minuti dei VV.F. (dalla regola europea).
phase: emergenza
variant: oltre-due
objectives:
  allertamento: Far arrivare lo stato di emergenza a tutta la catena, con i dati giusti.
  schieramento: Schierare i soccorsi e aprire il varco notturno prima dell'atterraggio.
  passaggio: Passare allo stato di incidente e portare i mezzi sul punto indicato.
  sanitario: Avviare il triage e far arrivare scorta sanitaria e 118.
  coordinamento: Coordinare dal COE informazioni e assistenza, fino alla chiusura.

injects:
  - id: mayday
    at: 0:00
    from: Pilota di ESEMPIO 214
    to: twr
    channel: Radio terra-bordo-terra
    text: >-
      MAYDAY MAYDAY MAYDAY, Trapani Torre, ESEMPIO 214, bireattore di linea. Il carrello destro non si
      blocca. Siamo a 25 miglia a sud-est, stimiamo la pista 31 tra sei minuti. 94 persone a bordo,
      2.800 chili di carburante, nessuna merce pericolosa.
    objective: allertamento
    within: 2m
    expects:
      - twr: [dirama-stato, trasmetti-dati, trasmetti-radio]
    values:
      twr/trasmetti-dati#persone-a-bordo: 94
      twr/trasmetti-radio#pista-comunicata: 31

  - id: sollecito-pilota
    late: twr/dirama-stato
    from: Pilota di ESEMPIO 214
    to: twr
    channel: Radio terra-bordo-terra
    text: Torre, ESEMPIO 214, non vediamo lampeggianti a terra. Confermate che i soccorsi sono avvisati?
    objective: allertamento
    expects: twr/dirama-stato

  - id: mezzi-in-attesa
    after: twr/trasmetti-radio
    from: Assistente di torre
    to: twr
    channel: Di persona
    text: >-
      Vigili del Fuoco e antincendio AM chiedono di entrare, e il Follow-me AM è disponibile. L'altro volo
      vuole rullare, ma ESEMPIO 214 è già a 20 miglia.
    objective: schieramento
    within: 2m
    expects:
      - twr: [autorizza-vvf, autorizza-antincendio-am, invia-follow-me, traffico-entro-50-miglia]

  - id: avviso-soccorsi
    after: twr/dirama-stato
    from: Sistema HEELP
    to: vvf
    channel: HEELP
    text: Stato di emergenza. ESEMPIO 214, avaria al carrello, più di due occupanti, in arrivo per pista 31.
    objective: schieramento
    within: 4m
    expects:
      - vvf: [conferma-avviso, avvisa-comando, segnala-partenza]
      - antincendio-am: [conferma-avviso, dichiara-pronti]
      - vvf: [ricevi-pronti, dirigi-mezzi-am, ottieni-autorizzazione, invia-mezzi, segnala-arrivo]
      - antincendio-am: [ottieni-autorizzazione, invia-mezzi, attua-direttive]
      - csar: [conferma-avviso, attiva-struttura]
      - guardia-costiera: [conferma-avviso, intervieni]

  - id: avviso-sanitari
    after: twr/dirama-stato
    from: Sistema HEELP
    to: ssa
    channel: HEELP
    text: Stato di emergenza. ESEMPIO 214, avaria al carrello, più di due occupanti, in arrivo per pista 31.
    objective: schieramento
    within: 4m
    expects:
      - ssa: [conferma-avviso, contatta-118, raggiungi-ambulanza, segnala-partenza, segui-vvf]
      - ssa: [segnala-arrivo, ascolto-radio]
      - infermeria-am: [conferma-avviso, resta-in-attesa, raggiungi-luogo, attua-istruzioni]
      - 118: [conferma-avviso, invia-mezzi, raduna-mezzi, assumi-dss, allerta-ospedali]

  - id: dati-di-carico
    after: twr/dirama-stato
    delay: 10s
    from: Ufficio di scalo
    to: airgest
    channel: Telefono
    text: >-
      Operativo, per ESEMPIO 214 in emergenza ho il messaggio di carico: 94 persone a bordo, equipaggio
      compreso. Aeromobile bianco, lungo 38 metri, niente merci pericolose.
    objective: allertamento
    within: 4m
    expects:
      - airgest: [conferma-avviso, ascolto-radio, controlla-catena, informa-enac, crisis-management]
      - airgest: [scorta-sanitaria, invia-follow-me, immetti-dati]
    values:
      airgest/immetti-dati#persone-a-bordo: 94

  - id: reperibile-enac
    after: twr/dirama-stato
    from: Sistema HEELP
    to: enac
    channel: Telefono
    text: >-
      Messaggio automatico. Aeroporto di Trapani, stato di emergenza per il volo ESEMPIO 214, più di due
      occupanti. Confermare la ricezione.
    objective: allertamento
    within: 4m
    expects:
      - enac: [conferma-avviso, verifica-piano, invia-rapporto, informa-prefettura, informa-ansv]
      - enac: attiva-soris

  - id: varco-notturno
    after: airgest/immetti-dati
    from: Sistema HEELP
    to: polaria
    channel: HEELP
    text: >-
      Ore 00:41, stato di emergenza. Dati forniti da Airgest: ESEMPIO 214, 94 persone a bordo, nessuna
      merce pericolosa. Sono attesi mezzi di soccorso dall'esterno.
    objective: schieramento
    within: 3m
    expects:
      - polaria: [conferma-avviso, trascrivi-dati, avvisa-presidi, informa-enti, apri-varco]
      # Not mantieni-varco: it keeps gate 9 open, and at night the plan opens only gate 10.
      - polaria: [presidia-aree, controlla-rvp]
      - polizia-municipale: [conferma-avviso, regola-traffico]

  - id: avviso-territorio
    after: airgest/immetti-dati
    from: Sistema HEELP
    to: asp
    channel: HEELP
    text: "Stato di emergenza all'aeroporto. Dati forniti da Airgest: ESEMPIO 214, 94 persone a bordo."
    objective: allertamento
    within: 4m
    expects:
      - asp: [conferma-avviso, allerta-struttura, attiva-epe, raccordo-118]
      - epe: [conferma-avviso, invia-operatori, prendi-contatto]
      - soris: [ricevi-telefonata, conferma-avviso, trascrivi-dati, attiva-servizio-provinciale]
      - soris: contatta-comuni
      - usmaf: [conferma-avviso, trascrivi-dati, raggiungi-presidio]

  - id: avviso-finanza
    after: polaria/avvisa-presidi
    from: Piantone
    to: gdf
    channel: Di persona
    text: >-
      C'è la Polaria al telefono: stato di emergenza per ESEMPIO 214, ti dettano i dati. È passata la
      mezzanotte, quindi il varco 10 lo aprono loro.
    objective: allertamento
    within: 2m
    expects:
      - gdf: [conferma-avviso, trascrivi-dati, allerta-comando, presidia-aree]
      - dogane: conferma-avviso

  - id: avviso-carabinieri
    after: polaria/avvisa-presidi
    from: Piantone
    to: carabinieri
    channel: Di persona
    text: "Chiama la Polaria: emergenza per un volo in arrivo, ESEMPIO 214. Hanno i dati da darci."
    objective: allertamento
    within: 2m
    expects:
      - carabinieri: [conferma-avviso, trascrivi-dati, allerta-comando, presidia-aree]

  - id: uscita-di-pista
    at: 6:00
    from: Pilota di ESEMPIO 214
    to: twr
    channel: Radio terra-bordo-terra
    text: >-
      Torre, ESEMPIO 214, il carrello ha ceduto, siamo fuori pista sulla destra! Fumo dal motore due,
      evacuiamo, 94 a bordo.
    phase: incidente
    complication: true
    objective: passaggio
    within: 1m
    expects:
      - emergenza/twr: dirama-fine
      - twr: dirama-stato
    options:
      emergenza/twr/dirama-fine: incidente

  - id: punto-sulla-mappa
    after: twr/dirama-stato
    from: Assistente di torre
    to: twr
    channel: Di persona
    text: >-
      Lo vedo col binocolo: è dentro il sedime, Grid Map F7. Sempre 94 a bordo. I mezzi chiedono di
      attraversare, e il Follow-me AM è ancora disponibile.
    objective: passaggio
    within: 2m
    expects:
      - twr: [trasmetti-dati, trasmetti-radio, sospendi-rullaggio, sospendi-traffico, autorizza-mezzi]
      - twr: invia-follow-me
    values:
      twr/trasmetti-dati#persone-a-bordo: 94
      twr/trasmetti-radio#grid-map: F7

  - id: posizione-del-relitto
    after: twr/dirama-stato
    from: Sistema HEELP
    to: vvf
    channel: HEELP
    text: Stato di incidente. ESEMPIO 214 fuori pista, Grid Map F7. Fumo da un motore, evacuazione in corso.
    objective: passaggio
    within: 3m
    expects:
      - emergenza/vvf: ricevi-fine
      - vvf: [conferma-avviso, avvisa-comando, segnala-partenza, ottieni-autorizzazione, invia-mezzi]
      - vvf: [dirigi-mezzi-am, segnala-arrivo]
      - csar: [conferma-avviso, attiva-struttura]
      - guardia-costiera: [conferma-avviso, intervieni]
    values:
      vvf/invia-mezzi#grid-map: F7

  - id: mezzi-schierati
    after: twr/dirama-stato
    from: Autista del primo mezzo AM
    to: antincendio-am
    channel: Di persona
    text: È uscito di pista! I Vigili del Fuoco erano già schierati su Foxtrot e Golf. Noi che facciamo?
    objective: passaggio
    within: 3m
    expects:
      - emergenza/antincendio-am: ricevi-fine
      - antincendio-am: [conferma-avviso, individua-caso, attua-direttive]
    options:
      antincendio-am/individua-caso: schierati

  - id: avviso-gestore
    after: twr/dirama-stato
    delay: 10s
    from: Addetto di rampa
    to: airgest
    channel: Radio di rampa
    text: >-
      Operativo da rampa: ESEMPIO 214 è fuori pista, scivoli aperti. Confermo 94 persone a bordo. Molti
      sono illesi o feriti lievi e camminano sul prato, al buio.
    objective: coordinamento
    within: 5m
    expects:
      - emergenza/airgest: ricevi-fine
      - airgest: [conferma-avviso, ascolto-radio, controlla-catena, attiva-coe, informa-enac]
      - airgest: [crisis-management, scorta-sanitaria, invia-follow-me, trasporta-bianchi-verdi]
      - airgest: [generi-di-conforto, immetti-dati]
    values:
      airgest/immetti-dati#persone-a-bordo: 94

  - id: incidente-per-l-enac
    after: twr/dirama-stato
    from: Sistema HEELP
    to: enac
    channel: Telefono
    text: >-
      Messaggio automatico. Aeroporto di Trapani, l'emergenza del volo ESEMPIO 214 è passata a stato di
      incidente. Confermare la ricezione.
    objective: coordinamento
    within: 5m
    expects:
      - emergenza/enac: ricevi-fine
      - enac: [conferma-avviso, verifica-piano, invia-rapporto, partecipa-coe, informa-prefettura]
      - enac: [informa-ansv, attiva-soris, adotta-provvedimenti, disponi-piantonamento]

  - id: avviso-polaria
    after: airgest/immetti-dati
    from: Sistema HEELP
    to: polaria
    channel: HEELP
    text: >-
      Ore 00:47, l'emergenza è passata a stato di incidente. Dati forniti da Airgest: ESEMPIO 214 fuori
      pista, 94 persone a bordo.
    objective: passaggio
    within: 3m
    expects:
      - emergenza/polaria: segui-evoluzione
      - polaria: [conferma-avviso, trascrivi-dati, avvisa-presidi, informa-enti, apri-varco]
      - polaria: [presidia-aree, controlla-rvp]

  - id: incidente-per-il-territorio
    after: airgest/immetti-dati
    from: Sistema HEELP
    to: asp
    channel: HEELP
    text: "Stato di incidente all'aeroporto. Dati forniti da Airgest: ESEMPIO 214 fuori pista, 94 a bordo."
    objective: sanitario
    within: 5m
    expects:
      - emergenza/asp: ricevi-fine
      - asp: [conferma-avviso, allerta-struttura, attiva-epe, raccordo-118]
      - epe: [conferma-avviso, invia-operatori, prendi-contatto]
      - emergenza/soris: ricevi-fine
      - soris: [ricevi-telefonata, conferma-avviso, trascrivi-dati, attiva-servizio-provinciale]
      - soris: [contatta-comuni, attiva-volontariato, invia-supporto, raduna-mezzi, prendi-contatto]
      - usmaf: [conferma-avviso, trascrivi-dati, raggiungi-presidio]

  - id: incidente-per-la-finanza
    after: polaria/avvisa-presidi
    from: Piantone
    to: gdf
    channel: Di persona
    text: >-
      Di nuovo la Polaria: l'emergenza è diventata incidente, l'aereo è fuori pista. Hanno dati nuovi da
      dettare. Il varco 10 resta a loro fino alle 07:00.
    objective: passaggio
    within: 3m
    expects:
      - emergenza/gdf: segui-evoluzione
      - gdf: [conferma-avviso, trascrivi-dati, allerta-comando, presidia-aree]
      - dogane: conferma-avviso

  - id: incidente-per-i-carabinieri
    after: polaria/avvisa-presidi
    from: Piantone
    to: carabinieri
    channel: Di persona
    text: "Richiama la Polaria: adesso è stato di incidente, ESEMPIO 214 è fuori pista. Ti passano i dati."
    objective: passaggio
    within: 3m
    expects:
      - emergenza/carabinieri: segui-evoluzione
      - carabinieri: [conferma-avviso, trascrivi-dati, allerta-comando, presidia-aree]

  - id: coda-ai-varchi
    after: polaria/informa-enti
    from: Centrale operativa della Polizia Municipale
    to: polizia-municipale
    channel: Telefono
    text: >-
      In aeroporto l'emergenza è diventata incidente. Stanno arrivando le ambulanze, e le auto dei parenti
      bloccano la strada del varco 10.
    objective: passaggio
    within: 3m
    expects:
      - emergenza/polizia-municipale: segui-evoluzione
      - polizia-municipale: [conferma-avviso, regola-traffico]

  - id: ricognizione
    after: vvf/segnala-arrivo
    delay: 15s
    from: Capo partenza VV.F.
    to: vvf
    channel: Di persona
    text: >-
      Fuoco al motore domato, ma c'è carburante a terra: niente elicotteri in F8. I feriti sono parecchi e
      serve la PMA; sopravento è libero E6. Per chi è rimasto a bordo ci serve anche un interpista.
    objective: sanitario
    within: 4m
    expects:
      - vvf: [richiedi-mezzi, valuta-rischio, individua-zona, indica-zona, indica-zona-pma]
      - vvf: [identifica-area-interdetta, comunica-area-interdetta]
    values:
      vvf/indica-zona-pma#coordinate: E6
      vvf/identifica-area-interdetta#coordinate: F8

  - id: schiuma-in-esaurimento
    hand: true
    from: Autista del secondo mezzo VV.F.
    to: vvf
    channel: Di persona
    text: Due mezzi hanno finito lo schiumogeno. Finché non riforniamo, la categoria antincendio è declassata.
    complication: true
    objective: coordinamento
    within: 2m
    expects: vvf/comunica-declassamento

  - id: feriti
    after: twr/dirama-stato
    delay: 20s
    from: Autista dell'ambulanza
    to: ssa
    channel: Di persona
    text: È fuori pista, i Vigili del Fuoco stanno partendo. Vedo gente a terra sotto gli scivoli.
    objective: sanitario
    within: 6m
    expects:
      - emergenza/ssa: ricevi-fine
      - ssa: [conferma-avviso, attiva-118, raggiungi-ambulanza, segnala-partenza, segui-vvf]
      - ssa: [individua-zone, richiedi-scorta, coordina-scorta, raggiungi-area-triage, esegui-triage]
      - ssa: aggiorna-coe
      - emergenza/infermeria-am: ricevi-fine
      - infermeria-am: [conferma-avviso, raggiungi-luogo, attua-istruzioni]
      - emergenza/118: ricevi-fine
      - 118: [conferma-avviso, invia-mezzi, raduna-mezzi, assumi-dss, raggiungi-zona, ricevi-apparati]

  - id: esito-del-triage
    after: ssa/esegui-triage
    delay: 20s
    from: Infermiere del triage
    to: 118
    channel: Di persona
    text: >-
      Primo giro finito: 2 rossi, 7 gialli, 21 verdi e 64 bianchi. Nessun deceduto. La scorta con la PMA
      l'ha già chiesta il S.S.A.
    objective: sanitario
    within: 5m
    expects:
      - 118: [ricognizione, prendi-pma, aggiorna-centrale, allerta-ospedali, nomina-mto]
      - 118: [tieni-elenco-feriti, aggiorna-coe, trasmetti-triage-mto, coordina-sala-arrivi]

  - id: ambulanze-contate
    after: ssa/aggiorna-coe
    delay: 20s
    from: Infermiere del triage
    to: infermeria-am
    channel: Di persona
    text: Abbiamo 2 rossi e 7 gialli, e l'ambulanza del S.S.A. non basta. Ci date una mano con la vostra?
    objective: sanitario
    within: 2m
    expects: infermeria-am/trasporta-feriti

  - id: familiari
    after: airgest/attiva-coe
    delay: 20s
    from: Addetto dell'aerostazione
    to: coe
    channel: Telefono
    text: Agli arrivi ci sono una quarantina di parenti. Hanno visto i lampeggianti e chiedono notizie.
    objective: coordinamento
    within: 6m
    expects:
      - coe: [conferma-avviso, supporta-richieste, informa-sale, rapporti-ansv, organizza-ripristino]
      - coe: [attiva-locali, coordina-assistenza]

  - id: lista-di-imbarco
    after: coe/conferma-avviso
    delay: 10s
    from: Centro operativo della compagnia
    to: vettore
    channel: Telefono
    text: >-
      Per ESEMPIO 214 confermiamo 88 passeggeri e 6 di equipaggio, nessuna merce pericolosa. La lista
      nominativa è nella tua posta.
    objective: coordinamento
    expects:
      - vettore: [conferma-avviso, comunica-dati-volo, accogli-parenti, predisponi-trasporto]
      - vettore: fornisci-lista-passeggeri
    values:
      vettore/comunica-dati-volo#numero-passeggeri: 88
      vettore/comunica-dati-volo#numero-equipaggio: 6

  - id: soccorso-concluso
    after: 118/coordina-sala-arrivi
    delay: 30s
    from: Capo partenza VV.F.
    to: vvf
    channel: Di persona
    text: >-
      Relitto in sicurezza, a bordo non c'è più nessuno. L'ultimo ferito è partito per l'ospedale, e i mezzi
      sono tutti riforniti.
    objective: coordinamento
    within: 2m
    expects: vvf/dichiara-fine

  - id: ispezione-della-pista
    after: vvf/dichiara-fine
    from: Addetto all'agibilità
    to: coe
    channel: Radio CF 146,030
    text: >-
      COE da agibilità: ispezione finita. La pista è pulita, ma il relitto ingombra la fascia laterale e va
      rimosso. L'Autorità Giudiziaria e l'ANSV hanno dato il nulla osta.
    objective: coordinamento
    within: 5m
    expects:
      - coe: [disponi-rimozione, valuta-operativita, interdici-aree, richiedi-notam, ricevi-fine]
      - coe: [esegui-verifiche, comunica-fine]
      - twr: dirama-fine
      - antincendio-am: ricevi-fine
