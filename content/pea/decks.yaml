- id: nominativi
  title: Nominativi radio
  question: Qual è il nominativo radio di «{key}»?
  reverse: Chi risponde al nominativo «{value}»?
  page: nominativi
  cards:
    - { key: R.O.S. dei Vigili del Fuoco, value: VIGILE UNO }
    - { key: Mezzi dei Vigili del Fuoco, value: VIGILI + numero }
    - { key: Capo squadra antincendio del 37° Stormo, value: ROSSO SIERRA }
    - { key: Mezzi antincendio del 37° Stormo, value: ROSSO + numero }
    - { key: S.S.A., value: SERVIZIO SANITARIO }
    - { key: Infermeria del 37° Stormo, value: BIANCO + numero }
    - { key: Direttore del servizio sanitario del 118, value: D.S.S. }
    - { key: Polizia di Stato, value: POLARIA }
    - { key: Carabinieri, value: DOPPIO CHARLIE }
    - { key: Guardia di Finanza, value: FINANZA }
    - { key: Post Holder Movimento, value: AIRGEST UNO }
    - { key: Team dell'area di movimento, value: AIRGEST }
    - { key: Safety Manager del Gestore, value: AIRGEST SAFETY }
    - { key: Follow-me del Gestore, value: AIRGEST FOLLOW-ME }
    - { key: Follow-me del 37° Stormo, value: FOLLOW-ME }
    - { key: Capo Ufficio Operazioni del 37° Stormo, value: DELTA UNO }
    - { key: Sicurezza Volo del 37° Stormo, value: SIERRA VICTOR }
    - { key: Ufficio Operazioni C.O.C. del 37° Stormo, value: ALFA ZERO }
    - { key: Nucleo anti FOD del 37° Stormo, value: NAF + numero }
    - { key: Manutenzione elettrica del 37° Stormo, value: CENTRALE ELETTRICA }

- id: frequenze
  title: Frequenze e canali
  question: Quale canale si usa per «{key}»?
  page: radio#le-due-frequenze
  cards:
    - { key: Parlare sulla DEF, value: "UHF 417,025" }
    - { key: Parlare sulla CF, value: "VHF 146,030" }
    - { key: Autorizzare i mezzi a entrare in area di manovra, value: "UHF 417,025" }
    - { key: Dare alla TWR le coordinate della PMA, value: "UHF 417,025" }
    - { key: Portare al COE le richieste dei soccorritori, value: "VHF 146,030" }
    - { key: Parlare via radio con la Polizia di Frontiera, value: "VHF 146,030" }
    - { key: Chiamare via radio la Guardia Costiera dalla TWR, value: "VHF/FM, canale 16" }
    - { key: "Diramare un Incidente con HEELP in avaria, come prima scelta nella scheda della TWR", value: Telefono punto-punto }

- id: segnali-luminosi
  title: Segnali luminosi
  question: Sei su un mezzo in area di manovra. Che cosa significa «{key}»?
  reverse: Quale segnale dice «{value}»?
  page: segnali#segnali-luminosi
  cards:
    - { key: Verde intermittente, value: Puoi attraversare l'area di atterraggio o muoverti sulla via di rullaggio }
    - { key: Rosso fisso, value: Fermati }
    - { key: Rosso intermittente, value: Allontanati dall'area di atterraggio o dalla via di rullaggio e fai attenzione agli aeromobili }
    - { key: Bianco intermittente, value: Libera l'area di manovra seguendo le istruzioni della TWR }
    - { key: Luci di pista o di rullaggio intermittenti, value: Libera la pista e guarda i segnali luminosi della Torre }

- id: segnali-manuali
  title: Segnali manuali
  question: Nei segnali manuali dei Vigili del Fuoco, come si segnala «{key}»?
  page: segnali#segnali-manuali
  cards:
    - { key: "Evacuazione consigliata, di giorno", value: "Un braccio steso, con avambraccio e mano portati più volte verso il viso" }
    - { key: "Stop all'evacuazione, di giorno", value: "Braccia davanti alla testa, incrociate ai polsi" }
    - { key: "Emergenza sotto controllo, di giorno", value: "Braccia in basso a 45 gradi, chiuse sotto la vita fino a incrociare i polsi e riaperte" }
    - { key: "Uno qualsiasi dei tre messaggi, di notte", value: Con lo stesso gesto del giorno e le bacchette luminose }

- id: fraseologia
  title: Fraseologia radio
  question: Che cosa significa «{key}»?
  reverse: Quale termine radio significa «{value}»?
  page: fraseologia#termini-radio
  cards:
    - { key: MAYDAY, value: "Chiamata di soccorso, per un pericolo grave e imminente" }
    - { key: PAN-PAN, value: "Chiamata urgente, per incertezza o allerta" }
    - { key: ROGER, value: Ho ricevuto per intero l'ultima trasmissione }
    - { key: WILCO, value: "Ho ricevuto, ho capito ed eseguirò" }
    - { key: NEGATIVE, value: "No, permesso non accordato o non è corretto" }
    - { key: AFFIRMATIVE, value: "Sì" }
    - { key: ETA, value: Ora stimata di arrivo sulla pista }
    - { key: SOULS ON BOARD, value: Totale di passeggeri ed equipaggio }
    - { key: SAY AGAIN, value: Ripeti l'informazione o la richiesta }
    - { key: FUEL ON BOARD, value: Totale del carburante a bordo }

- id: cifre
  title: Pronuncia delle cifre
  question: Come si pronuncia alla radio la cifra «{key}»?
  page: fraseologia#cifre
  cards:
    - { key: "1", value: Wun }
    - { key: "2", value: Too }
    - { key: "3", value: Tree }
    - { key: "4", value: Fow-er }
    - { key: "5", value: Fife }
    - { key: "6", value: Six }
    - { key: "7", value: Sev-en }
    - { key: "8", value: Ait }
    - { key: "9", value: Nin-er }
    - { key: "0", value: Ze-ro }

- id: alfabeto
  title: Alfabeto ICAO
  question: Quale parola dell'alfabeto ICAO indica la lettera «{key}»?
  page: fraseologia#alfabeto-fonetico
  cards:
    - { key: A, value: Alpha }
    - { key: B, value: Bravo }
    - { key: C, value: Charlie }
    - { key: D, value: Delta }
    - { key: E, value: Echo }
    - { key: F, value: Foxtrot }
    - { key: G, value: Golf }
    - { key: H, value: Hotel }
    - { key: I, value: India }
    - { key: J, value: Juliett }
    - { key: K, value: Kilo }
    - { key: L, value: Lima }
    - { key: M, value: Mike }
    - { key: "N", value: November }
    - { key: O, value: Oscar }
    - { key: P, value: Papa }
    - { key: Q, value: Quebec }
    - { key: R, value: Romeo }
    - { key: S, value: Sierra }
    - { key: T, value: Tango }
    - { key: U, value: Uniform }
    - { key: V, value: Victor }
    - { key: W, value: Whiskey }
    - { key: X, value: X-ray }
    - { key: "Y", value: Yankee }
    - { key: Z, value: Zulu }

- id: triage
  title: Codici di triage
  question: Chi riceve il codice «{key}»?
  reverse: Quale codice si assegna a «{value}»?
  page: intervento#codici-di-triage
  cards:
    - { key: Nero, value: Deceduto }
    - { key: Rosso, value: "Ferito critico, priorità assoluta" }
    - { key: Giallo, value: "Ferito grave, trasporto urgente" }
    - { key: Verde, value: "Ferito lieve, trasporto non urgente" }
    - { key: Bianco, value: Illeso }

- id: stati
  title: Stati del piano
  question: Quale stato o procedura corrisponde a «{key}»?
  page: come-funziona#i-tre-stati
  cards:
    - { key: Si dubita della sicurezza dell'aeromobile e degli occupanti, value: Allarme }
    - { key: È certo che aeromobile e occupanti sono in pericolo, value: Emergenza }
    - { key: Un evento ha causato danni all'aeromobile o agli occupanti, value: Incidente }
    - { key: "C'è un malato a bordo, ma il volo è sicuro e il comandante non dichiara emergenza", value: Urgenza medica }

- id: sale
  title: Sale di accoglienza
  question: Quale luogo è destinato a «{key}»?
  page: sale-di-accoglienza#destinazione-delle-sale
  cards:
    - { key: Ricovero delle salme, value: BHS }
    - { key: Incolumi e feriti lievi, value: Sala arrivi internazionali }
    - { key: Attesa di parenti e amici, value: Area check-in interna }
    - { key: Incontro tra parenti e sopravvissuti, value: Sala arrivi nazionali }
    - { key: Stampa, value: Sala VIP }

- id: interventi
  title: Interventi sul luogo
  question: Secondo il capitolo sull'intervento sul luogo dell'incidente, a chi spetta «{key}»?
  page: intervento
  cards:
    - { key: Spegnere gli incendi, value: VV.F. e Antincendio AM }
    - { key: Fare ricognizione e triage, value: "S.S.A., Infermeria AM e 118" }
    - { key: Portare i codici bianchi e verdi in aerostazione, value: Gestore }
    - { key: Svolgere le attività medico-legali sulle salme, value: "USMAF, con la Polizia Mortuaria" }
    - { key: Gestire gli effetti personali recuperati, value: Forze dell'Ordine }
    - { key: Piantonare i resti dell'aeromobile, value: Forze dell'Ordine }

- id: assistenza
  title: Assistenza alle vittime
  question: Dopo un incidente in aeroporto, a chi spetta «{key}»?
  page: assistenza
  cards:
    - { key: Comunicare un decesso ai familiari, value: Forze dell'Ordine }
    - { key: Consegnare la lista dei passeggeri entro due ore, value: Vettore }
    - { key: Versare gli anticipi di pagamento, value: Vettore }
    - { key: Nominare il Team di Contatto, value: ENAC }
    - { key: Affiggere in aerostazione i cartelloni informativi, value: Gestore }
    - { key: Assistere i familiari nel riconoscimento delle salme, value: ASL }
