source: Disciplinare NUE 112 Lombardia, §§ 3.3-3.7 e allegato E
destinations:
  - { id: forza-competente, name: Forza di polizia competente (Polizia di Stato o Carabinieri) }
  - { id: altra-forza, name: L'altra Forza di polizia }
  - { id: polizia-di-stato, name: Polizia di Stato }
  - { id: carabinieri, name: Arma dei Carabinieri }
  - { id: vigili-del-fuoco, name: Vigili del Fuoco }
  - { id: emergenza-sanitaria, name: Emergenza Sanitaria }
  - { id: polizia-municipale, name: Polizia Municipale }
  - { id: altro-ente, name: L'ente richiesto o competente }
  - { id: nessuno, name: Nessun inoltro }
  - { id: altri-psap2, name: Gli altri PSAP 2 da allertare }
categories:
  - name: Incidenti stradali
    events:
      - name: In autostrada
        to: [polizia-di-stato]
        copy: []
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
        to: [carabinieri]
        copy: []
        note: Si trasferisce al PSAP 2 che corrisponde al numero digitato (§ 3.3). ⚑ Il § 2.3 associa il 112 ai Carabinieri.
      - name: Il chiamante ha digitato il 113
        to: [polizia-di-stato]
        copy: []
        note: Si trasferisce al PSAP 2 che corrisponde al numero digitato (§§ 2.3 e 3.3).
      - name: Il chiamante ha digitato il 115
        to: [vigili-del-fuoco]
        copy: []
        note: Si trasferisce al PSAP 2 che corrisponde al numero digitato (§§ 2.3 e 3.3).
      - name: Il chiamante ha digitato il 118
        to: [emergenza-sanitaria]
        copy: []
        note: Si trasferisce al PSAP 2 che corrisponde al numero digitato (§§ 2.3 e 3.3).
      - name: Il numero digitato non è sulla scheda
        to: [forza-competente]
        copy: []
        note: È l'ultima scelta, con i normali criteri di smistamento fra le due Forze (§ 3.3).
  - name: Chiamate per altri enti e chiamate improprie
    events:
      - name: Richiesta espressa di un altro ente, o di sua esclusiva competenza
        to: [altro-ente]
        copy: []
        note: Inoltra la sola chiamata, compatibilmente con il carico di lavoro e la natura della richiesta. La scheda resta archiviata in locale. Al 114 i dati del chiamante si danno su richiesta (§ 3.6.3).
      - name: Richiesta di informazioni
        to: [nessuno]
        copy: []
        note: Puoi rispondere, se sai la risposta e il carico di lavoro lo permette. La scheda resta archiviata in locale (§ 3.6.4).
      - name: Scherzo o errore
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
  - Fra Polizia di Stato e Carabinieri si sceglie per prossimità. Dove entrambi hanno un PSAP 2 vale il PCCT o, se manca, la ripartizione al 50%. L'applicativo propone la Forza competente.
  - Se la tipologia è incerta, la scheda può partire con la sola macrocategoria.
  - Il disciplinare non fissa precedenze per gli eventi che riguardano più enti, come un incidente con feriti. L'operatore individua il PSAP 2 competente e invia la scheda per conoscenza agli altri da allertare.
