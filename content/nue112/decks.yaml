- id: numeri
  title: Numeri e Amministrazioni
  question: A quale Amministrazione il disciplinare associa il {key}?
  reverse: Quale numero il disciplinare associa a «{value}»?
  page: call-center-laico#due-livelli
  cards:
    - { key: "112", value: Arma dei Carabinieri }
    - { key: "113", value: Polizia di Stato }
    - { key: "115", value: Vigili del Fuoco }
    - { key: "118", value: Emergenza Sanitaria }
- id: macrocategorie
  title: Eventi e macrocategorie
  question: Nella lista eventi, sotto quale macrocategoria sta «{key}»?
  page: lista-eventi
  cards:
    - { key: In autostrada, value: Incidenti stradali }
    - { key: Viabilità extraurbana, value: Incidenti stradali }
    - { key: Viabilità urbana, value: Incidenti stradali }
    - { key: Armi/esplosivi, value: Rinvenimenti/segnalazioni }
    - { key: Cadavere, value: Rinvenimenti/segnalazioni }
    - { key: Persone sospette, value: Rinvenimenti/segnalazioni }
    - { key: Veicolo, value: Rinvenimenti/segnalazioni }
    - { key: Attentato, value: Situazioni di pericolo }
    - { key: Colpi d'arma da fuoco, value: Situazioni di pericolo }
    - { key: Persona smarrita/in difficoltà, value: Situazioni di pericolo }
    - { key: Violenza contro persone, value: Situazioni di pericolo }
    - { key: Allarmi telefonici, value: Reati/violazioni }
    - { key: Danneggiamenti, value: Reati/violazioni }
    - { key: Furti, value: Reati/violazioni }
    - { key: Liti, value: Reati/violazioni }
    - { key: Rapine, value: Reati/violazioni }
    - { key: Allagamenti, value: Soccorso tecnico urgente }
    - { key: Crolli, value: Soccorso tecnico urgente }
    - { key: Fughe di gas, value: Soccorso tecnico urgente }
    - { key: Incendio, value: Soccorso tecnico urgente }
    - { key: Incidente industriale, value: Soccorso tecnico urgente }
    - { key: Incidente trasporto, value: Soccorso tecnico urgente }
    - { key: Soccorso a persona, value: Soccorso tecnico urgente }
    - { key: Animali, value: Soccorso sanitario }
    - { key: Caduta, value: Soccorso sanitario }
    - { key: Ferita, value: Soccorso sanitario }
    - { key: Malore, value: Soccorso sanitario }
    - { key: Percosse, value: Soccorso sanitario }
    - { key: Respiratorio, value: Soccorso sanitario }
    - { key: Trauma/infortunio, value: Soccorso sanitario }
- id: modalita
  title: Dal guasto alla modalità operativa
  question: In quale modalità si trova il Call Center Laico se {key}?
  page: anomalie#le-quattro-modalità-operative
  cards:
    - { key: non c'è alcun guasto, value: Normale operatività }
    - { key: si guasta una postazione e ce n'è un'altra libera, value: Operatività attenuata }
    - { key: si guasta il sistema di registrazione vocale, value: Operatività degradata }
    - { key: le postazioni guaste sono troppe per cambiare posto, value: Operatività degradata }
    - { key: si guasta il CTI, value: Non operatività }
    - { key: si guastano entrambi i server ridondati, value: Non operatività }
    - { key: un incendio rende inagibile la sala, value: Non operatività }
- id: smistamento
  title: Chi riceve la chiamata
  question: A chi va la chiamata per {key}?
  page: chi-riceve#le-regole-in-breve
  cards:
    - { key: un incidente in autostrada, value: Alla sola Polizia di Stato }
    - { key: una rapina, value: "Alla Forza di polizia competente, con l'altra in copia" }
    - { key: una fuga di gas, value: Ai Vigili del Fuoco }
    - { key: un malore, value: All'Emergenza Sanitaria }
    - { key: "un incidente in città con soli danni alle cose, dove ci sono intese locali", value: Alla Polizia Municipale }
    - { key: uno scherzo, value: A nessuno }
