- term: "118"
  meaning: Servizio di emergenza sanitaria. Dirige i soccorsi sanitari per tutta la crisi.
  synonyms: [ambulanza, emergenza sanitaria]
  everyday: [soccorritori sanitari, centodiciotto, autoambulanza]
- term: A.B.P.
  meaning: Il tipo dell'automezzo dei Vigili del Fuoco che porta 25.000 litri d'acqua. Il piano non scioglie la sigla.
  everyday: [autobotte, cisterna]
- term: A.F.F.F.
  meaning: Lo schiumogeno trasportato dai mezzi antincendio.
  aliases: [AFFF]
  synonyms: [schiuma]
  everyday: [schiumogeno, estinguente]
- term: A/I
  meaning: "Antincendi: nel piano indica il nucleo antincendio militare."
- term: A.I.S.
  meaning: Il tipo dell'automezzo Poseidon dei Vigili del Fuoco. Il piano non scioglie la sigla.
- term: A.I.S.P.
  meaning: Il tipo dei due automezzi Dragon dei Vigili del Fuoco. Il piano non scioglie la sigla.
- term: AM
  meaning: Aeronautica Militare, presente a Birgi con il 37° Stormo.
  aliases: [A.M., A.M.I.]
  synonyms: [militari, aeronautica]
  everyday: [aviazione militare, avieri, soldati, base militare]
- term: AMC5
  meaning: "Acceptable Means of Compliance n. 5: un metodo accettabile per rispettare un requisito europeo. Non viene dal PEA."
- term: ANSV
  meaning: Agenzia Nazionale per la Sicurezza del Volo. Le spetta l'inchiesta di sicurezza.
  synonyms: [investigatori, inchiesta]
  everyday: [indagine, ispettori, indagare]
- term: A.O.
  meaning: Azienda ospedaliera.
- term: APP-Radar
  meaning: Il controllo radar di avvicinamento, tra gli enti che la Torre allerta.
  synonyms: [avvicinamento]
- term: Apron
  meaning: Il piazzale di sosta degli aeromobili.
  synonyms: [piazzale]
  everyday: [parcheggio aerei, piazzola]
- term: Area critica
  meaning: L'area teorica in cui può servire tenere un incendio sotto controllo.
- term: Area di manovra
  meaning: Pista, vie di rullaggio e raccordi, senza i piazzali.
- term: Area di movimento
  meaning: L'area di manovra più i piazzali.
- term: ARFF
  meaning: "Aircraft Rescue and Fire Fighting: il soccorso e l'antincendio per gli aeromobili."
- term: A.R.O.
  meaning: Ufficio di riporto aeroportuale, uno degli enti del traffico aereo.
  aliases: [ARO]
- term: A.S.A.
  meaning: Il tipo dell'automezzo Mercedes dei Vigili del Fuoco. Il piano non scioglie la sigla.
- term: ASL
  meaning: Azienda sanitaria locale, citata per l'assistenza psicologica e il riconoscimento delle salme.
- term: ASM
  meaning: Airport Services Manual, cioè il Doc 9137 dell'ICAO.
- term: A.S.P.
  meaning: Azienda Sanitaria Provinciale di Trapani, con i pronto soccorso di Trapani e Marsala.
  aliases: [ASP]
  synonyms: [pronto soccorso, ospedale]
- term: ATC
  meaning: "Air Traffic Control: l'ente che controlla il traffico aereo."
- term: ATS
  meaning: Servizi del traffico aereo.
  aliases: [A.T.S.]
- term: ATZ
  meaning: Lo spazio aereo di competenza della Torre.
- term: A.U.
  meaning: Precede il nome del Policlinico di Palermo nell'elenco degli ospedali. Il piano non scioglie la sigla.
- term: A.U.S.L.
  meaning: Azienda unità sanitaria locale.
- term: AV
  meaning: Il tipo della Panda dei Vigili del Fuoco. Il piano non scioglie la sigla.
