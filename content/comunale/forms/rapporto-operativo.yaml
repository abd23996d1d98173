title: Rapporto operativo
source: Schema operativo comunale, R.O.E., livelli 2 e 3
intro: Lo schema nomina il rapporto che il ROE trasmette al COC ma non ne riporta il modello. Questo non è un modulo ufficiale e contiene solo campi essenziali.
kind: single
roles: [roe]
fields:
  - { id: data, label: Data, type: date }
  - { id: ora, label: Ora, type: time }
  - { id: luogo, label: Luogo dell'evento }
  - { id: livello, label: Livello, type: choice, options: [Livello 2, Livello 3] }
  - id: situazione
    label: Situazione
    type: long-text
    required: true
    hint: Non scrivere qui nomi o dati sanitari.
  - id: misure
    label: Misure adottate
    type: long-text
    hint: Per esempio stato d'allerta, evacuazione, zonizzazione o interdizione dell'area.
  - { id: trasmesso, label: Ora di trasmissione al COC, type: time }
  - { id: compilatore, label: Redatto da, personal: true }
