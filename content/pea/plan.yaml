title: Piano di Emergenza Aeroportuale di Trapani-Birgi
short: Aeroporto (PEA)
summary: Allarme, emergenza e incidente aereo all'aeroporto "V. Florio", ente per ente.
version: Edizione 2, revisione 0
document: Piano di Emergenza Aeroporto "V. Florio" Trapani-Birgi
order: 1
channels: [HEELP, "Radio DEF 417,025", "Radio CF 146,030", Telefono punto-punto, Telefono, Di persona]
variantQuestion: Occupanti dell'aeromobile
variants:
  - { id: fino-a-due, name: Uno o due occupanti }
  - { id: oltre-due, name: Più di due occupanti, default: true, hint: Anche se il numero non è noto }
roles:
  - { id: twr, name: Torre di controllo (TWR), short: TWR }
  - { id: antincendio-am, name: Servizio Antincendio AM, short: Antincendio AM }
  - { id: vvf, name: Vigili del Fuoco (distaccamento aeroportuale), short: VV.F. }
  - { id: infermeria-am, name: Infermeria AM, short: Infermeria AM }
  - { id: ssa, name: Servizio Sanitario Aeroportuale (S.S.A.), short: S.S.A. }
  - { id: "118", name: Servizio Emergenza Sanitaria (118), short: "118" }
  - { id: csar, name: 82° Centro C.S.A.R., short: C.S.A.R. }
  - { id: airgest, name: Airgest - Operativo, short: Airgest }
  - { id: enac, name: ENAC - Direzione Aeroportuale, short: ENAC }
  - { id: coe, name: Centro Operativo delle Emergenze (COE), short: COE }
  - { id: vettore, name: Vettore (rappresentante in aeroporto), short: Vettore }
  - { id: asp, name: A.S.P. Trapani - Pronto soccorso, short: A.S.P. }
  - { id: epe, name: Gruppo E.P.E. - A.S.P. Trapani, short: E.P.E. }
  - { id: soris, name: D.R.P.C. - SORIS, short: SORIS }
  - { id: polaria, name: Polizia di Frontiera Aerea (Polaria), short: Polaria }
  - { id: gdf, name: Guardia di Finanza, short: Guardia di Finanza }
  - { id: carabinieri, name: Carabinieri, short: Carabinieri }
  - { id: polizia-municipale, name: Polizia Municipale, short: Polizia Municipale }
  - { id: guardia-costiera, name: Unità Costiera di Guardia di Trapani, short: Guardia Costiera }
  - { id: usmaf, name: USMAF - Sanità marittima e aerea di frontiera, short: USMAF }
  - { id: dogane, name: Ufficio delle Dogane, short: Dogane }
phases:
  - { id: allarme, name: Allarme, tone: notice, variants: true }
  - { id: emergenza, name: Emergenza, tone: warning, variants: true }
  - { id: incidente, name: Incidente, tone: danger, variants: true }
  - { id: urgenza-medica, name: Urgenza medica }
