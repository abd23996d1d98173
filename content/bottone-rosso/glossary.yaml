- term: CED
  meaning: Centro elaborazione dati del Dipartimento, dove è installata l'applicazione.
- term: CMR
  meaning: Colonna mobile regionale.
  synonyms: [colonne mobili]
  everyday: [rinforzi regionali]
- term: COEM
  meaning: Comunicazione in emergenza.
- term: CON
  meaning: Centro Operativo Nazionale dei Vigili del Fuoco.
  synonyms: [sala operativa nazionale]
  everyday: [centro nazionale, sala nazionale, centrale nazionale]
- term: DCEMER
  meaning: Direzione Centrale per l'Emergenza, che ha emanato la nota.
- term: DPC
  meaning: Dipartimento della Protezione Civile.
  synonyms: [protezione civile]
- term: EM
  meaning: Sigla della circolare EM 1/2020, che stabilisce i moduli operativi.
- term: Grado
  meaning: Quota delle risorse inviate rispetto all'assetto massimo.
  synonyms: [percentuale]
- term: ICS
  meaning: Incident Command System. Il dispositivo ne prevede i moduli Operazioni e Pianificazione.
- term: ICT
  meaning: Information and Communications Technology.
  synonyms: [informatica]
- term: OR
  meaning: Si dice «in OR» il personale programmato e inserito su più moduli.
  everyday: [doppio incarico]
- term: PCA
  meaning: Posto di Comando Avanzato.
- term: RECS
  meaning: Ricognizione preliminare Esperta e Caratterizzazione.
- term: SO115
  meaning: Applicativo su cui sono caricati i servizi di Colonna Mobile, da cui Bottone Rosso prende i moduli.
  aliases: [SO 115]
  synonyms: [servizio del giorno]
- term: STCS
  meaning: Sigla che l'allegato usa, senza scioglierla, nel nome del modulo di valutazione esperta.
- term: VF
  meaning: Vigili del Fuoco.
  aliases: [VV.F., VVF]
  synonyms: [pompieri]
- term: MC.ASS
  meaning: Modulo n. 1, Valutazione dello scenario - Assessment.
- term: MC.ICS.OP
  meaning: Modulo n. 2, ICS - Operazioni.
- term: MC.ICS.PIA
  meaning: Modulo n. 3, ICS - Pianificazione.
- term: MC.PCA
  meaning: Modulo n. 7, Posto di Comando Avanzato (PCA).
- term: MC.UCSA
  meaning: Modulo n. 8, Coordinamento Soccorso aereo.
- term: MC.TAS
  meaning: Modulo n. 9, Coordinamento Topografia Applicata al Soccorso.
- term: MS.TAS
  meaning: Modulo n. 14, Topografia Applicata al Soccorso.
  everyday: [cartografi, mappe]
- term: MS.COEM
  meaning: Modulo n. 15, COEM - Comunicazione in emergenza.
- term: MS.ICT
  meaning: Modulo n. 16, ICT - Information and Communications Technology.
  everyday: [informatici, telecomunicazioni]
- term: MO.EC
  meaning: Modulo n. 18, Microcalamità, eventi climatici avversi.
  everyday: [maltempo]
- term: MO.CRAB
  meaning: Modulo n. 22, Contrasto rischio acquatico - Base.
  everyday: [gommoni, barche, soccorso acquatico, fluviali]
- term: MO.CRAM
  meaning: Modulo n. 23, Contrasto rischio acquatico - Medium.
  everyday: [gommoni, barche, soccorso acquatico]
- term: MO.SMZT
  meaning: Modulo n. 24, Ricerca e salvataggio in ambiente subacqueo Base.
  synonyms: [sommozzatori]
  everyday: [sub, subacquei]
- term: MO.MCP
  meaning: Modulo n. 25, Media capacità di pompaggio.
  synonyms: [pompe]
  everyday: [idrovore, motopompe, svuotamento]
- term: MO.ACP
  meaning: Modulo n. 25, Alta capacità di pompaggio - pronta mobilitazione.
  synonyms: [pompe]
  everyday: [idrovore, motopompe, svuotamento]
- term: MO.SAF
  meaning: Modulo n. 29, Soccorso su corda.
  everyday: [speleo alpino fluviale, funi]
- term: MO.RECS
  meaning: Modulo n. 32, Valutazione esperta STCS - RECS, Ricognizione preliminare Esperta e Caratterizzazione.
- term: MO.CIN
  meaning: Modulo n. 33, Cinofili.
  synonyms: [cani]
  everyday: [unità cinofile]
- term: MO.APR
  meaning: Modulo n. 34, Aerei pilotaggio remoto.
  synonyms: [droni]
  everyday: [sapr]
- term: MO.AER
  meaning: Modulo n. 35, Elisoccorso.
  synonyms: [elicotteri]
- term: MO.ALAF
  meaning: Modulo n. 36, Aerei ala fissa.
- term: MA.MTL
  meaning: Modulo n. 45, Movimento terra leggero.
  everyday: [ruspe, escavatori, pale meccaniche, bobcat]
- term: MA.MTM
  meaning: Modulo n. 46, Movimento terra medio.
  everyday: [ruspe, escavatori, pale meccaniche]
