title: Scheda contatto
source: Disciplinare NUE 112 Lombardia, §§ 2.2, 3.2-3.7 e 5.2.3, allegato E
intro: Il disciplinare descrive la scheda ma non ne riporta il modello, né quello del modulo cartaceo. Questo non è un modulo ufficiale. Raccoglie i dati che il testo nomina, con in più data e ora; stampato in bianco serve per l'operatività degradata.
kind: list
tool: call-router
roles: [operatore, capo-turno]
fields:
  - { id: data, label: Data, type: date, auto: true, section: Contatto }
  - { id: ora, label: Ora della chiamata, type: time, auto: true, required: true }
  - { id: canale, label: Canale, type: choice, options: [Fonia, Canale alternativo, Alert automatico] }
  - { id: numero-digitato, label: Numero digitato, type: choice, options: ["112", "113", "115", "118", Non disponibile] }
  - { id: lingua, label: Lingua straniera, hint: Solo se la chiamata non è in italiano. }
  - { id: numero-chiamante, label: Numero del chiamante, section: Chiamante, personal: true }
  - { id: intestatario, label: Intestatario dell'utenza, personal: true }
  - { id: localizzazione, label: Localizzazione dal Concentratore Interforze, personal: true }
  - { id: luogo-dichiarato, label: Luogo dichiarato dal chiamante, personal: true }
  - id: macrocategoria
    label: Macrocategoria
    section: Evento
    type: choice
    options:
      - Incidenti stradali
      - Rinvenimenti/segnalazioni
      - Situazioni di pericolo
      - Reati/violazioni
      - Soccorso tecnico urgente
      - Soccorso sanitario
  - id: evento
    label: Tipologia di evento
    type: choice
    personal: true
    hint: Se è incerta, basta la macrocategoria. Può descrivere la salute di una persona.
    options:
      - In autostrada
      - Viabilità extraurbana
      - Viabilità urbana
      - Armi/esplosivi
      - Cadavere
      - Persone sospette
      - Veicolo
      - Attentato
      - Colpi d'arma da fuoco
      - Persona smarrita/in difficoltà
      - Violenza contro persone
      - Allarmi telefonici
      - Danneggiamenti
      - Furti
      - Liti
      - Rapine
      - Allagamenti
      - Crolli
      - Fughe di gas
      - Incendio
      - Incidente industriale
      - Incidente trasporto
      - Soccorso a persona
      - Altri servizi di soccorso tecnico urgente
      - Animali
      - Caduta
      - Ferita
      - Malore
      - Percosse
      - Respiratorio
      - Trauma/infortunio
      - Non noto/non identificato
  - { id: impropria, label: Chiamata impropria, type: choice, options: [Richiesta di informazioni, Scherzo, Errore] }
  - { id: particolare, label: Altra chiamata, type: choice, options: [Non accertabile o muta, Per un altro ente] }
  - { id: soli-danni, label: "Soli danni alle cose, con intesa locale", type: yes-no }
  - { id: allarme, label: Informazioni dell'alert automatico, type: long-text, personal: true }
  - { id: prima-scheda, label: Prima scheda dello stesso evento, hint: Per un alert che si ripete. }
  - id: forza-di-polizia
    label: Forza di polizia competente sul luogo
    section: Smistamento
    type: choice
    options: [Polizia di Stato, Arma dei Carabinieri]
  - { id: criterio, label: Criterio di scelta della Forza, type: choice, options: [Prossimità, PCCT, Ripartizione al 50%] }
  - id: destinatario
    label: Destinatario
    type: choice
    options: [Polizia di Stato, Arma dei Carabinieri, Vigili del Fuoco, Emergenza Sanitaria, Polizia Municipale, Altro ente, Nessuno]
  - { id: sede, label: Sede del PSAP 2 }
  - { id: per-conoscenza, label: PSAP 2 informati per conoscenza }
  - { id: priorita, label: Attributo di priorità, type: yes-no }
  - { id: chiusura, label: Chiusura, type: choice, options: [Invio, Definizione, Inoltro ad altri] }
  - id: deroga
    label: Smistamento diverso dalle regole
    type: yes-no
    hint: Solo se le circostanze lo richiedono (§ 3.1). Il motivo resta sulla scheda.
  - { id: previsto, label: Smistamento previsto dalle regole }
  - { id: motivo, label: Motivo dello smistamento diverso, personal: true }
  - { id: durata, label: Tempo di trattazione, type: number, unit: secondi }
tally: [macrocategoria, destinatario, chiusura]