- term: BHS
  meaning: L'area destinata al ricovero delle salme. Il piano non scioglie la sigla.
  synonyms: [obitorio]
  everyday: [camera mortuaria, camera ardente]
- term: CC
  meaning: Carabinieri.
  aliases: [CC., C.C.]
  synonyms: [Arma]
  everyday: [gazzella]
- term: C.d.N.
  meaning: Codice della Navigazione, approvato con R.D. n. 327 del 30 marzo 1942. La parte aeronautica è stata riformata dal D.Lgs. n. 96 del 9 maggio 2005.
  aliases: [C.D.N.]
- term: CF
  meaning: Command Frequency, VHF 146,030 MHz. Collega i soccorsi con il COE e gli enti tra loro.
  synonyms: [frequenza di comando, "146.030"]
  everyday: [canale di comando]
- term: CMT
  meaning: Crisis Management Team dell'ENAC. Quello aeroportuale guida la gestione della crisi, soprattutto la comunicazione, e stabilisce come l'ente reagisce. Quello della Direzione Generale, in staff al Direttore Generale, si riunisce nella Sala Crisi ed è il contatto con Ministero degli Esteri, Sala Situazione Italia e altri enti. I due sono in stretto contatto.
  aliases: [C.M.T.]
  synonyms: [unità di crisi]
- term: COA
  meaning: Comando Operazioni Aeree dell'Aeronautica Militare, a Poggio Renatico.
  synonyms: [Rescue Coordination Center]
- term: C.O.C.
  meaning: Il vecchio nome del WOC del 37° Stormo. Resta nell'elenco dei nominativi radio, alla voce ALFA ZERO.
  aliases: [COC]
- term: COE
  meaning: "Centro Operativo delle Emergenze: l'organo collegiale, allestito dal Gestore, che cura il coordinamento generale."
  aliases: [C.O.E.]
  synonyms: [centro operativo, sala emergenze]
  everyday: [sala crisi, unità di crisi, cabina di regia, sala operativa aeroporto, centro emergenze]
- term: C.R.I.
  meaning: Croce Rossa Italiana.
  aliases: [CRI]
- term: C.S.A.R.
  meaning: Centro di ricerca e soccorso aereo dell'Aeronautica Militare. A Birgi ha sede l'82°.
  aliases: [CSAR, C.SAR]
  synonyms: [elicottero, soccorso aereo]
  everyday: [elicotteristi, elisoccorso militare]
- term: CTA
  meaning: Il personale che controlla il traffico aereo.
  synonyms: [controllori di volo]
- term: CTO
  meaning: Centro traumatologico ortopedico, nel nome dell'ospedale Villa Sofia di Palermo.
- term: D.A.S.O.
  meaning: Direzione Aeroportuale Sicilia Occidentale, con sede a Palermo.
  aliases: [DASO]
- term: DCA
  meaning: Direzione Circoscrizione Aeroportuale.
- term: DEF
  meaning: Discrete Emergency Frequency, UHF 417,025 MHz. Collega la Torre con i soccorritori e il Gestore nel primo intervento.
  synonyms: [frequenza di emergenza, "417.025"]
  everyday: [canale di emergenza]
- term: D.R.P.C.
  meaning: Dipartimento Regionale della Protezione Civile della Sicilia.
  aliases: [DRPC]
  synonyms: [protezione civile]
- term: DSS
  meaning: Il medico del 118 che dirige i soccorsi sanitari. Il piano lo chiama sia Direttore dei Soccorsi Sanitari sia Direttore del Servizio Sanitario.
  aliases: [D.S.S.]
  synonyms: [direttore sanitario]
  everyday: [capo dei medici, responsabile sanitario, medico coordinatore]
- term: DTS
  meaning: "Direttore Tecnico dei Soccorsi: il Comandante Provinciale dei Vigili del Fuoco o un suo delegato."
  aliases: [D.T.S.]
  everyday: [capo dei soccorsi]
