# Aids for search only: no page shows them as the plan's own words.
everyday: [comune, comunale, protezione civile, municipio, sindaco]
roles:
  roc:
    questions:
      - Chi comanda i soccorsi in Comune?
      - Chi convoca l'unità di crisi?
      - Chi dichiara il cessato allarme?
  roe:
    questions:
      - Chi coordina sul luogo dell'evento?
      - Chi fa evacuare le case e chiude l'area?
  rec:
    questions:
      - Chi tiene le comunicazioni dal COC?
      - Chi informa i cittadini?
phases:
  livello-1:
    everyday: [attenzione]
  livello-2:
    everyday: [preallarme]
  livello-3:
    everyday: [massima emergenza]
forms:
  avviso-popolazione:
    questions:
      - Come scrivo un messaggio per avvisare i cittadini?
  flussi:
    questions:
      - Dove segno quante persone sono state evacuate e quanti soccorritori sono al lavoro?
  rapporto-operativo:
    questions:
      - Quale relazione manda il ROE al COC?
  scheda-operativa:
    questions:
      - Quale scheda compila il Re.C. con le informazioni raccolte?
  segnalazione-evento:
    questions:
      - Con quale modulo si segnala un evento dopo il sopralluogo?
