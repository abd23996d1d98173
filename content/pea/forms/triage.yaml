title: Schede sanitarie di triage
source: PEA, allegato R, Schede sanitarie dei codici bianco, verde, giallo, rosso e nero
intro: >-
  Riunisce le cinque schede del piano, una per codice. Registra ogni persona una sola volta: se il
  codice cambia, aggiorna la sua riga, così i totali restano giusti.
kind: list
roles: [ssa, infermeria-am, "118", coe, asp]
fields:
  - id: numero
    label: N°
    type: number
    required: true
    hint: Un solo progressivo per tutti i codici. Resta lo stesso se il codice cambia.
  - { id: ora, label: Ora, type: time }
  - id: codice
    label: Codice
    type: choice
    required: true
    options: [Rosso, Giallo, Verde, Bianco, Nero]
    hint: >-
      Rosso: ferito critico, priorità assoluta. Giallo: ferito grave, trasporto urgente. Verde: ferito
      lieve, trasporto non urgente. Bianco: illeso. Nero: deceduto.
  - { id: nome, label: Nome e cognome, personal: true }
  - id: ospedale
    label: Ospedale
    type: choice
    options: [MA, TP, MAZ, PAC, PAP]
    hint: >-
      Nelle schede dei codici giallo e rosso. Il piano non scioglie le sigle: dal suo elenco degli
      ospedali sembrano Marsala, Trapani, Mazara, Palermo Civico e Palermo Policlinico.
  - { id: bagagli, label: Bagagli (bags), personal: true, hint: Nelle schede dei codici bianco e verde. }
  - { id: altro, label: Altro, personal: true, hint: In tutte le schede tranne quella del codice nero. }
  - id: note
    label: Note
    type: long-text
    personal: true
    hint: Nelle schede dei codici bianco, verde e nero.
tally: [codice, ospedale]
