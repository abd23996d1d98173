title: Bottone Rosso, mobilitazione immediata per calamità
short: Bottone Rosso
summary: Quanti moduli mobilitano i Vigili del Fuoco per un'alluvione, e come si scelgono le squadre che partono.
version: Nota senza data nel testo, successiva al 27 settembre 2021
document: Nota della Direzione Centrale per l'Emergenza dei Vigili del Fuoco «Dispositivo di mobilitazione immediata per calamità - Applicazione denominata Bottone Rosso», con l'allegato sull'alluvione
order: 5
roles:
  - id: con
    name: Centro Operativo Nazionale
    short: CON
    summary: In allerta assicura il flusso informativo; in alluvione riceve dalla Direzione colpita la conferma del dispiegamento.
  - id: direzione-regionale
    name: Direzione regionale colpita
    short: Direzione regionale
    summary: Mobilita in autonomia le risorse del proprio territorio, tramite i Comandi, e lo comunica al CON.
phases:
  - id: livello-1
    name: Livello I
    summary: Allerta per alto rischio di alluvione, senza vittime da soccorrere e senza un contingente prefissato.
    tone: notice
  - id: livello-2
    name: Livello II
    summary: Alluvione che coinvolge fino a 200.000 persone, con un contingente di 321 unità.
    tone: warning
  - id: livello-3
    name: Livello III
    summary: Alluvione che coinvolge più di 200.000 persone e fino a 400.000, con un contingente di 621 unità.
    tone: danger
  - id: livello-4
    name: Livello IV
    summary: Alluvione che coinvolge oltre 400.000 persone, con un contingente di 755 unità.
    tone: danger
