- term: Alert automatico
  meaning: Chiamata di soccorso fatta in automatico da un dispositivo di allarme.
  synonyms: [allarme telefonico, antifurto, combinatore]
  everyday: [allarme di casa, allarme del negozio, sirena, messaggio registrato]
- term: Applicativo NUE 112
  meaning: Il software con cui il Call Center Laico gestisce le chiamate.
  everyday: [programma, software, gestionale, computer]
- term: AREU
  meaning: Azienda Regionale Emergenza Urgenza, a cui fanno capo le centrali dell'Emergenza Sanitaria.
  synonyms: [ambulanza, soccorso sanitario]
  everyday: [118, sanità]
- term: Call Center Laico
  meaning: "Il PSAP 1: riceve le chiamate e le trasferisce alla centrale operativa competente."
  aliases: [Call Center Laici]
  synonyms: [centrale unica, centralino 112]
  everyday: [cur, centrale 112, centrale unica di risposta]
- term: Call taking
  meaning: La ricezione della chiamata e la procedura che porta al suo smistamento.
  synonyms: [risposta, presa in carico]
- term: CAP
  meaning: Codice di avviamento postale.
- term: CC
  meaning: Arma dei Carabinieri.
- term: CO
  meaning: Centrale operativa, cioè un PSAP 2.
  aliases: [C.O.]
  synonyms: [sala operativa]
- term: Concentratore Interforze
  meaning: Sistema del CED Interforze da cui i PSAP ottengono identità e posizione del chiamante.
  synonyms: [localizzazione, geolocalizzazione]
  everyday: [posizione del chiamante, rintracciare]
- term: CED
  meaning: Centro elaborazione dati.
- term: CTI
  meaning: "Computer Telephony Integration: il sistema che fa gestire le telefonate dalle postazioni degli operatori."
- term: D.M.
  meaning: Decreto ministeriale.
- term: Dispatching
  meaning: Lo smistamento di una chiamata dal PSAP 1 al PSAP 2.
  aliases: [dispacciamento]
  synonyms: [inoltro, trasferimento]
- term: eCall
  meaning: Segnalazione di emergenza che parte da un veicolo.
  synonyms: [chiamata automatica auto]
  everyday: [sos auto, chiamata dalla macchina, airbag]
- term: ETNa
  meaning: Elenco Telefonico Nazionale, usato per identificare il chiamante.
- term: Fault
  meaning: Guasto.
  synonyms: [avaria, malfunzionamento]
- term: GURI
  meaning: Gazzetta Ufficiale della Repubblica Italiana.
- term: MPLS
  meaning: Multiprotocol Label Switching, la tecnologia di rete della VPN dell'Emergenza.
- term: NUE
  meaning: Numero Unico Europeo per le chiamate di emergenza, il 112.
  synonyms: [numero unico]
- term: OP_ID
  meaning: Identificativo del gestore telefonico.
- term: Operatore del Call Center Laico
  meaning: Chi risponde al NUE 112. Non fa parte di Polizia di Stato, Carabinieri, Vigili del Fuoco o AREU.
  synonyms: [centralinista, call taker]
- term: PCCT
  meaning: Piano Coordinato di Controllo del Territorio. Dove esiste, ripartisce le chiamate fra Polizia di Stato e Carabinieri.
  everyday: [zone di competenza, competenza territoriale]
- term: PdL
  meaning: Postazione di lavoro dell'operatore.
- term: PS
  meaning: Polizia di Stato.
  aliases: [P.S., P. di S.]
- term: PSAP
  meaning: "Public Safety Answering Point: un centro che risponde alle emergenze, di primo o di secondo livello."
- term: PSAP 1
  meaning: Il centro di primo livello, cioè il Call Center Laico.
  aliases: [PSAP1]
  everyday: [primo livello]
- term: PSAP 2
  meaning: La sala o centrale operativa che riceve la chiamata smistata e gestisce l'intervento.
  aliases: [PSAP2]
  synonyms: [centrale di secondo livello]
  everyday: [secondo livello, centrale competente]
- term: PSTN
  meaning: Public Switched Telephone Network, la rete telefonica pubblica.
- term: Registratore vocale
  meaning: Il sistema che registra le telefonate.
- term: Scheda contatto
  meaning: Documento elettronico con identità e posizione del chiamante e con la classificazione dell'evento.
  aliases: [scheda di contatto]
  everyday: [scheda chiamata, scheda evento]
- term: SIM
  meaning: La scheda che registra un cellulare presso un gestore telefonico.
- term: Single point of failure
  meaning: Componente che, se si guasta, compromette l'intero sistema.
- term: SMS
  meaning: Breve messaggio di testo inviato da un cellulare.
  everyday: [messaggino, messaggio di testo]
- term: TDM
  meaning: Time Division Multiplexing, la tecnica tradizionale di trasmissione della voce. Qui è la riserva del VoIP.
- term: Trabocco
  meaning: Afflusso di chiamate superiore a quello che un PSAP 1 può gestire in tempi accettabili.
  synonyms: [overflow, sovraccarico, troppe chiamate]
  everyday: [picco di chiamate, linee intasate, centralino intasato, centrale satura, tante chiamate, molte chiamate]
- term: VoIP
  meaning: "Voice over IP: telefonate trasmesse con il protocollo Internet."
- term: VPN
  meaning: "Virtual Private Network: la rete dati IP che unisce tutti i PSAP e il Concentratore Interforze."
- term: VV.F.
  meaning: Vigili del Fuoco.
  aliases: [V.F., VVF]
  synonyms: [pompieri]
