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
    hint: Un solo numero per persona, che resta lo stesso se il codice cambia.
  - id: codice
    label: Codice
    type: choice
    required: true
    options: [Rosso, Giallo, Verde, Bianco, Nero]
    colours: [red, yellow, green, white, black]
    hint: >-
      Rosso: ferito critico, priorità assoluta. Giallo: ferito grave, trasporto urgente. Verde: ferito
      lieve, trasporto non urgente. Bianco: illeso. Nero: deceduto.
  - { id: ora, label: Ora, type: time, auto: true }
  - { id: nome, label: Nome e cognome, personal: true }
  - id: ospedale
    label: Ospedale
    type: choice
    options: [MA, TP, MAZ, PAC, PAP]
    lists: [Rosso, Giallo]
    hint: >-
      ⚑ Il piano non scioglie le sigle: dal suo elenco degli ospedali
      sembrano Marsala, Trapani, Mazara, Palermo Civico e Palermo Policlinico.
  - { id: bagagli, label: Bagagli (bags), personal: true, lists: [Verde, Bianco] }
  - { id: altro, label: Altro, personal: true, lists: [Rosso, Giallo, Verde, Bianco] }
  - id: note
    label: Note
    type: long-text
    personal: true
    lists: [Verde, Bianco, Nero]
key: numero
split: codice
tally: [codice, ospedale]
