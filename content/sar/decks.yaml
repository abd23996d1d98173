- id: sigle-squadre
  title: Sigle delle squadre
  question: Con quale sigla inizia il nome di una squadra di tipo «{key}»?
  reverse: Quale tipo di squadra ha la sigla «{value}»?
  page: zone-squadre-tracce#le-sigle-delle-squadre
  cards:
    - { key: Ordinaria, value: SAR }
    - { key: Cinofili, value: CINO }
    - { key: Fluviale, value: FLU }
    - { key: Soccorso acquatico, value: SA }
    - { key: Sommozzatori, value: SMZ }
    - { key: Portuali, value: PORTO }
    - { key: Elicottero, value: ELI }
- id: nomi-tracce
  title: Nomi delle tracce
  question: Come si chiama la traccia in questo caso? {key}.
  page: zone-squadre-tracce#i-nomi-delle-tracce
  cards:
    - { key: "Zona 1, squadra ordinaria 2, GPS 10", value: Z1_SAR2_GPS10 }
    - { key: "Percorso 2, squadra ordinaria 3, GPS 9", value: L2_SAR3_GPS9 }
    - { key: "Punto 3, squadra ordinaria 4, GPS 6", value: P3_SAR4_GPS6 }
    - { key: "MISSION non pianificata, squadra ordinaria 1, GPS 8", value: SAR1_GPS8 }
    - { key: "Zona 6, squadra cinofila 5, GPS 3", value: Z6_CINO5_GPS3 }
    - { key: "Punto 8, squadra di sommozzatori 7, GPS 7", value: P8_SMZ7_GPS7 }
    - { key: "Zona 9, squadra 8 con drone", value: Z9_SAPR8 }
- id: componenti
  title: Componenti operative
  question: Quale componente indicano le linee guida per «{key}»?
  page: tattica#scelta-delle-componenti
  cards:
    - { key: "Cercare in spazi aperti o boscati, senza mezzi aerei", value: Cinofili }
    - { key: Perlustrare ambienti ipogei, value: SAF }
    - { key: "Cercare in acqua, anche in immersione", value: "Sommozzatori, SA e SFA" }
    - { key: Cercare di notte con sensori infrarossi, value: SAPR }
- id: funzioni-ics
  title: Funzioni ICS
  question: A quale funzione ICS spetta «{key}»?
  page: comando-e-ics#le-quattro-funzioni
  cards:
    - { key: Tenere il contatto radio costante con le squadre, value: Operazioni }
    - { key: Predisporre l'invio di squadre con competenze specifiche, value: Operazioni }
    - { key: Valutare le condizioni meteo, value: Pianificazione }
    - { key: "Consegnare alle squadre carte, GPS e radio", value: Pianificazione }
    - { key: Gestire la localizzazione telefonica, value: Pianificazione }
    - { key: Provvedere al vettovagliamento, value: Logistica }
    - { key: Gestire gli automezzi per il trasporto nelle zone, value: Logistica }
    - { key: Redigere il verbale giornaliero delle risorse, value: Amministrazione }
- id: cartelle
  title: Cartelle della ricerca
  question: In quale sottocartella si archivia «{key}»?
  page: archiviazione#la-cartella-della-ricerca
  cards:
    - { key: Il Modulo SAR, value: FILE VARI }
    - { key: La traccia scaricata dal GPS di una squadra, value: DATI IN INGRESSO }
    - { key: Il file di una MISSION da caricare sul GPS, value: DATI IN USCITA }
    - { key: Il PDF della carta generale, value: STAMPE }
    - { key: Il file Excel con i soccorritori del turno, value: GESTIONALE }
    - { key: Il salvataggio veloce del progetto, value: GMW }
- id: fogli
  title: Fogli del Modulo SAR e del Gestionale
  question: Quale foglio serve per «{key}»?
  page: modulo-sar-e-gestionale
  cards:
    - { key: Raccogliere a uso interno la segnalazione e i dati del disperso, value: RACCOLTA DATI }
    - { key: Dare ai soccorritori i dati divulgabili, value: STAMPA per SQUADRE }
    - { key: Riassumere l'intervento a ricerca finita, value: DATI CHIUSURA }
    - { key: Registrare uno per uno i soccorritori presenti, value: ELENCO SOCCORRITORI }
    - { key: Registrare il materiale assegnato, value: COMPOSIZIONE SQUADRE }
    - { key: Riassumere le battute delle squadre, value: RIEPILOGO SQUADRE }
- id: datasheet
  title: Datasheet
  question: Qual è il Datasheet del Tipo Oggetto «{key}»?
  reverse: Quale Tipo Oggetto corrisponde al «{value}»?
  page: datasheet
  cards:
    - { key: PCA, value: DS 1 }
    - { key: SALVATAGGI, value: DS 2 }
    - { key: RITROVAMENTI, value: DS 3 }
    - { key: PUA, value: DS 200 }
    - { key: UPN, value: DS 201 }
    - { key: AREA RICERCA, value: DS 202 }
    - { key: ABITAZIONE, value: DS 203 }
    - { key: ZONA DA BATTERE, value: DS 206 }
    - { key: ZONA IN BATTUTA, value: DS 209 }
    - { key: ZONA BATTUTA, value: DS 212 }
    - { key: RESTRICTED AREA, value: DS 217 }