- term: ENAC
  meaning: Ente Nazionale per l'Aviazione Civile.
  synonyms: [autorità aeronautica]
- term: E.P.E.
  meaning: Equipe Psicosociale per l'Emergenza dell'azienda sanitaria di Trapani.
  aliases: [EPE]
  synonyms: [psicologi, supporto psicologico]
  everyday: [psicologo, assistenti sociali, sostegno psicologico]
- term: ETA
  meaning: "Estimated time of arrival: l'ora stimata di arrivo sulla pista."
  synonyms: [stimato]
- term: FF.O.
  meaning: Forze dell'Ordine.
  aliases: [FF.O, FF/OO, FF.OO.]
  synonyms: [forze di polizia]
  everyday: [poliziotti, agenti]
- term: FOD
  meaning: Oggetti estranei che possono danneggiare gli aeromobili. Il 37° Stormo ha un nucleo apposito.
  everyday: [detriti in pista]
- term: Follow-me
  meaning: Il veicolo che guida nell'area di movimento i mezzi di soccorso senza radio.
  synonyms: [follow me]
  everyday: [auto guida, apripista, macchina di scorta]
- term: Gestore
  meaning: Airgest S.p.A., la società titolare del certificato di aeroporto.
  synonyms: [Airgest, società di gestione]
  everyday: [società aeroportuale]
- term: G.F.
  meaning: Guardia di Finanza.
  aliases: [GF, GdF]
  synonyms: [finanzieri, finanza]
  everyday: [fiamme gialle]
- term: Grid Map
  meaning: La mappa a griglia dell'aeroporto, con cui si danno le coordinate di un luogo.
  aliases: [Grid-Map]
  synonyms: [griglia, carta quadrettata, coordinate]
  everyday: [reticolo, quadranti, mappa a quadretti]
- term: Handler
  meaning: La società che assiste a terra gli aerei. A Birgi è Airgest.
  everyday: [addetti di rampa, personale di terra]
- term: HEELP
  meaning: "Handle Easy Emergencies Local Procedure: il sistema informatico che allerta gli enti e gestisce le procedure di emergenza."
  aliases: [Heelp]
  synonyms: [teleallarme, tele-allarme]
  everyday: [help, sistema di allarme, sistema di allertamento]
- term: ICAO
  meaning: International Civil Aviation Organization, l'organizzazione internazionale dell'aviazione civile.
- term: IFSTA
  meaning: International Fire Service Training Association.
- term: KSM
  meaning: Uno dei presidi aeroportuali che la Polaria avvisa, con Carabinieri e Guardia di Finanza. Il piano non scioglie la sigla.
- term: Land side
  meaning: La parte dell'aeroporto aperta al pubblico, dove la Polizia Municipale regola il traffico.
  everyday: [landside, strade esterne, viabilità]
- term: MA
  meaning: "Una delle sigle di ospedale nelle schede di triage. Il piano non la scioglie: sembra indicare Marsala."
- term: MAZ
  meaning: "Una delle sigle di ospedale nelle schede di triage. Il piano non la scioglie: sembra indicare Mazara."
- term: MED-EVAC
  meaning: "Evacuazione sanitaria: l'assistenza che l'82° Centro si prepara a dare al direttore dei soccorsi sanitari."
  aliases: [MEDEVAC]
  everyday: [trasporto feriti in elicottero]
- term: M.R.S.C.
  meaning: Il centro del soccorso marittimo di Palermo, il 12°, che ha emanato il piano per gli incidenti in mare.
  aliases: [MRSC]
- term: MTO
  meaning: Medical Transportation Officer. Tiene l'elenco dei ricoverati e invia i dati del triage ai pronto soccorso.
  aliases: [M.T.O, M.T.O.]
- term: NAF
  meaning: Nucleo anti FOD del 37° Stormo.
