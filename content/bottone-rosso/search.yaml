# Aids for search only: no page shows them as the plan's own words.
everyday: [bottone rosso, alluvione, calamità, colonna mobile]
roles:
  con:
    questions:
      - Chi mobilita i rinforzi nazionali?
  direzione-regionale:
    everyday: [regione colpita, direttore regionale]
    questions:
      - Che cosa fa la regione colpita dall'alluvione?
phases:
  livello-1:
    everyday: [allerta meteo]
forms:
  invio:
    questions:
      - Dove registro le squadre mandate in un'alluvione?
