title: Schema operativo comunale
short: Comune
summary: Che cosa fanno ROC, ROE e Re.C. ai tre livelli di un'emergenza comunale.
version: Schema indicativo, senza data né numero di edizione
document: Schema operativo comunale per l'attivazione delle procedure in emergenza (R.O.C., R.O.E., Re.C.)
order: 2
roles:
  - id: roc
    name: Responsabile Operativo Comunale
    short: ROC
    summary: È il coordinatore generale e, dal livello 2, comanda i soccorsi.
  - id: roe
    name: Responsabile Operativo Esterno
    short: ROE
    summary: Fa da rappresentante e coordinatore nell'area dell'evento, in costante rapporto con il ROC.
  - id: rec
    name: Responsabile Collegamenti
    short: Re.C.
    summary: Dal COC coordina le comunicazioni e l'invio di documenti e atti formali.
phases:
  - id: livello-1
    name: Livello 1
    summary: Attenzione, per un evento localizzato che strutture e mezzi locali bastano a controllare.
    tone: notice
  - id: livello-2
    name: Livello 2
    summary: Attenzione con risorse in preallarme, per un evento circoscritto che esige un intervento speciale.
    tone: warning
  - id: livello-3
    name: Livello 3
    summary: Massima emergenza, per un evento grande e grave che esige un intervento speciale.
    tone: danger
