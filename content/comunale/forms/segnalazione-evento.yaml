title: Scheda di segnalazione dell'evento
source: Schema operativo comunale, R.O.E., livelli 1, 2 e 3
intro: Lo schema nomina la scheda di segnalazione ma non ne riporta il modello. Questo non è un modulo ufficiale e contiene solo campi essenziali.
kind: single
roles: [roe]
fields:
  - { id: data, label: Data, type: date }
  - { id: ora, label: Ora, type: time }
  - { id: luogo, label: Luogo dell'evento, required: true }
  - { id: evento, label: Evento, required: true }
  - { id: livello, label: Livello, type: choice, options: [Livello 1, Livello 2, Livello 3] }
  - id: stato
    label: Stato di fatto della situazione
    type: long-text
    hint: Non scrivere qui nomi o dati sanitari.
  - { id: pca, label: PCA attivato, type: yes-no }
  - { id: compilatore, label: Compilata da, personal: true }