- term: NATO
  meaning: North Atlantic Treaty Organization. Alle sue norme risponde l'antincendio militare.
- term: NOTAM
  meaning: Avviso ai naviganti aerei, che il COE richiede quando limita l'area di movimento.
  everyday: [avviso ai piloti]
- term: O.C.
  meaning: Precede il nome degli ospedali di Trapani, Marsala e Mazara. Il piano non scioglie la sigla.
- term: OSC
  meaning: "On Scene Commander: chi comanda l'intervento sul luogo dell'incidente."
  synonyms: [comandante sulla scena]
- term: PAC
  meaning: "Una delle sigle di ospedale nelle schede di triage. Il piano non la scioglie: sembra indicare il Civico di Palermo."
- term: PAP
  meaning: "Una delle sigle di ospedale nelle schede di triage. Il piano non la scioglie: sembra indicare il Policlinico di Palermo."
- term: PEA
  meaning: Piano di Emergenza Aeroportuale.
  aliases: [P.E.A.]
- term: PEIMAF
  meaning: Il piano di emergenza interna di una struttura sanitaria per un massiccio afflusso di feriti.
  synonyms: [maxiemergenza]
- term: PMA
  meaning: "Postazione Medica Avanzata: l'area o il locale dell'aeroporto, permanente o temporaneo, in cui si ricoverano e si stabilizzano i feriti."
  aliases: [P.M.A.]
  synonyms: [posto medico avanzato, tenda]
  everyday: [ospedale da campo, tenda medica]
- term: PO-ACC
  meaning: La sigla con cui il piano rinvia al Manuale di Aeroporto del Gestore per la rimozione degli aeromobili.
- term: Polaria
  meaning: "La Polizia di Stato in aeroporto: l'Ufficio di Polizia di Frontiera Aerea."
  synonyms: [polizia, polizia di frontiera]
  everyday: [poliziotti, polizia aeroportuale, polizia di stato]
- term: POP-SIV-002
  meaning: Il piano di emergenza aeroportuale del Comando 37° Stormo.
- term: PRM
  meaning: Passeggeri a ridotta mobilità.
  synonyms: [disabili]
  everyday: [sedia a rotelle, carrozzina, invalidi]
- term: PSSA-CRI
  meaning: Il personale sanitario che deve restare a distanza di sicurezza dall'aeromobile incidentato. Il piano non scioglie la sigla.
- term: Punto-punto
  meaning: La linea telefonica diretta, dedicata e registrata, che si usa quando HEELP non è disponibile.
  everyday: [linea diretta, telefono diretto]
- term: Read-back
  meaning: La ripetizione di un messaggio radio da parte di chi lo riceve, per confermarne l'esattezza.
  synonyms: [readback, ripetere]
- term: R.E.S.A.
  meaning: Runway End Safety Area. Sta oltre la fine della striscia di sicurezza, simmetrica al prolungamento dell'asse pista. Limita i danni a chi atterra troppo corto o supera la fine della pista, in decollo o in atterraggio.
  aliases: [RESA]
- term: R.I.T.
  meaning: Responsabile in turno del Gestore.
  aliases: [RIT]
- term: R.O.S.
  meaning: Responsabile delle Operazioni di Soccorso dei Vigili del Fuoco, alla radio VIGILE UNO. Fa da DTS finché non arriva il Comandante Provinciale o un suo delegato.
  aliases: [ROS]
  everyday: [caposquadra, capo dei pompieri]
- term: ROSSO SIERRA
  meaning: Il nominativo radio del Capo Gestione Emergenza dell'antincendio militare.
- term: Runway strip
  meaning: Striscia di sicurezza di dimensioni definite, con la pista e l'eventuale stopway. Limita i danni in un'uscita di pista e protegge chi la sorvola decollando o atterrando.
- term: RVP
  meaning: "Rendez Vous Point: il centro di raccolta dei mezzi di soccorso."
  aliases: [R.V.P.]
  synonyms: [punto di raccolta, punto di incontro]
  everyday: [punto di ritrovo, raduno, ammassamento, rendez vous]
