title: Scheda assistenza equipaggio
source: PEA, allegato R, Scheda assistenza equipaggio
intro: Registra ogni membro dell'equipaggio su una riga, così il numero delle righe dà il totale.
kind: list
roles: [airgest, enac, coe, vettore, epe]
fields:
  - { id: numero, label: N°, type: number, required: true }
  - { id: nome, label: Nome e cognome, personal: true, required: true }
  # On a given flight, a role such as "comandante" identifies one person.
  - { id: ruolo, label: Ruolo o qualifica a bordo, personal: true }
  - { id: note, label: Note sull'assistenza, type: long-text, personal: true }
key: numero
