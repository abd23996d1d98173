name: Urgenza medica a bordo
briefing: >-
  Scenario inventato. Sono le 13:05, pista 31 in uso. Il volo di linea ESEMPIO 452 è in discesa verso
  Trapani. HEELP non ha ancora il comando per l'urgenza medica, quindi gli avvisi si danno per telefono
  o via radio. I tempi sono compressi e le scadenze sono dell'esercitazione, non del piano.
phase: urgenza-medica
objectives:
  avviso: Riconoscere un'urgenza medica e avvisare i soli enti previsti, USMAF compreso.
  dati: Trasmettere i dati del malore e dell'atterraggio.
  soccorso: Avere l'ambulanza sotto bordo all'arrivo, e chiedere rinforzi se non basta.

injects:
  - id: pan-pan-medical
    at: 0:00
    from: Pilota di ESEMPIO 452
    to: twr
    channel: Radio terra-bordo-terra
    text: >-
      PAN PAN PAN Medical, Trapani Torre, ESEMPIO 452, bireattore di linea. Abbiamo 1 passeggero con un
      forte dolore al petto, cosciente. L'aeromobile è efficiente, non dichiariamo emergenza. 25 miglia a
      nord, stimiamo il campo tra sei minuti, 156 persone a bordo. Chiediamo un medico all'arrivo.
    objective: avviso
    within: 2m
    expects:
      - twr: [dirama-stato, trasmetti-dati]
    values:
      twr/trasmetti-dati#numero-coinvolte: 1
      twr/trasmetti-dati#persone-a-bordo: 156

  - id: sollecito-pilota
    late: twr/dirama-stato
    from: Pilota di ESEMPIO 452
    to: twr
    channel: Radio terra-bordo-terra
    text: Torre, ESEMPIO 452, il passeggero peggiora. Ci confermate l'ambulanza al parcheggio?
    objective: avviso
    expects: twr/dirama-stato

  - id: avviso-sanitari
    after: twr/dirama-stato
    from: Infermiere di turno
    to: ssa
    channel: Di persona
    text: "C'è la Torre al telefono: urgenza medica su ESEMPIO 452, un dolore al petto. Atterra tra poco."
    objective: avviso
    within: 2m
    expects:
      - ssa: [conferma-avviso, avvisa-usmaf, raggiungi-ambulanza, resta-in-attesa]
      - infermeria-am: [conferma-avviso, predisponi-personale, resta-in-attesa]
      - airgest: conferma-avviso
      - usmaf: conferma-avviso

  - id: usmaf-all-oscuro
    late: ssa/avvisa-usmaf
    from: Infermiere di turno
    to: ssa
    channel: Di persona
    text: Su HEELP non è passato niente. La sanità aerea l'ha avvisata qualcuno?
    objective: avviso
    expects: ssa/avvisa-usmaf

  - id: corto-finale
    at: 3:30
    from: Pilota di ESEMPIO 452
    to: twr
    channel: Radio terra-bordo-terra
    text: Torre, ESEMPIO 452, in corto finale per pista 31.
    objective: dati
    within: 1m
    expects: twr/trasmetti-radio
    values:
      twr/trasmetti-radio#pista-comunicata: 31

  - id: al-parcheggio
    at: 5:00
    from: Addetto di rampa
    to: ssa
    channel: Di persona
    text: Dottore, ESEMPIO 452 è al parcheggio, motori spenti. Stiamo accostando la scala.
    objective: soccorso
    within: 1m
    expects: ssa/vai-sotto-bordo

  - id: secondo-malore
    after: ssa/vai-sotto-bordo
    delay: 20s
    from: Capo cabina
    to: ssa
    channel: Di persona
    text: >-
      Dottore, è svenuta anche la persona che viaggia con lui, e cadendo ha battuto la testa. Vanno
      portati via tutti e due in barella, e qui c'è una sola ambulanza.
    complication: true
    objective: soccorso
    within: 90s
    expects:
      - ssa: chiedi-infermeria-am
      - infermeria-am: ricevi-richiesta

  - id: domande-della-sanita-aerea
    hand: true
    from: Medico reperibile dell'USMAF
    to: ssa
    channel: Telefono
    text: Mi dicono che i malori ora sono due. Hanno febbre o altri sintomi in comune? Tenetemi al corrente.
    objective: soccorso
    within: 2m
    expects: ssa/coordina-usmaf
