question:
  text: Il danno supera le risorse della Direzione regionale?
  hint: Deve risultare da fonte ufficiale, cioè dai VF in seguito alle chiamate di soccorso, dal DPC o da altre amministrazioni.
  answers:
    - text: No, le risorse regionali bastano
      level: livello-1
      note: Non scatta la mobilitazione immediata, qualunque sia la popolazione. ⚑ L'allegato descrive il livello I senza vittime da soccorrere; qui vale anche se ce ne sono, finché la Direzione basta da sola.
    - text: Si prevede di sì, e peggiora in fretta
      noteAbove: 200000
      note: ⚑ Oltre le 200.000 persone l'allegato parla di un danno non gestibile, non di una previsione. Qui il livello segue la popolazione, ma il danno va fatto confermare.
    - text: Sì, è certo
quantity: Popolazione colpita
unit: persone
source: Nota DCEMER «Bottone Rosso», allegato 1, tabella degli assetti e tabella dei contingenti
levels:
  - phase: livello-1
    name: Livello I
    upTo: 0
    description: Allerta per alto rischio di alluvione, senza vittime da soccorrere. L'emergenza si gestisce con le risorse della Direzione colpita.
    contingent: null
    note: Non c'è un contingente prefissato. Il dispositivo si inserisce a mano, su richiesta, secondo le necessità delle zone colpite.
  - phase: livello-2
    name: Livello II
    upTo: 200000
    description: Il danno peggiora rapidamente e si prevede che le risorse della Direzione regionale non basteranno. Si attivano i mezzi aerei.
    contingent: 321
    note: ⚑ Le tabelle dell'allegato indicano 321 unità, il testo «circa 322».
  - phase: livello-3
    name: Livello III
    upTo: 400000
    description: Il danno è elevato ed è certo che le risorse della Direzione regionale non bastano. Si attivano i mezzi aerei.
    contingent: 621
  - phase: livello-4
    name: Livello IV
    description: Il danno è estremamente elevato, si è prodotto in fretta, non ha confini ben definiti e tocca zone densamente antropizzate. Le risorse della Direzione regionale non bastano. Si attivano i mezzi aerei.
    contingent: 755
modules:
  - number: 1
    name: Valutazione dello scenario - Assessment
    code: MC.ASS
    counts: { livello-2: 1, livello-3: 1, livello-4: 2 }
  - number: 2
    name: ICS - Operazioni
    code: MC.ICS.OP
    counts: { livello-2: 0, livello-3: 1, livello-4: 1 }
  - number: 3
    name: ICS - Pianificazione
    code: MC.ICS.PIA
    counts: { livello-2: 0, livello-3: 1, livello-4: 1 }
  - number: 7
    name: Posto di Comando Avanzato (PCA)
    code: MC.PCA
    counts: { livello-2: 4, livello-3: 8, livello-4: 10 }
  - number: 8
    name: Coordinamento Soccorso aereo
    code: MC.UCSA
    counts: { livello-2: 0, livello-3: 0, livello-4: 1 }
  - number: 9
    name: Coordinamento Topografia Applicata al Soccorso
    code: MC.TAS
    counts: { livello-2: 0, livello-3: 0, livello-4: 1 }
  - number: 14
    name: Topografia Applicata al Soccorso
    code: MS.TAS
    counts: { livello-2: 2, livello-3: 4, livello-4: 5 }
  - number: 15
    name: COEM - Comunicazione in emergenza
    code: MS.COEM
    counts: { livello-2: 1, livello-3: 2, livello-4: 2 }
  - number: 16
    name: ICT - Information and Communications Technology
    code: MS.ICT
    counts: { livello-2: 2, livello-3: 4, livello-4: 5 }
  - number: 18
    name: Microcalamità, eventi climatici avversi
    code: MO.EC
    counts: { livello-2: 6, livello-3: 10, livello-4: 13 }
  - number: 22
    name: Contrasto rischio acquatico - Base
    code: MO.CRAB
    counts: { livello-2: 12, livello-3: 25, livello-4: 28 }
  - number: 23
    name: Contrasto rischio acquatico - Medium
    code: MO.CRAM
    counts: { livello-2: 2, livello-3: 3, livello-4: 3 }
  - number: 24
    name: Ricerca e salvataggio in ambiente subacqueo Base
    code: MO.SMZT
    counts: { livello-2: 3, livello-3: 6, livello-4: 7 }
  - number: 25
    name: Media capacità di pompaggio
    code: MO.MCP
    counts: { livello-2: 1, livello-3: 4, livello-4: 5 }
  - number: 25
    name: Alta capacità di pompaggio - pronta mobilitazione
    code: MO.ACP
    counts: { livello-2: 1, livello-3: 2, livello-4: 2 }
  - number: 29
    name: Soccorso su corda
    code: MO.SAF
    counts: { livello-2: 2, livello-3: 6, livello-4: 7 }
  - number: 32
    name: Valutazione esperta STCS - RECS, Ricognizione preliminare Esperta e Caratterizzazione
    code: MO.RECS
    counts: { livello-2: 2, livello-3: 5, livello-4: 6 }
  - number: 33
    name: Cinofili
    code: MO.CIN
    counts: { livello-2: 2, livello-3: 3, livello-4: 3 }
  - number: 34
    name: Aerei pilotaggio remoto
    code: MO.APR
    counts: { livello-2: 2, livello-3: 4, livello-4: 4 }
  - number: 35
    name: Elisoccorso
    code: MO.AER
    counts: { livello-2: 2, livello-3: 4, livello-4: 5 }
  - number: 36
    name: Aerei ala fissa
    code: MO.ALAF
    counts: { livello-2: 0, livello-3: 0, livello-4: 1 }
  - number: 45
    name: Movimento terra leggero
    code: MA.MTL
    counts: { livello-2: 2, livello-3: 3, livello-4: 4 }
  - number: 46
    name: Movimento terra medio
    code: MA.MTM
    counts: { livello-2: 1, livello-3: 3, livello-4: 3 }
notes:
  - La popolazione non basta da sola. Dal livello II, fonti ufficiali devono attestare un danno che la Direzione regionale non può gestire con le proprie risorse, o che si prevede tale.
  - Il contingente conta le persone e non è la somma dei moduli.
  - Con 200.000 persone esatte il livello è il II, con 400.000 esatte il III.
  - ⚑ Due moduli portano il numero 25 anche nel documento.
