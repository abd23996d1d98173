title: Scheda assistenza familiari
source: PEA, allegato R, Scheda assistenza familiari
intro: Registra ogni familiare su una riga, così il numero delle righe dà il totale dei familiari.
kind: list
roles: [airgest, enac, coe, vettore, epe]
fields:
  - { id: numero, label: N°, type: number, required: true }
  - { id: familiare, label: Nome e cognome del familiare, personal: true, required: true }
  - { id: parentela, label: Grado di parentela con il passeggero, personal: true }
  - id: passeggero
    label: Nome e cognome del passeggero
    personal: true
    hint: Se sono più di uno, indicali tutti.
  - id: informazioni
    label: Informazioni specifiche sui parenti coinvolti
    type: long-text
    personal: true
key: numero
