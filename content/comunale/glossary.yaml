- term: ASL
  meaning: Azienda Sanitaria Locale. È uno dei cinque enti con cui il ROC comunica al livello 3.
  aliases: [A.S.L.]
  synonyms: [azienda sanitaria]
- term: COC
  meaning: Centro operativo comunale. Vi lavora il Re.C. e, dal livello 2, il ROC lo attiva o lo raggiunge.
  aliases: [C.O.C.]
  synonyms: [sala operativa comunale]
  everyday: [sala crisi, centro operativo, municipio]
- term: PCA
  meaning: Posto di Comando Avanzato. Lo attiva il ROE, a ogni livello.
  aliases: [P.C.A.]
  synonyms: [posto di comando]
  everyday: [campo base, comando sul posto]
- term: Re.C.
  meaning: Responsabile Collegamenti. Coordina le comunicazioni e la trasmissione di documenti e atti formali.
  aliases: [RE.C., REC]
  synonyms: [addetto alle comunicazioni]
  everyday: [addetto radio, addetto ai collegamenti, responsabile comunicazioni]
- term: ROC
  meaning: Responsabile Operativo Comunale. È il coordinatore generale.
  aliases: [R.O.C.]
  synonyms: [coordinatore generale]
  everyday: [responsabile comunale, coordinatore comunale]
- term: ROE
  meaning: Responsabile Operativo Esterno. Fa da rappresentante e coordinatore nell'area dell'evento.
  aliases: [R.O.E.]
  synonyms: [coordinatore sul posto]
  everyday: [responsabile sul posto, responsabile esterno, responsabile sul campo]
- term: UCL
  meaning: Unità di Crisi. Il ROC valuta se convocarla ai livelli 2 e 3.
  aliases: [U.C.L.]
  synonyms: [unità di crisi locale]
  everyday: [comitato di crisi]
