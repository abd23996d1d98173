- term: AF/UCL
  meaning: Il mezzo UCL che la Sala Operativa invia per allestire il posto di comando, con almeno un operatore SO e due TAS2.
  everyday: [furgone, camper, carro comando]
- term: AGEA
  meaning: Agenzia per le erogazioni in agricoltura, fonte delle ortofoto della mappa di base.
- term: APR
  meaning: Aeromobile a pilotaggio remoto.
- term: Area di ricerca
  meaning: La parte di territorio in cui si presume che si trovi la vittima.
  synonyms: [raggio di ricerca]
- term: ASD
  meaning: Disturbi dello spettro autistico.
  synonyms: [autismo]
- term: ASSET
  meaning: Risorsa cartografica condivisa on line, per esempio sul Geoportale dei Vigili del Fuoco.
  synonyms: [mappa dinamica]
- term: BASEMAP
  meaning: "Mappa di base: il progetto SAR.gmw, preparato in anticipo, che fa da sfondo al lavoro."
  aliases: [BaseMap]
  synonyms: [mappa di base, base cartografica]
  everyday: [sfondo, cartografia di base]
- term: Battuta
  meaning: La perlustrazione di una zona, di un percorso o di un punto da parte di una squadra.
  synonyms: [bonifica, perlustrazione]
  everyday: [rastrellamento, setacciare, perlustrare, controllata, bonificata]
- term: CINO
  meaning: Sigla delle squadre di cinofili.
  synonyms: [cani, unità cinofila]
  everyday: [cane molecolare, cani da ricerca]
- term: CNSAS
  meaning: Corpo Nazionale Soccorso Alpino e Speleologico.
  synonyms: [soccorso alpino]
- term: CNVVF
  meaning: Corpo Nazionale dei Vigili del Fuoco.
  aliases: [CNVF, C.N.VV.F.]
- term: C.O.N.
  meaning: Centro Operativo Nazionale dei Vigili del Fuoco.
- term: COSPAS-SARSAT
  meaning: Sistema satellitare per la ricerca e il soccorso, attivato con il D.P.C.M. del 9 maggio 1996.
- term: c.p.p.
  meaning: Codice di procedura penale.
- term: CRONOLOGICO
  meaning: Il file con le comunicazioni e le informazioni di valore operativo, giuridico o statistico di tutta la ricerca.
  everyday: [cronologia, registro eventi]
- term: CTR
  meaning: Carta tecnica regionale.
- term: DB
  meaning: Database, banca dati.
- term: DCE
  meaning: Direzione Centrale Emergenza, come è abbreviata nella nota prot. 9067 del 23/03/2021.
- term: DCESTAB
  meaning: Direzione Centrale per l'Emergenza, il Soccorso Tecnico e l'Antincendio Boschivo.
- term: DCPST
  meaning: Direzione Centrale per la Prevenzione e la Sicurezza Tecnica.
- term: DPCM
  meaning: Decreto del Presidente del Consiglio dei Ministri.
  aliases: [D.P.C.M.]
- term: DPI
  meaning: Dispositivi di protezione individuale.
  synonyms: [protezioni]
  everyday: [casco, equipaggiamento protettivo]
- term: DPR
  meaning: Decreto del Presidente della Repubblica.
- term: DS
  meaning: "Datasheet: la scheda del Data Model TAS che fissa le caratteristiche di un dato vettoriale."
  synonyms: [datasheet, tipo oggetto]
- term: DSM
  meaning: Modello digitale della superficie.
- term: DTM
  meaning: Modello digitale del terreno.
- term: DTS
  meaning: "Direttore tecnico dei soccorsi: il funzionario di guardia che dirige la ricerca sul posto."
  synonyms: [incident commander, funzionario di guardia]
  everyday: [capo della ricerca, direttore delle ricerche, coordinatore delle ricerche]
- term: ELI
  meaning: Sigla della squadra con elicottero.
  synonyms: [elicottero]
- term: EM
  meaning: Sigla di una serie di circolari del Corpo, come la 06/2013 e la 1/2020.
