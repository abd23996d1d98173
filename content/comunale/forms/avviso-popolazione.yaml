title: Avviso alla popolazione
source: Schema operativo comunale, Re.C., livelli 2 e 3
intro: Lo schema nomina un modulo per informare la popolazione ma non ne riporta il modello. Questo non è un modulo ufficiale e contiene solo campi essenziali.
kind: list
roles: [rec]
fields:
  - { id: data, label: Data, type: date, auto: true }
  - { id: ora, label: Ora, type: time, auto: true }
  - { id: area, label: Area interessata }
  - { id: testo, label: Testo dell'avviso, type: long-text, required: true }
  - { id: permesso, label: Permesso del ROC ottenuto, type: yes-no, required: true }
views:
  - id: avviso
    title: Avviso da diffondere
    fields: [data, ora, area, testo]
    note: Diffondilo solo con il permesso del ROC.
