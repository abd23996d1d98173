source: Disciplinare NUE 112 Lombardia, §§ 2.4 e 3.3-3.7, allegati A-E
destinations:
  - { id: forza-competente, name: Forza di polizia competente (Polizia di Stato o Carabinieri) }
  - { id: altra-forza, name: L'altra Forza di polizia }
  - { id: polizia-di-stato, name: Polizia di Stato, closure: Invio, psap2: true }
  - { id: carabinieri, name: Arma dei Carabinieri, closure: Invio, psap2: true }
  - { id: vigili-del-fuoco, name: Vigili del Fuoco, closure: Invio, psap2: true }
  - { id: emergenza-sanitaria, name: Emergenza Sanitaria, closure: Invio, psap2: true }
  - { id: polizia-municipale, name: Polizia Municipale, closure: Inoltro ad altri }
  - { id: altro-ente, name: L'ente richiesto o competente, onSheet: Altro ente, closure: Inoltro ad altri }
  - { id: nessuno, name: Nessun inoltro, onSheet: Nessuno, closure: Definizione }
  - { id: altri-psap2, name: Gli altri PSAP 2 da allertare }
categories:
  - name: Incidenti stradali
    uncertain:
      name: Strada non nota
      to: [forza-competente]
      copy: [altra-forza]
      note: ⚑ Se non sai su che strada è, vale la regola generale. La scheda va alla Forza competente e in copia all'altra (§§ 3.4 e 3.5.1).
    events:
      - name: In autostrada
        to: [polizia-di-stato]
        copy: []
        force: polizia-di-stato
        note: È di competenza esclusiva della Polizia di Stato, quindi la scheda non va in copia ai Carabinieri.
      - name: Viabilità extraurbana
        to: [forza-competente]
        copy: [altra-forza]
      - name: Viabilità urbana
        to: [forza-competente]
        copy: [altra-forza]
  - name: Rinvenimenti/segnalazioni
    events:
      - name: Armi/esplosivi
        to: [forza-competente]
        copy: [altra-forza]
      - name: Cadavere
        to: [forza-competente]
        copy: [altra-forza]
      - name: Persone sospette
        to: [forza-competente]
        copy: [altra-forza]
      - name: Veicolo
        to: [forza-competente]
        copy: [altra-forza]
  - name: Situazioni di pericolo
    events:
      - name: Attentato
        to: [forza-competente]
        copy: [altra-forza]
      - name: Colpi d'arma da fuoco
        to: [forza-competente]
        copy: [altra-forza]
      - name: Persona smarrita/in difficoltà
        to: [forza-competente]
        copy: [altra-forza]
      - name: Violenza contro persone
        to: [forza-competente]
        copy: [altra-forza]
  - name: Reati/violazioni
    events:
      - name: Allarmi telefonici
        to: [forza-competente]
        copy: [altra-forza]
        note: Per un allarme censito l'applicativo indica l'ente. Altrimenti ascolta il messaggio e riportalo nella scheda (§ 3.6.2).
      - name: Danneggiamenti
        to: [forza-competente]
        copy: [altra-forza]
      - name: Furti
        to: [forza-competente]
        copy: [altra-forza]
      - name: Liti
        to: [forza-competente]
        copy: [altra-forza]
      - name: Rapine
        to: [forza-competente]
        copy: [altra-forza]
  - name: Soccorso tecnico urgente
    events:
      - name: Allagamenti
        to: [vigili-del-fuoco]
        copy: []
      - name: Crolli
        to: [vigili-del-fuoco]
        copy: []
      - name: Fughe di gas
        to: [vigili-del-fuoco]
        copy: []
      - name: Incendio
        to: [vigili-del-fuoco]
        copy: []
      - name: Incidente industriale
        to: [vigili-del-fuoco]
        copy: []
      - name: Incidente trasporto
        to: [vigili-del-fuoco]
        copy: []
      - name: Soccorso a persona
        to: [vigili-del-fuoco]
        copy: []
      - name: Altri servizi di soccorso tecnico urgente
        to: [vigili-del-fuoco]
        copy: []
        note: ⚑ Nell'allegato E la voce è fuori colonna. È letta come l'ultima del soccorso tecnico urgente.
  - name: Soccorso sanitario
    events:
      - name: Animali
        to: [emergenza-sanitaria]
        copy: []
      - name: Caduta
        to: [emergenza-sanitaria]
        copy: []
      - name: Ferita
        to: [emergenza-sanitaria]
        copy: []
      - name: Malore
        to: [emergenza-sanitaria]
        copy: []
      - name: Percosse
        to: [emergenza-sanitaria]
        copy: []
      - name: Respiratorio
        to: [emergenza-sanitaria]
        copy: []
      - name: Trauma/infortunio
        to: [emergenza-sanitaria]
        copy: []
      - name: Non noto/non identificato
        to: [emergenza-sanitaria]
        copy: []
        note: ⚑ È letto come voce del soccorso sanitario. Se non riesci a capire nemmeno il tipo di emergenza, conta il numero digitato (§ 3.3).
  - name: Emergenza presumibile ma non accertabile, anche chiamata muta
    events:
      - name: Il chiamante ha digitato il 112
        fills: { particolare: Non accertabile o muta, numero-digitato: "112" }
        to: [carabinieri]
        copy: []
        note: Si trasferisce al PSAP 2 che corrisponde al numero digitato (§ 3.3). ⚑ Il § 2.3 associa il 112 ai Carabinieri.
      - name: Il chiamante ha digitato il 113
        fills: { particolare: Non accertabile o muta, numero-digitato: "113" }
        to: [polizia-di-stato]
        copy: []
        note: Si trasferisce al PSAP 2 che corrisponde al numero digitato (§§ 2.3 e 3.3).
      - name: Il chiamante ha digitato il 115
        fills: { particolare: Non accertabile o muta, numero-digitato: "115" }
        to: [vigili-del-fuoco]
        copy: []
        note: Si trasferisce al PSAP 2 che corrisponde al numero digitato (§§ 2.3 e 3.3).
      - name: Il chiamante ha digitato il 118
        fills: { particolare: Non accertabile o muta, numero-digitato: "118" }
        to: [emergenza-sanitaria]
        copy: []
        note: Si trasferisce al PSAP 2 che corrisponde al numero digitato (§§ 2.3 e 3.3).
      - name: Il numero digitato non è sulla scheda
        fills: { particolare: Non accertabile o muta, numero-digitato: Non disponibile }
        to: [forza-competente]
        copy: []
        note: È l'ultima scelta, con i normali criteri di smistamento fra le due Forze (§ 3.3).
  - name: Chiamate per altri enti e chiamate improprie
    events:
      - name: Richiesta espressa di un altro ente, o di sua esclusiva competenza
        fills: { particolare: Per un altro ente }
        to: [altro-ente]
        copy: []
        note: Inoltra la sola chiamata, compatibilmente con il carico di lavoro e la natura della richiesta. La scheda resta archiviata in locale. Al 114 i dati del chiamante si danno su richiesta (§ 3.6.3).
      - name: Richiesta di informazioni
        fills: { impropria: Richiesta di informazioni }
        to: [nessuno]
        copy: []
        note: Puoi rispondere, se sai la risposta e il carico di lavoro lo permette. La scheda resta archiviata in locale (§ 3.6.4).
      - name: Scherzo
        fills: { impropria: Scherzo }
        to: [nessuno]
        copy: []
        note: Classifica così il contatto e chiudi. La scheda resta archiviata in locale (§ 3.6.4).
      - name: Chiamata per errore
        fills: { impropria: Errore }
        to: [nessuno]
        copy: []
        note: Classifica così il contatto e chiudi. La scheda resta archiviata in locale (§ 3.6.4).
# A rule is asked only for the events that `events` names, or for every event of `categories`.
# `to` replaces the recipient and drops every copy. `copy` adds to the copies.
rules:
  - id: soli-danni
    question: Ci sono solo danni alle cose, e le intese locali affidano questi incidenti alla Polizia Municipale?
    events: [Viabilità extraurbana, Viabilità urbana]
    to: [polizia-municipale]
    note: Passa direttamente la chiamata. La scheda contatto non si inoltra e resta archiviata in locale.
    source: § 3.6.3
  - id: altri-psap2
    question: Serve allertare altri PSAP 2, che potrebbero essere attivati in seguito?
    categories: &emergenze
      - Incidenti stradali
      - Rinvenimenti/segnalazioni
      - Situazioni di pericolo
      - Reati/violazioni
      - Soccorso tecnico urgente
      - Soccorso sanitario
      - Emergenza presumibile ma non accertabile, anche chiamata muta
    copy: [altri-psap2]
    note: Gli altri PSAP 2 ricevono la scheda per conoscenza e sono tenuti a intervenire solo se li attiva il PSAP 2 competente.
    source: § 3.5.1
  - id: estrema-gravita
    question: L'evento è estremamente grave?
    categories: *emergenze
    note: Il destinatario non cambia. Il capo turno può far usare una linea dedicata per sollecitare il PSAP 2.
    source: § 3.5.2
  - id: evento-significativo
    question: È un evento significativo?
    categories: *emergenze
    note: Oltre al normale smistamento, il PSAP 1 informa i PSAP 2 dell'area, la sala operativa regionale della protezione civile e, se è il caso, i PSAP 1 contigui.
    source: § 3.7
notes:
  - Il disciplinare non dice quale Forza di polizia è competente in ogni luogo. Lo sa l'applicativo, che le due Forze tengono aggiornato e che la propone da solo.
  - Se la tipologia è incerta, la scheda può partire con la sola macrocategoria.
  - Il disciplinare non fissa precedenze per gli eventi che riguardano più enti, come un incidente con feriti. L'operatore individua il PSAP 2 competente e invia la scheda per conoscenza agli altri da allertare.
# §§ 2.4 and 3.5.1. The source gives these criteria and no table of places.
police:
  competent: forza-competente
  other: altra-forza
  forces: [polizia-di-stato, carabinieri]
  criteria:
    - name: Prossimità
      when: Nella località ha un PSAP 2 una sola delle due Forze, o nessuna.
      then: Scegli la più vicina. ⚑ Il § 3.5.1 guarda al chiamante, il § 2.4 al luogo dell'evento.
    - name: PCCT
      when: Lo hanno tutte e due, e c'è un Piano Coordinato di Controllo del Territorio.
      then: Scegli la Forza che il Piano indica.
    - name: Ripartizione al 50%
      when: Lo hanno tutte e due, e il Piano non c'è.
      then: Le chiamate vanno per metà a ciascuna.
      even: true
# A province's prefixes and a centre's totals are from annex A. The seats are from annexes B to D.
centres:
  - name: Milano
    totals: { polizia-di-stato: 5, carabinieri: 8, vigili-del-fuoco: 1, emergenza-sanitaria: 1 }
    provinces:
      - name: Milano
        code: MI
        prefixes: ["02"]
        seats:
          - { name: Milano, prefix: "02", has: &tutti [polizia-di-stato, carabinieri, vigili-del-fuoco, emergenza-sanitaria] }
          - { name: Legnano, prefix: "0331", has: [polizia-di-stato, carabinieri], note: "Il prefisso è della provincia di Varese." }
          - { name: Sesto S. Giovanni, prefix: "02", has: [polizia-di-stato, carabinieri] }
          - { name: Rho, prefix: "02", has: [polizia-di-stato, carabinieri] }
          - { name: Cinisello Balsamo, prefix: "02", has: [polizia-di-stato] }
          - { name: Abbiategrasso, prefix: "02", has: [carabinieri] }
          - { name: Cassano d'Adda, prefix: "0363", has: [carabinieri], note: "Il prefisso è della provincia di Bergamo." }
          - { name: Corsico, prefix: "02", has: [carabinieri] }
          - { name: S. Donato Milanese, prefix: "02", has: [carabinieri] }
  - name: Brescia
    totals: { polizia-di-stato: 10, carabinieri: 23, vigili-del-fuoco: 6, emergenza-sanitaria: 6 }
    provinces:
      - name: Brescia
        code: BS
        prefixes: ["030", "0364", "0365"]
        note: &slittate ⚑ Nell'allegato C le colonne sono slittate. Le sedi sono ricomposte sui totali dell'allegato A, che alla Polizia di Stato lasciano solo quattro delle sei sedi incerte dell'area.
        seats:
          - { name: Brescia, prefix: "030", has: *tutti }
          - { name: Desenzano del Garda, prefix: "030", has: [carabinieri], doubt: [polizia-di-stato] }
          - { name: Breno, prefix: "0364", has: [carabinieri] }
          - { name: Chiari, prefix: "030", has: [carabinieri] }
          - { name: Gardone Val Trompia, prefix: "030", has: [carabinieri] }
          - { name: Salò, prefix: "0365", has: [carabinieri] }
          - { name: Verolanuova, prefix: "030", has: [carabinieri] }
      - name: Cremona
        code: CR
        prefixes: ["0372", "0373", "0374", "0375"]
        note: *slittate
        seats:
          - { name: Cremona, prefix: "0372", has: *tutti }
          - { name: Crema, prefix: "0373", has: [carabinieri], doubt: [polizia-di-stato] }
          - { name: Casalmaggiore, prefix: "0375", has: [carabinieri] }
      - name: Lodi
        code: LO
        prefixes: ["0371", "0377"]
        note: *slittate
        seats:
          - { name: Lodi, prefix: "0371", has: *tutti }
          - { name: Codogno, prefix: "0377", has: [carabinieri] }
      - name: Mantova
        code: MN
        prefixes: ["0376", "0386"]
        note: *slittate
        seats:
          - { name: Mantova, prefix: "0376", has: *tutti }
          - { name: Castiglione S., prefix: "0376", has: [carabinieri] }
          - { name: Gonzaga, prefix: "0376", has: [carabinieri] }
          - { name: Viadana, prefix: "0375", has: [carabinieri], note: "L'allegato A elenca lo 0375 sotto Cremona. Il Call Center è lo stesso." }
      - name: Pavia
        code: PV
        prefixes: ["0381", "0382", "0383", "0384", "0385"]
        note: *slittate
        seats:
          - { name: Pavia, prefix: "0382", has: *tutti }
          - { name: Vigevano, prefix: "0381", has: [carabinieri], doubt: [polizia-di-stato] }
          - { name: Voghera, prefix: "0383", has: [carabinieri], doubt: [polizia-di-stato] }
          - { name: Stradella, prefix: "0385", has: [carabinieri] }
      - name: Sondrio
        code: SO
        prefixes: ["0342", "0343"]
        note: *slittate
        seats:
          - { name: Sondrio, prefix: "0342", has: *tutti }
          - { name: Chiavenna, prefix: "0343", has: [carabinieri], doubt: [polizia-di-stato] }
          - { name: Tirano, prefix: "0342", has: [carabinieri], doubt: [polizia-di-stato] }
  - name: Varese
    totals: { polizia-di-stato: 8, carabinieri: 17, vigili-del-fuoco: 5, emergenza-sanitaria: 5 }
    provinces:
      - name: Varese
        code: VA
        prefixes: ["0331", "0332"]
        seats:
          - { name: Varese, prefix: "0332", has: *tutti }
          - { name: Busto Arsizio, prefix: "0331", has: [polizia-di-stato, carabinieri] }
          - { name: Gallarate, prefix: "0331", has: [polizia-di-stato, carabinieri] }
          - { name: Luino, prefix: "0332", has: [carabinieri] }
          - { name: Saronno, prefix: "02", has: [carabinieri], note: "Il prefisso è della provincia di Milano." }
      - name: Bergamo
        code: BG
        prefixes: ["035", "0345", "0346", "0363"]
        seats:
          - { name: Bergamo, prefix: "035", has: *tutti }
          - { name: Treviglio, prefix: "0363", has: [polizia-di-stato, carabinieri] }
          - { name: Clusone, prefix: "0346", has: [carabinieri] }
          - { name: Zogno, prefix: "0345", has: [carabinieri] }
      - name: Como
        code: CO
        prefixes: ["031", "0344"]
        seats:
          - { name: Como, prefix: "031", has: *tutti }
          - { name: Cantù, prefix: "031", has: [carabinieri] }
          - { name: Menaggio, prefix: "0344", has: [carabinieri] }
      - name: Lecco
        code: LC
        prefixes: ["0341"]
        seats:
          - { name: Lecco, prefix: "0341", has: *tutti }
          - { name: Merate, prefix: "039", has: [carabinieri], note: "Il prefisso è della provincia di Monza e Brianza." }
      - name: Monza e Brianza
        code: MB
        prefixes: ["039"]
        seats:
          - { name: Monza, prefix: "039", has: *tutti }
          - { name: Desio, prefix: "0362", has: [carabinieri], note: "⚑ Lo 0362 è nell'allegato D, ma manca nell'allegato A." }
          - { name: Seregno, prefix: "0362", has: [carabinieri], note: "⚑ Lo 0362 è nell'allegato D, ma manca nell'allegato A." }
quality:
  source: Disciplinare NUE 112 Lombardia, § 2.2, lettera e
  scope: Contano le schede di questo diario, tolte quelle annullate. Sono le chiamate di una postazione, non di tutto il Call Center. Una scheda appartiene al turno che l'ha registrata.
  falseCalls: [Scherzo, Errore]
  ownLanguage: Italiano
  longestSeconds: 1800
  measures:
    - name: Chiamate in arrivo, per classe di evento
      count: categories
      how: Una per scheda, divise per macrocategoria. Quelle senza macrocategoria sono divise per tipo.
    - name: Chiamate in lingua straniera
      count: languages
      how: Le schede che indicano una lingua diversa dall'italiano, divise per lingua.
    - name: Chiamate false
      count: false-calls
      how: ⚑ Scherzi ed errori. Il disciplinare non le definisce; qui le richieste di informazioni non contano.
    - name: Chiamate trasferite a ogni PSAP 2
      count: transfers
      how: Gli invii, per Amministrazione e, se è indicata, per sede. Copie e inoltri ad altri enti non contano.
    - name: Lunghezza delle code in ingresso
      missing: Le code stanno nella centrale telefonica. Il diario vede una chiamata solo dopo la risposta.
    - name: Tempi di attesa in coda
      missing: Il diario non sa quando la chiamata è entrata in coda.
    - name: Tempi di risposta e di trattazione
      count: handling
      how: ⚑ La trattazione va dal primo tocco sulla scheda alla sua registrazione. Non si misura se la scheda è trascritta dopo o resta aperta oltre 30 minuti; un tempo scritto a mano conta.
      missing: Manca il tempo di risposta, perché il diario non sa quando il telefono ha cominciato a squillare.
    - name: Tempi massimi
      count: longest
      how: Il più lungo fra i tempi di trattazione.
      missing: Mancano i massimi di attesa e di risposta, che conosce solo la centrale telefonica.
    - name: Chiamate non risposte, perse e abbandonate
      missing: Una chiamata a cui nessuno risponde non ha una scheda in questo diario.
