# Aids for search only: no page shows them as the plan's own words.
everyday: [disperso, scomparso, ricerca persona, SAR]
roles:
  sala-operativa:
    questions:
      - Chi riceve la segnalazione di un disperso?
  capo-turno:
    everyday: [capoturno]
  dts:
    questions:
      - Chi dirige la ricerca?
      - Chi assegna le zone alle squadre?
  tas2:
    questions:
      - Chi prepara le mappe e scarica le tracce GPS?
  operatore-pca:
    questions:
      - Chi tiene il diario e risponde alla radio al posto di comando?
  ros:
    questions:
      - Che cosa fa chi guida una squadra di ricerca?
  operazioni:
    questions:
      - Chi segue le squadre via radio?
  pianificazione:
    questions:
      - Chi prepara il piano di ricerca e controlla il meteo?
  logistica:
    questions:
      - Chi procura cibo, acqua, materiali e mezzi per i soccorritori?
  amministrazione:
    questions:
      - Chi tiene i moduli e il verbale giornaliero?
  comando:
    everyday: [comandante]
    questions:
      - Chi decide la fine delle ricerche?
phases:
  preparazione:
    everyday: [prima dell'intervento, preliminari]
  richiesta:
    everyday: [segnalazione, prima chiamata, attivazione, inizio]
  cambio-turno:
    everyday: [consegne, fine turno, smontare, avvicendamento]
  sospensione:
    everyday: [pausa, interruzione, ricerche sospese]
  chiusura:
    everyday: [fine ricerca, ritrovato, conclusione, fine intervento]
forms:
  modulo-sar:
    questions:
      - Dove scrivo i dati della persona dispersa?
      - Dove annoto com'è vestita, l'età, le malattie e il cellulare?
      - Quale scheda si dà alle squadre per riconoscerla?
  registro:
    questions:
      - Dove registro soccorritori, volontari e squadre?
      - Come assegno una zona a una squadra e segno il suo rientro?
      - Dove vedo le zone battute e quelle ancora da battere?
