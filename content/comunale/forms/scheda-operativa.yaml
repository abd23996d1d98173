title: Scheda operativa
source: Schema operativo comunale, Re.C., livelli 1, 2 e 3, 1° e 2° compito
intro: Lo schema nomina le schede operative ma non ne riporta il modello. Questo non è un modulo ufficiale e contiene solo campi essenziali.
kind: single
roles: [rec]
fields:
  - { id: data, label: Data, type: date }
  - { id: ora, label: Ora, type: time }
  - { id: luogo, label: Luogo dell'evento }
  - { id: evento, label: Evento }
  - { id: livello, label: Livello, type: choice, options: [Livello 1, Livello 2, Livello 3] }
  - id: informazioni
    label: Informazioni e dati raccolti
    type: long-text
    required: true
    hint: Non scrivere qui nomi o dati sanitari.
  - { id: indicazioni, label: Indicazioni disponibili, type: long-text }
  - { id: trasmessa-roc, label: Ora di trasmissione al ROC, type: time }
  - { id: trasmessa-roe, label: Ora di trasmissione al ROE, type: time }
  - { id: compilatore, label: Compilata da, personal: true }
