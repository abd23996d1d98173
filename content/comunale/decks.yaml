- id: compiti
  title: Chi lo fa, e a quali livelli
  question: A chi spetta «{key}», e a quali livelli?
  page: livelli
  cards:
    - { key: decidere il cessato allarme, value: "Al ROC, ai livelli 2 e 3" }
    - { key: valutare se attivare le Funzioni di supporto operativo, value: "Al ROC, solo al livello 3" }
    - { key: attivare il PCA, value: "Al ROE, a tutti i livelli" }
    - { key: predisporre lo stato d'allerta nell'area, value: "Al ROE, solo al livello 2" }
    - { key: redigere il rapporto operativo, value: "Al ROE, ai livelli 2 e 3" }
    - { key: coordinare l'evacuazione, value: "Al ROE, solo al livello 3" }
    - { key: compilare le schede operative, value: "Al Re.C., a tutti i livelli" }
    - { key: preparare il modulo per informare la popolazione, value: "Al Re.C., ai livelli 2 e 3" }
    - { key: tenere costantemente informata l'UCL, value: "Al Re.C., solo al livello 3" }