- term: EPSG
  meaning: Codice numerico che identifica un sistema di riferimento cartografico.
- term: FLU
  meaning: Sigla della squadra fluviale.
- term: GCS
  meaning: Sistema di coordinate geografiche.
- term: GDF
  meaning: Guardia di Finanza.
- term: Gestionale
  meaning: Il file in cui, turno per turno, si registrano soccorritori, squadre e materiale assegnato.
  synonyms: [registro, elenco soccorritori]
- term: GIS
  meaning: "Sistema informativo geografico: il software per analizzare, pianificare e monitorare la ricerca."
  synonyms: [Global Mapper]
  everyday: [programma di cartografia, software cartografico]
- term: GMP
  meaning: Esportazione del lavoro di Global Mapper, nominata con data e ora e fatta almeno una volta al giorno.
- term: GMW
  meaning: Salvataggio veloce del progetto di Global Mapper, che si ricarica sullo stesso PC.
- term: GPS
  meaning: Ricevitore satellitare con cui ogni squadra registra la traccia della battuta.
  synonyms: [navigatore]
  everyday: [garmin, palmare]
- term: GPX
  meaning: Formato dei file che si caricano sui GPS e se ne scaricano.
- term: HGT
  meaning: Modello altimetrico.
- term: ICAO
  meaning: Organizzazione internazionale dell'aviazione civile.
- term: ICS
  meaning: "Incident Command System: il modello di comando, controllo e coordinamento per funzioni."
  aliases: [I.C.S.]
- term: IGM
  meaning: Istituto Geografico Militare, che produce la carta topografica.
- term: IMEI
  meaning: Codice che identifica l'apparecchio telefonico.
- term: IMSI
  meaning: Codice che identifica l'utenza mobile, cioè la SIM.
  everyday: [numero della sim]
- term: INDIA
  meaning: Codice sanitario di chi viene trovato. Va da INDIA0 a INDIA3 per i salvataggi; INDIA4 corrisponde ai ritrovamenti.
  aliases: [INDIA0, INDIA1, INDIA2, INDIA3, INDIA4]
  synonyms: [codice sanitario]
- term: ISRID
  meaning: Banca dati internazionale con cui si possono condividere i dati delle ricerche.
- term: KML
  meaning: Formato vettoriale in cui i droni restituiscono la traccia, insieme al KMZ.
- term: KMZ
  meaning: Formato in cui si esportano le MISSION per il personale SAPR.
- term: M.I.
  meaning: Ministero dell'Interno.
- term: MISSION
  meaning: Una zona, un percorso o un punto da battere, con il suo codice e il suo stato.
  synonyms: [missione]
- term: Modulo SAR
  meaning: Il file che raccoglie i dati della segnalazione e del disperso, dalla sala operativa al PCA.
  synonyms: [scheda del disperso]
  everyday: [scheda persona scomparsa, identikit]
- term: NUE
  meaning: Numero Unico Europeo di emergenza, il 112.
  aliases: [112NUE]
- term: OSM
  meaning: OpenStreetMap, una delle fonti cartografiche on line.
- term: PCA
  meaning: "Posto di Comando Avanzato: il luogo da cui si pianificano, coordinano e analizzano le ricerche."
  synonyms: [posto di comando]
  everyday: [campo base, base operativa, quartier generale]
- term: Persona dispersa
  meaning: Chi è in potenziale pericolo perché non rientra, è in un ambiente non antropizzato e non è in grado di indicare dove si trova.
  synonyms: [disperso]
  everyday: [persa, perso, smarrito, sparito, escursionista, fungaiolo, cercatore di funghi]
- term: Persona scomparsa
  meaning: Chi è oggetto di una denuncia all'autorità di pubblica sicurezza, secondo la legge 203/2012.
  synonyms: [scomparso]
- term: PG
  meaning: Polizia giudiziaria.
- term: PORTO
  meaning: Sigla delle squadre di portuali.
