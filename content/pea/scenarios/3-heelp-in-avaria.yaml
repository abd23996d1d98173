name: HEELP in avaria
briefing: >-
  Scenario inventato. Sono le 16:20, pista 31 in uso. Un monomotore da turismo, ESEMPIO 37, rientra a
  Trapani da terra. Stamattina la prova di HEELP è riuscita, ma sul campo è appena passato un temporale.
  Se HEELP manca, ciò che le schede affidano al sistema si fa via radio o con il telefono punto-punto.
  I tempi sono compressi e le scadenze sono dell'esercitazione, non del piano.
phase: allarme
variant: fino-a-due
objectives:
  allarme: Diramare l'allarme per un aeromobile con due occupanti.
  riserva: Senza HEELP, far arrivare l'emergenza a ogni ente con i mezzi di riserva.
  schieramento: Schierare i soccorsi prima dell'atterraggio.
  chiusura: Chiudere l'emergenza solo dopo la parola del pilota e di VIGILE UNO.

injects:
  - id: motore-ruvido
    at: 0:00
    from: Pilota di ESEMPIO 37
    to: twr
    channel: Radio terra-bordo-terra
    text: >-
      Trapani Torre, ESEMPIO 37, monomotore, 15 miglia a est. Il motore gira ruvido, ma teniamo la quota.
      Per prudenza veniamo diretti per pista 31, tra otto minuti. Siamo in 2, 60 litri di carburante,
      niente merci pericolose.
    objective: allarme
    within: 2m
    expects:
      - twr: [dirama-stato, trasmetti-dati, trasmetti-radio]
    values:
      twr/trasmetti-dati#persone-a-bordo: 2
      twr/trasmetti-radio#pista-comunicata: 31

  - id: avviso-di-allarme
    after: twr/dirama-stato
    from: Sistema HEELP
    to: airgest
    channel: HEELP
    text: Stato di allarme. ESEMPIO 37, monomotore con motore irregolare, 2 persone a bordo.
    objective: allarme
    within: 2m
    expects:
      - airgest: [conferma-avviso, ascolto-radio, controlla-catena, informa-enac, crisis-management]
      - airgest: immetti-dati
      - vvf: [conferma-avviso, avvisa-comando, predisponi-personale, resta-in-attesa]
      - antincendio-am: [conferma-avviso, resta-in-attesa]
      - ssa: [conferma-avviso, raggiungi-ambulanza, resta-in-attesa]
      - infermeria-am: [conferma-avviso, resta-in-attesa]
      - enac: [conferma-avviso, verifica-piano]
      - guardia-costiera: [conferma-avviso, intervieni]
      - asp: [conferma-avviso, trascrivi-dati]
    values:
      airgest/immetti-dati#persone-a-bordo: 2

  - id: schermo-nero
    at: 2:50
    from: Assistente di torre
    to: twr
    channel: Di persona
    text: >-
      HEELP si è piantato: "server non raggiungibile", e non riparte. È fermo per tutti gli enti. Telefoni
      punto-punto e radio funzionano.
    complication: true
    objective: riserva

  - id: mayday
    at: 3:00
    from: Pilota di ESEMPIO 37
    to: twr
    channel: Radio terra-bordo-terra
    text: >-
      MAYDAY MAYDAY MAYDAY, ESEMPIO 37, perdiamo potenza e c'è olio sul parabrezza. 9 miglia a est,
      proviamo a raggiungere la pista 31, cinque minuti. Sempre 2 a bordo.
    phase: emergenza
    objective: riserva
    within: 2m
    expects:
      - allarme/twr: dirama-fine
      - twr: [dirama-stato, trasmetti-dati, trasmetti-radio]
    options:
      allarme/twr/dirama-fine: emergenza
    values:
      twr/trasmetti-dati#persone-a-bordo: 2
      twr/trasmetti-radio#pista-comunicata: 31

  - id: nessuno-si-muove
    late: twr/dirama-stato
    from: WOC del 37° Stormo
    to: twr
    channel: Telefono punto-punto
    text: Torre, abbiamo sentito un MAYDAY ma HEELP è fermo all'allarme. Qual è lo stato in atto?
    objective: riserva
    expects: twr/dirama-stato

  - id: mezzi-in-attesa
    after: twr/trasmetti-radio
    from: Assistente di torre
    to: twr
    channel: Di persona
    text: >-
      I mezzi antincendio chiedono di entrare; il Follow-me AM oggi non c'è. ESEMPIO 37 è a 7 miglia, e un
      volo di linea chiede di decollare.
    objective: schieramento
    within: 2m
    expects:
      - twr: [autorizza-vvf, autorizza-antincendio-am, traffico-entro-50-miglia]

  - id: squilla-il-punto-punto
    after: twr/dirama-stato
    from: Centralinista dei VV.F.
    to: vvf
    channel: Di persona
    text: >-
      La Torre sul punto-punto: si passa a emergenza, ESEMPIO 37 perde potenza, due occupanti. HEELP è
      fermo: conferme, partenza e arrivo vanno dati a voce.
    objective: schieramento
    within: 4m
    expects:
      - allarme/vvf: ricevi-fine
      - vvf: [conferma-avviso, avvisa-comando, segnala-partenza]
      - allarme/antincendio-am: ricevi-fine
      - antincendio-am: [conferma-avviso, dichiara-pronti]
      - vvf: [ricevi-pronti, dirigi-mezzi-am, ottieni-autorizzazione, invia-mezzi, segnala-arrivo]
      - antincendio-am: [ottieni-autorizzazione, invia-mezzi, attua-direttive]
      - allarme/infermeria-am: ricevi-fine
      - infermeria-am: [conferma-avviso, resta-in-attesa, raggiungi-luogo, attua-istruzioni]
      - csar: [conferma-avviso, attiva-struttura]
      - allarme/guardia-costiera: ricevi-fine
      - guardia-costiera: [conferma-avviso, intervieni]

  - id: telefono-muto
    after: twr/dirama-stato
    delay: 15s
    from: Autista dell'ambulanza
    to: ssa
    channel: Di persona
    text: >-
      La Torre ci chiama sulla DEF, perché HEELP è fermo e il nostro telefono è muto: è emergenza, due
      occupanti. Dobbiamo rispondere a tutto via radio.
    complication: true
    objective: riserva
    within: 4m
    expects:
      - allarme/ssa: ricevi-fine
      - ssa: [conferma-avviso, contatta-118, raggiungi-ambulanza, segnala-partenza, segui-vvf]
      - ssa: [segnala-arrivo, ascolto-radio]
      - 118: [conferma-avviso, resta-in-attesa]

  - id: catena-a-voce
    after: twr/dirama-stato
    from: Addetto dell'Operativo
    to: airgest
    channel: Di persona
    text: >-
      Torre sul punto-punto: emergenza per ESEMPIO 37, 2 persone a bordo. HEELP è fermo e la catena non è
      partita: A.S.P., Polaria e USMAF non sanno niente, e nemmeno il Responsabile ENAC e il suo sostituto.
    objective: riserva
    within: 4m
    expects:
      - allarme/airgest: ricevi-fine
      - airgest: [conferma-avviso, ascolto-radio, controlla-catena, informa-enac, crisis-management]
      - airgest: [scorta-sanitaria, invia-follow-me, immetti-dati]
    values:
      airgest/immetti-dati#persone-a-bordo: 2

  - id: enac-all-oscuro
    late: airgest/informa-enac
    from: Sostituto del Responsabile ENAC
    to: airgest
    channel: Telefono
    text: L'ultimo messaggio che ho è un allarme, ma vedo i mezzi in pista. Perché nessuno mi ha chiamato?
    objective: riserva
    expects: airgest/informa-enac

  - id: linea-registrata
    after: airgest/informa-enac
    from: Segreteria ENAC
    to: enac
    channel: Di persona
    text: "Airgest sulla linea registrata: l'allarme è diventato emergenza. Da HEELP non arriverà nulla."
    objective: riserva
    within: 3m
    expects:
      - allarme/enac: ricevi-fine
      - enac: [conferma-avviso, verifica-piano, invia-rapporto, informa-prefettura, informa-ansv]

  - id: avviso-polaria
    after: airgest/immetti-dati
    from: Piantone
    to: polaria
    channel: Di persona
    text: >-
      C'è Airgest al telefono, perché HEELP è fermo: stato di emergenza per un monomotore con due
      occupanti. Ti dettano i dati.
    objective: riserva
    within: 3m
    expects:
      - polaria: [conferma-avviso, trascrivi-dati, avvisa-presidi]
      - allarme/asp: ricevi-fine
      - asp: [conferma-avviso, allerta-struttura, raccordo-118]
      - usmaf: [conferma-avviso, trascrivi-dati, resta-in-attesa]

  - id: avviso-finanza
    after: polaria/avvisa-presidi
    from: Piantone
    to: gdf
    channel: Di persona
    text: "Chiama la Polaria: emergenza per ESEMPIO 37, due occupanti. Hanno i dati da dettare."
    objective: riserva
    within: 2m
    expects:
      - gdf: [conferma-avviso, trascrivi-dati, allerta-comando]
      - dogane: conferma-avviso

  - id: avviso-carabinieri
    after: polaria/avvisa-presidi
    from: Piantone
    to: carabinieri
    channel: Di persona
    text: "La Polaria al telefono: emergenza per un aereo da turismo, ESEMPIO 37. Ti passano i dati."
    objective: riserva
    within: 2m
    expects:
      - carabinieri: [conferma-avviso, trascrivi-dati, allerta-comando]

  - id: atterrato
    at: 8:00
    from: Pilota di ESEMPIO 37
    to: twr
    channel: Radio terra-bordo-terra
    text: Torre, ESEMPIO 37, siamo a terra, motore spento, stiamo bene. Per noi l'emergenza è finita.
    objective: chiusura

  - id: controlli-conclusi
    at: 8:45
    from: Capo partenza VV.F.
    to: vvf
    channel: Di persona
    text: Controlli finiti. Niente fuoco, niente perdite di carburante, nessun danno e nessun ferito.
    objective: chiusura
    within: 1m
    expects: vvf/dichiara-fine

  - id: fine-emergenza
    after: vvf/dichiara-fine
    from: Assistente di torre
    to: twr
    channel: Di persona
    text: Dopo il pilota, anche VIGILE UNO ha dato "Fine Emergenza". HEELP è ancora fermo.
    objective: chiusura
    within: 3m
    expects:
      - twr: dirama-fine
      - vvf: ricevi-fine
      - antincendio-am: ricevi-fine
      - ssa: ricevi-fine
      - infermeria-am: ricevi-fine
      - airgest: ricevi-fine
      - enac: ricevi-fine
      - guardia-costiera: ricevi-fine
    options:
      twr/dirama-fine: fine

  - id: fine-per-il-territorio
    after: airgest/ricevi-fine
    from: Piantone
    to: polaria
    channel: Di persona
    text: Ha richiamato Airgest, "Fine Emergenza". L'aereo è atterrato e stanno tutti bene.
    objective: chiusura
    within: 3m
    expects:
      - polaria: comunica-fine
      - asp: ricevi-fine
      - gdf: comunica-fine
      - carabinieri: comunica-fine
