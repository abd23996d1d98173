# Aids for search only: no page shows them as the plan's own words.
everyday: [112, NUE, numero unico, call center, Lombardia]
roles:
  operatore:
    questions:
      - Che cosa fa chi risponde al 112?
  capo-turno:
    everyday: [capoturno, supervisore, responsabile di sala, caposala]
    questions:
      - Chi decide di chiamare rinforzi in centrale?
  amministratore:
    everyday: [tecnico, sistemista, informatico]
    questions:
      - Chi ripara i guasti della centrale?
phases:
  attenuata:
    everyday: [guasto lieve, postazione guasta]
  degradata:
    everyday: [carta e penna, senza computer, su carta, sistema bloccato]
  non-operativita:
    everyday: [centrale ferma, fuori servizio, blackout, blocco totale]
forms:
  scheda-contatto:
    questions:
      - Dove registro una chiamata al 112?
      - Quali dati del chiamante e dell'evento si scrivono nella scheda?
      - Quale modulo di carta uso se il sistema è guasto?
