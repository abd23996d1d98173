title: Flusso di operativi ed evacuati
source: Schema operativo comunale, Re.C., livelli 2 e 3, 3° compito
intro: Lo schema chiede al Re.C. di restare informato su questi flussi ma non prevede un modello. Questo non è un modulo ufficiale. Aggiungi una riga a ogni aggiornamento, con i totali di quel momento.
kind: list
roles: [rec]
fields:
  - { id: data, label: Data, type: date, auto: true }
  - { id: ora, label: Ora, type: time, auto: true }
  - { id: operativi, label: Operativi impiegati, type: number, hint: Il totale in questo momento. }
  - { id: evacuati, label: Persone evacuate, type: number, hint: Il totale fino a questo momento. }
  - id: situazione
    label: Evoluzione della situazione
    type: long-text
    hint: Non scrivere qui nomi o dati sanitari.
