title: Registro di soccorritori, squadre e missioni
source: Procedura TAS, § 1.3.2, lettere c e d (Gestionale); Linee guida, Tattica operativa, punti 8-16
intro: >-
  Non è il Gestionale ufficiale, che la procedura TAS descrive ma non allega. Questo registro è
  ricostruito dai fogli e dalle regole citati nel testo.
tool: search-register
kind: list
fields: []
