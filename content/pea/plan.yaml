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
  - id: twr
    name: Torre di controllo (TWR)
    short: TWR
    summary: Attiva e dirama gli stati del piano, e autorizza i mezzi di soccorso in area di manovra.
  - id: antincendio-am
    name: Servizio Antincendio AM
    short: Antincendio AM
    summary: Il nucleo antincendio del 37° Stormo, che sugli aeromobili civili interviene secondo le direttive di VIGILE UNO.
  - id: vvf
    name: Vigili del Fuoco (distaccamento aeroportuale)
    short: VV.F.
    summary: Interviene subito e dirige spegnimento, salvataggio e soccorso tecnico urgente.
  - id: infermeria-am
    name: Infermeria AM
    short: Infermeria AM
    summary: I sanitari del 37° Stormo, che affiancano il S.S.A. nel triage e nel trasporto dei feriti.
  - id: ssa
    name: Servizio Sanitario Aeroportuale (S.S.A.)
    short: S.S.A.
    summary: Presta il primo soccorso, avvia il triage e chiama il 118.
  - id: "118"
    name: Servizio Emergenza Sanitaria (118)
    short: "118"
    summary: Dirige i soccorsi sanitari, concorre al triage, gestisce la PMA e tiene l'elenco dei ricoverati.
  - id: csar
    name: 82° Centro C.S.A.R.
    short: C.S.A.R.
    summary: Si prepara all'evacuazione sanitaria (MED-EVAC), previa autorizzazione del Comando Operazioni Aeree.
  - id: airgest
    name: Airgest - Operativo
    short: Airgest
    summary: Il Gestore controlla la catena di allertamento, attiva il COE e fornisce scorta sanitaria e logistica.
  - id: enac
    name: ENAC - Direzione Aeroportuale
    short: ENAC
    summary: Verifica l'attivazione del piano, informa Prefettura e ANSV e partecipa al COE.
  - id: coe
    name: Centro Operativo delle Emergenze (COE)
    short: COE
    summary: Riunisce i responsabili degli enti e cura il coordinamento generale dopo un incidente.
  - id: vettore
    name: Vettore (rappresentante in aeroporto)
    short: Vettore
    summary: Dà al COE i dati del volo ed è il primo responsabile dell'assistenza a vittime e familiari.
  - id: asp
    name: A.S.P. Trapani - Pronto soccorso
    short: A.S.P.
    summary: I pronto soccorso di Trapani e Marsala allertano la propria struttura e si raccordano con il 118.
  - id: epe
    name: Gruppo E.P.E. - A.S.P. Trapani
    short: E.P.E.
    summary: Sostiene feriti lievi, illesi e familiari, e coordina psicologi e assistenti sociali.
  - id: soris
    name: D.R.P.C. - SORIS
    short: SORIS
    summary: Attiva la Protezione Civile provinciale, contatta i Comuni e, in caso di incidente, mobilita il volontariato.
  - id: polaria
    name: Polizia di Frontiera Aerea (Polaria)
    short: Polaria
    summary: Avvisa le altre forze di polizia, apre il varco n. 9 (dalle 24:00 alle 07:00 solo il n. 10) e presidia le aree interessate.
  - id: gdf
    name: Guardia di Finanza
    short: Guardia di Finanza
    summary: Avvisa il proprio Comando e la Dogana, apre il varco n. 10 dalle 07:00 alle 24:00 e partecipa ai presidi.
  - id: carabinieri
    name: Carabinieri
    short: Carabinieri
    summary: Allertano il proprio Comando e presidiano le aree interessate con le altre Forze dell'Ordine.
  - id: polizia-municipale
    name: Polizia Municipale
    short: Polizia Municipale
    summary: Regola il traffico land side perché i soccorsi entrino ed escano dai varchi.
  - id: guardia-costiera
    name: Unità Costiera di Guardia di Trapani
    short: Guardia Costiera
    summary: Interviene o avvisa l'unità competente, secondo il piano per gli incidenti in mare.
  - id: usmaf
    name: USMAF - Sanità marittima e aerea di frontiera
    short: USMAF
    summary: Adotta gli eventuali provvedimenti di sanità aerea e cura, con la Polizia Mortuaria, l'attività medico-legale sulle salme.
  - id: dogane
    name: Ufficio delle Dogane
    short: Dogane
    summary: Riceve l'avviso dalla Guardia di Finanza e svolge le azioni di sua competenza.
  - id: team-contatto
    name: Team di Contatto
    short: Team di Contatto
    summary: Nominato dall'ENAC, è il solo a dare informazioni ufficiali alle vittime e ai familiari.
phases:
  - id: allarme
    name: Allarme
    summary: C'è motivo di dubitare della sicurezza di un aeromobile e di chi è a bordo.
    tone: notice
    variants: true
  - id: emergenza
    name: Emergenza
    summary: È certo che l'aeromobile e chi è a bordo sono in pericolo.
    tone: warning
    variants: true
  - id: incidente
    name: Incidente
    summary: Un evento ha causato danni all'aeromobile, agli occupanti o a entrambi.
    tone: danger
    variants: true
  - id: urgenza-medica
    name: Urgenza medica
    summary: Un volo diretto a Trapani segnala un malore a bordo, senza dichiarare emergenza.
  - id: assistenza
    name: Assistenza
    summary: Dopo un incidente si informano, si accolgono e si sostengono le vittime e i loro familiari.
  - id: addestramento
    name: Addestramento
    summary: Si programma un'esercitazione, la si chiude e se ne esaminano i risultati.
  - id: controlli
    name: Controlli
    summary: Si provano ogni giorno radio e HEELP, e si verificano scorta sanitaria e dotazioni del COE.
