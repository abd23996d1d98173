title: Invio delle squadre
source: Nota DCEMER «Bottone Rosso», testo della nota e allegato 1, modello di mobilitazione
intro: >-
  Sceglie dal servizio del giorno le squadre da mobilitare, scrive le note di attivazione e registra
  l'invio nel diario. Non è l'applicazione Bottone Rosso e non è collegato a SO115.
tool: dispatch
kind: list
roles: [con]
fields: []
