title: Modulo SAR
source: Linee guida, Tattica operativa, punto 2, e Gestione della Sala Operativa provinciale, punto 2; Procedura TAS, §§ 1.3.1, 1.3.2 e 3
intro: >-
  Non è il Modulo SAR ufficiale, che i documenti descrivono ma non allegano: è ricostruito dai dati
  citati nel testo. Lascia vuoto ciò che non sai, lo completerai più tardi. La procedura riserva alle
  squadre i soli «dati divulgabili», senza elencarli: per scelta redazionale la scheda per le squadre
  riporta solo i luoghi della ricerca e ciò che serve a riconoscere la persona, fotografia compresa.
  Il resto è di uso interno.
kind: single
fields:
  - id: origine
    section: Segnalazione
    label: Origine della richiesta
    type: choice
    options:
      - Denuncia alle forze di polizia
      - Segnalazione verbale della vittima
      - Segnalazione verbale di una terza persona
      - Scheda contatto del 112 NUE
      - Allertamento da un ente o un'amministrazione
  - { id: motivo, label: Motivo della ricerca, type: long-text, personal: true }
  - { id: ultimo-contatto, label: Ultimo contatto con la persona, personal: true }
  - { id: localita-ultimo-contatto, label: Località dell'ultimo contatto, personal: true }
  - id: scomparsa
    label: Persona dichiarata «scomparsa» (legge 203/2012)
    type: yes-no
    hint: Sì, se c'è una denuncia all'autorità di pubblica sicurezza.
  - id: gia-attivati
    label: Chi sta già cercando
    type: long-text
    hint: Forze dell'ordine, comune, associazioni, altre persone.
    personal: true

  - { id: comune, section: Area di ricerca, label: Comune }
  - { id: localita, label: Località }
  - { id: luogo, label: Specificazioni del luogo, type: long-text, personal: true }
  - { id: pua, label: Punto di ultimo avvistamento (PUA), personal: true }
  - id: upn
    label: Ultimo punto noto (UPN)
    hint: Dove sono stati ritrovati oggetti o attrezzature della persona.
    personal: true

  - { id: nome, section: Persona da ricercare, label: Nome, personal: true }
  - { id: eta, label: Età, type: number, unit: anni, personal: true }
  - { id: sesso, label: Sesso, personal: true }
  - { id: descrizione, label: Descrizione fisica, type: long-text, personal: true }
  - { id: abbigliamento, label: Abbigliamento, type: long-text, personal: true }
  - { id: colori, label: Colori indossati, personal: true }
  - { id: foto, label: Fotografia, type: photo, personal: true }
  - id: fotografia
    label: Note sulla fotografia
    hint: Di quando è e chi l'ha fornita. Se non è allegata, dove si trova.
    personal: true
  - { id: residenza, label: Residenza, personal: true }
  - { id: domicilio, label: Domicilio, personal: true }
  - { id: stato-sociale, label: Stato sociale, personal: true }
  - { id: professione, label: Professione, personal: true }
  - { id: abitudini, label: Abitudini, type: long-text, personal: true }
  - { id: conoscenza-luogo, label: Conoscenza del luogo, personal: true }
  - id: motivazioni
    label: Motivi associabili all'allontanamento e alla zona
    type: long-text
    personal: true

  - { id: telefono, section: Telefono, label: Utenza telefonica, personal: true }
  - { id: imsi, label: IMSI, personal: true }
  - { id: imei, label: IMEI, personal: true }
  - { id: ultima-posizione, label: Ultima posizione del telefono, personal: true }

  - id: salute
    section: Salute
    label: Anamnesi, stato di salute e condizioni generali
    type: long-text
    hint: Problemi fisici o psichici che possono condizionare la ricerca.
    personal: true
  - id: patologie
    label: Patologie significative
    hint: Per esempio Alzheimer, sindrome autistica o altra malattia invalidante.
    personal: true

  - id: gruppo
    section: Altre informazioni
    label: Dati del gruppo
    type: long-text
    hint: Solo se le persone da ricercare sono più di una.
    personal: true
  - id: descrizione-gruppo
    label: Come riconoscere le altre persone
    type: long-text
    hint: Solo per un gruppo. Nome, età, aspetto e abbigliamento di ciascuno.
    personal: true
  - { id: altro, label: Altri fattori ed elementi utili, type: long-text, personal: true }

  - id: chiusura
    section: Dati di chiusura
    label: Riepilogo dell'intervento alla chiusura
    type: long-text
    personal: true
views:
  - id: squadre
    title: Scheda per le squadre
    fields: [comune, localita, luogo, pua, upn, nome, eta, sesso, descrizione, abbigliamento, colori, foto, descrizione-gruppo]
    note: È per tutti i soccorritori presenti. Condividere dati e stampe con enti esterni al CNVVF richiede un'apposita autorizzazione.