- term: S.A.R.
  meaning: Ricerca e soccorso. Per gli incidenti in mare vale l'apposito piano nazionale.
  aliases: [SAR]
- term: Scorta Sanitaria Intangibile
  meaning: La dotazione sanitaria minima fornita dal Gestore, custodita e tenuta pronta per S.S.A. e 118.
  synonyms: [materiale sanitario, inventario]
  everyday: [materiale medico, scorte mediche, magazzino sanitario, medicinali]
- term: Sedime
  meaning: Il terreno compreso nel perimetro dell'aeroporto.
  everyday: [recinzione, perimetro]
- term: SORIS
  meaning: Sala Operativa Regionale Integrata Siciliana, della Protezione Civile.
  aliases: [S.O.R.I.S.]
  synonyms: [sala operativa regionale]
  everyday: [protezione civile, protezione civile regionale]
- term: S.S.A.
  meaning: Servizio Sanitario Aeroportuale.
  aliases: [SSA]
  synonyms: [medico aeroportuale, primo soccorso]
  everyday: [medico dell'aeroporto, infermeria aeroporto, sanitari aeroporto]
- term: SUES
  meaning: Servizio Urgenza Emergenza Sanitaria, per il bacino Palermo-Trapani.
  aliases: [S.U.E.S., S.U.E.S]
- term: TAM
  meaning: Compare nella qualifica del Deputy Post Holder Movimento del Gestore. Il piano non scioglie la sigla.
- term: Taxiway strip
  meaning: Striscia di sicurezza che comprende una via di rullaggio. Protegge gli aeromobili che la percorrono e limita i danni se ne escono.
- term: Team di Contatto
  meaning: Il gruppo nominato dall'ENAC, variabile secondo l'incidente e le persone coinvolte, che è il solo a dare informazioni ufficiali a vittime e familiari.
  synonyms: [parenti, famiglie]
- term: TP
  meaning: Trapani.
- term: Triage
  meaning: La scelta dell'ordine in cui curare i sopravvissuti e portarli in ospedale.
  synonyms: [codici colore]
  everyday: [smistamento feriti, classificazione feriti, gravità feriti]
- term: TWR
  meaning: "Torre di controllo: l'ente che controlla il traffico di aerodromo."
  synonyms: [torre]
  everyday: [controllore, controllore di volo, torrista, tower]
- term: U.C.G.
  meaning: Unità Costiera di Guardia.
  aliases: [UCG, U.C.G]
  synonyms: [guardia costiera, capitaneria]
  everyday: [motovedetta, capitaneria di porto]
- term: UHF
  meaning: "Ultra High Frequency: la banda radio della frequenza 417,025."
- term: USMAF
  meaning: Uffici di Sanità Marittima, Aerea e di Frontiera. Sono uffici periferici del Ministero della Salute e controllano passeggeri e merci ai punti di ingresso transfrontalieri.
  aliases: [U.S.M.A.F.]
  synonyms: [sanità aerea]
  everyday: [sanità di frontiera, ministero della salute, malattia infettiva, quarantena]
- term: Vettore
  meaning: La compagnia aerea che effettua il volo.
  synonyms: [compagnia aerea, esercente]
  everyday: [compagnia, linea aerea, aerolinea]
- term: VHF
  meaning: "Very High Frequency: la banda radio della frequenza 146,030 e del canale 16."
- term: VIGILE UNO
  meaning: Il nominativo radio del R.O.S. dei Vigili del Fuoco.
- term: VV.F.
  meaning: Vigili del Fuoco.
  aliases: [VVF, V.V.F., VV.F, V.V.F]
  synonyms: [pompieri]
- term: WOC
  meaning: Wing Operations Center, il centro operativo del 37° Stormo.
  aliases: [W.O.C.]
