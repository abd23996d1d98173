# A made-up drill. No such event took place.
name: uscita di pista, prima prova
start: 2026-05-12T10:00:00+02:00
variant: oltre-due
posts:
  - role: twr
    operator: Operatore TWR
    log:
      - { at: "0:00", phase: emergenza }
      - { at: "0:30", zero: true }
      - { at: "1:00", done: dirama-stato }
      - { at: "1:35", value: persone-a-bordo, step: trasmetti-dati, text: "42" }
      - { at: "1:40", done: trasmetti-dati }
      - { at: "2:00", done: trasmetti-radio }
      - { at: "2:40", done: autorizza-vvf }
      - { at: "2:55", done: autorizza-antincendio-am }
      - { at: "7:40", message: "Il volo simulato è uscito di pista dopo l'atterraggio.", from: TWR, to: Tutti, channel: "Radio DEF 417,025" }
      - { at: "7:50", done: dirama-fine, option: incidente }
      - { at: "7:55", phase: incidente }
      - { at: "8:00", done: dirama-stato }
      - { at: "8:20", done: trasmetti-dati }
      - { at: "8:30", done: trasmetti-radio }
      - { at: "8:34", done: sospendi-rullaggio }
      - { at: "8:38", done: sospendi-traffico }
      - { at: "8:45", done: autorizza-mezzi }
      - { at: "9:30", not-applicable: invia-follow-me, reason: Follow-me AM non disponibile. }
      - { at: "31:00", done: dirama-fine }
      - { at: "32:00", close: true }

  - role: vvf
    operator: Capo turno VV.F.
    clock: 47
    log:
      - { at: "0:05", phase: emergenza }
      - { at: "0:30", zero: true }
      - { at: "1:14", done: conferma-avviso }
      - { at: "1:30", done: avvisa-comando }
      - { at: "2:05", done: segnala-partenza }
      - { at: "2:15", done: ricevi-pronti }
      - { at: "2:25", done: dirigi-mezzi-am }
      - { at: "2:48", done: ottieni-autorizzazione }
      - { at: "3:00", done: invia-mezzi }
      - { at: "4:10", done: segnala-arrivo }
      - { at: "7:58", done: ricevi-fine }
      - { at: "8:02", phase: incidente }
      - { at: "8:09", done: conferma-avviso }
      - { at: "8:22", done: avvisa-comando }
      - { at: "8:31", done: segnala-partenza }
      - { at: "8:51", done: ottieni-autorizzazione }
      - { at: "8:56", done: invia-mezzi }
      - { at: "9:10", done: dirigi-mezzi-am }
      - { at: "11:20", done: segnala-arrivo }
      - { at: "11:50", retime: segnala-arrivo, to: "10:35", reason: Spuntato dopo lo schieramento dei mezzi. }
      - { at: "12:10", done: valuta-rischio }
      - { at: "13:00", done: individua-zona }
      - { at: "13:30", done: indica-zona }
      - { at: "15:20", done: identifica-area-interdetta }
      - { at: "15:50", done: comunica-area-interdetta }
      - { at: "19:30", message: Principio di incendio simulato spento., from: VIGILE UNO, to: COE, channel: "Radio CF 146,030" }
      - { at: "28:30", done: dichiara-fine }
      - { at: "31:40", close: true }

  - role: ssa
    operator: Medico di turno S.S.A.
    clock: -32
    log:
      - { at: "0:10", phase: emergenza }
      - { at: "0:30", zero: true }
      - { at: "1:22", done: conferma-avviso }
      - { at: "1:50", done: contatta-118 }
      - { at: "2:30", done: raggiungi-ambulanza }
      - { at: "2:45", done: segnala-partenza }
      - { at: "3:20", done: segui-vvf }
      - { at: "4:40", done: segnala-arrivo }
      - { at: "4:50", done: ascolto-radio }
      - { at: "8:05", done: ricevi-fine }
      - { at: "8:08", phase: incidente }
      - { at: "8:17", done: conferma-avviso }
      - { at: "8:50", done: attiva-118 }
      - { at: "9:05", done: raggiungi-ambulanza }
      - { at: "9:15", done: segnala-partenza }
      - { at: "9:40", done: segui-vvf }
      - { at: "14:05", done: individua-zone }
      - { at: "15:00", done: richiedi-scorta }
      - { at: "16:40", done: coordina-scorta }
      - { at: "17:10", done: raggiungi-area-triage }
      - { at: "24:00", done: esegui-triage, happened: "18:00" }
      - { at: "24:30", done: aggiorna-coe }
      - { at: "31:50", close: true }

  - role: "118"
    operator: Operatore 118
    clock: 95
    log:
      - { at: "0:15", phase: emergenza }
      - { at: "0:30", zero: true }
      # The slow hand-off.
      - { at: "5:35", done: conferma-avviso }
      - { at: "5:45", message: La linea era occupata; notifica ricevuta al secondo tentativo. }
      - { at: "6:20", done: invia-mezzi }
      - { at: "8:35", done: ricevi-fine }
      - { at: "8:40", phase: incidente }
      - { at: "9:08", done: conferma-avviso }
      - { at: "9:50", done: invia-mezzi }
      - { at: "17:30", done: raduna-mezzi }
      - { at: "18:00", done: assumi-dss }
      - { at: "19:40", done: raggiungi-zona }
      - { at: "20:10", done: ricevi-apparati }
      - { at: "21:30", done: ricognizione }
      - { at: "22:20", done: prendi-pma }
      - { at: "23:00", done: aggiorna-centrale }
      - { at: "23:40", done: allerta-ospedali }
      - { at: "24:20", done: nomina-mto }
      - { at: "25:30", done: tieni-elenco-feriti }
      - { at: "26:10", done: aggiorna-coe }
      - { at: "27:00", done: trasmetti-triage-mto }
      - { at: "28:00", done: coordina-sala-arrivi }
      - { at: "32:10", close: true }

  - role: airgest
    operator: Responsabile di turno Airgest
    clock: -8
    log:
      - { at: "0:08", phase: emergenza }
      - { at: "0:30", zero: true }
      - { at: "1:31", done: conferma-avviso }
      - { at: "1:45", done: ascolto-radio }
      - { at: "2:20", done: controlla-catena }
      - { at: "3:05", done: informa-enac }
      - { at: "3:50", done: crisis-management }
      - { at: "5:30", done: scorta-sanitaria }
      - { at: "6:00", done: invia-follow-me }
      - { at: "6:45", done: immetti-dati }
      - { at: "8:12", done: ricevi-fine }
      - { at: "8:15", phase: incidente }
      - { at: "8:26", done: conferma-avviso }
      - { at: "8:40", done: ascolto-radio }
      - { at: "9:20", done: controlla-catena }
      - { at: "9:55", done: attiva-coe }
      - { at: "10:05", done: scorta-sanitaria }
      - { at: "10:15", undo: scorta-sanitaria, reason: Spuntato per errore. }
      - { at: "10:40", done: informa-enac }
      - { at: "11:30", done: crisis-management }
      - { at: "15:40", done: scorta-sanitaria }
      - { at: "16:10", done: invia-follow-me }
      - { at: "21:00", not-done: generi-di-conforto, reason: Chiavi del magazzino non trovate. }
      - { at: "22:00", done: immetti-dati }
      - { at: "31:30", close: true }

  - role: enac
    operator: Funzionario di turno ENAC
    log:
      - { at: "0:12", phase: emergenza }
      - { at: "0:30", zero: true }
      - { at: "1:41", done: conferma-avviso }
      - { at: "2:50", done: verifica-piano }
      - { at: "4:30", done: invia-rapporto }
      - { at: "5:40", done: informa-prefettura }
      - { at: "6:30", done: informa-ansv }
      - { at: "7:15", done: attiva-soris }
      - { at: "8:20", done: ricevi-fine }
      - { at: "8:24", phase: incidente }
      - { at: "8:38", done: conferma-avviso }
      - { at: "9:30", done: verifica-piano }
      - { at: "11:00", done: partecipa-coe }
      - { at: "12:30", done: informa-prefettura }
      # "informa-ansv" is missed, and the report goes out late.
      - { at: "14:00", done: attiva-soris }
      - { at: "16:20", done: invia-rapporto }
      - { at: "18:40", done: adotta-provvedimenti }
      - { at: "23:20", done: disponi-piantonamento }
      - { at: "31:20", close: true }