- term: PUA
  meaning: "Punto di Ultimo Avvistamento: dove la persona è stata vista l'ultima volta."
  synonyms: [ultimo avvistamento]
  everyday: [visto ultima volta]
- term: RESTRICTED_AREA
  meaning: Zona di ricerca inaccessibile, almeno nell'immediato.
  aliases: [RESTRICTED AREA]
  synonyms: [zona inaccessibile]
  everyday: [zona vietata, zona irraggiungibile, area interdetta]
- term: ROS
  meaning: Responsabile delle operazioni di soccorso. Ha questa funzione chi guida una squadra di ricerca.
  synonyms: [caposquadra, capo squadra, team leader]
- term: SA
  meaning: Soccorso acquatico.
- term: SAF
  meaning: "Speleo Alpino Fluviale: la componente per forre, ambienti ipogei e luoghi impervi."
  everyday: [speleologi, alpinisti, rocciatori]
- term: SAPR
  meaning: Sistemi aeromobili a pilotaggio remoto, e la componente che li impiega.
  synonyms: [droni, drone]
- term: SAR
  meaning: Ricerca e soccorso (Search and Rescue). È anche la sigla delle squadre ordinarie.
  aliases: [S.A.R.]
  synonyms: [ricerca persona]
- term: SEE
  meaning: Spazio economico europeo.
- term: SFA
  meaning: Soccorso fluviale e alluvionale.
- term: SMZ
  meaning: Sommozzatori.
  aliases: [SMZT]
  synonyms: [sub, subacquei]
  everyday: [palombari, immersione]
- term: SO
  meaning: Sala Operativa del Comando provinciale.
  synonyms: [centrale, sala radio]
  everyday: [sala 115, centralino, centrale operativa]
- term: SO115
  meaning: L'applicativo su cui la Sala Operativa registra dati, informazioni e attività.
- term: S.O.R.
  meaning: Sala operativa della Direzione Regionale.
  aliases: [SOR]
- term: STAT-RI WEB
  meaning: Il sistema con cui i preposti redigono la relazione di intervento.
  synonyms: [rapporto di intervento, statri]
- term: Survey123
  meaning: L'applicazione con cui si invia il form «STATISTICA SAR» a ricerca conclusa.
  synonyms: [statistica]
- term: TAR
  meaning: Tribunale amministrativo regionale.
- term: TAS
  meaning: Topografia Applicata al Soccorso.
  synonyms: [topografia]
- term: TAS2
  meaning: L'operatore che acquisisce, analizza e archivia le informazioni geografiche per chi dirige la ricerca.
  aliases: [TAS 2]
  synonyms: [cartografo, topografo]
  everyday: [mappatore, addetto alle mappe, operatore gis, tas]
- term: TPSS
  meaning: Tecniche di primo soccorso sanitario.
- term: UCL
  meaning: "Unità di Comando Locale: il veicolo su cui di solito si allestisce il PCA."
  synonyms: [furgone comando]
  everyday: [camper, furgone]
- term: UPN
  meaning: "Ultimo Punto Noto: dove tracce concrete mostrano che la persona è stata o è passata."
- term: UTM
  meaning: Proiezione cartografica universale trasversa di Mercatore.
- term: VV.F.
  meaning: Vigili del Fuoco.
  aliases: [VVF, VF]
  synonyms: [pompieri]
- term: WCS
  meaning: "Web Coverage Service: servizio on line di coperture raster."
- term: WFS
  meaning: "Web Feature Service: servizio on line di dati vettoriali."
- term: WGS84
  meaning: Il sistema geodetico mondiale a cui sono riferite le coordinate.
- term: WMS
  meaning: "Web Map Service: servizio on line di mappe come immagini."
- term: WPT
  meaning: "Waypoint: un punto memorizzato nel GPS."
  synonyms: [waypoint]
- term: Zona di ricerca
  meaning: La porzione dell'area assegnata a una squadra.
- term: Zonizzazione
  meaning: La suddivisione dell'area di ricerca in punti, percorsi e zone.
  everyday: [dividere in zone, settori, suddivisione]
