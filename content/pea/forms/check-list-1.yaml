title: Check-list n. 1
source: PEA, Check-list n. 1, Registrazione dati dalla Torre
intro: Registra i dati del volo man mano che arrivano. Le voci sono quelle del modulo del piano.
kind: single
fields:
  - { id: data, label: Data, type: date, section: Evento }
  - { id: ora, label: Ora, type: time }
  - { id: grid-map, label: Grid Map, hint: Le coordinate del luogo }
  - { id: stato, label: Stato, type: choice, options: [Allarme, Emergenza, Incidente] }
  - { id: causa, label: Causa dell'emergenza }
  - { id: tipo-aereo, label: Tipo di aereo, section: Volo }
  - { id: nominativo, label: Nominativo, hint: Il nominativo radio del volo }
  - { id: posizione, label: Posizione e/o stimato di atterraggio (landing) }
  - { id: pista, label: Pista in uso }
  - { id: persone-a-bordo, label: Persone a bordo, type: number, section: A bordo }
  - { id: carburante, label: Carburante (fuel on board), hint: Con l'unità di misura comunicata }
  - { id: merci-pericolose, label: Merci pericolose (danger goods) }
  - { id: prm, label: Presenza di PRM, hint: Passeggeri a ridotta mobilità }
