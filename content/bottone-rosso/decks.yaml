- id: contingenti
  title: Contingente di ogni livello
  question: Quale contingente prevede la tabella per il {key}?
  page: alluvione
  cards:
    - { key: livello I, value: Nessun contingente prefissato }
    - { key: livello II, value: 321 unità }
    - { key: livello III, value: 621 unità }
    - { key: livello IV, value: 755 unità }
- id: livelli
  title: Dallo scenario al livello
  question: Quale livello corrisponde a {key}?
  page: alluvione#i-quattro-livelli
  cards:
    - { key: un'allerta meteo severa senza vittime da soccorrere, value: Livello I }
    - { key: un'alluvione con 120.000 persone coinvolte che supera le risorse regionali, value: Livello II }
    - { key: un'alluvione con 250.000 persone coinvolte che supera le risorse regionali, value: Livello III }
    - { key: un'alluvione con 500.000 persone coinvolte che supera le risorse regionali, value: Livello IV }
- id: sigle-moduli
  title: Sigle dei moduli
  question: Qual è la sigla del modulo «{key}»?
  reverse: Quale modulo ha la sigla {value}?
  page: moduli-mobilitati
  cards:
    - { key: "Valutazione dello scenario - Assessment", value: MC.ASS }
    - { key: "Coordinamento Soccorso aereo", value: MC.UCSA }
    - { key: "Coordinamento Topografia Applicata al Soccorso", value: MC.TAS }
    - { key: "Topografia Applicata al Soccorso", value: MS.TAS }
    - { key: "Microcalamità, eventi climatici avversi", value: MO.EC }
    - { key: "Contrasto rischio acquatico - Base", value: MO.CRAB }
    - { key: "Contrasto rischio acquatico - Medium", value: MO.CRAM }
    - { key: "Ricerca e salvataggio in ambiente subacqueo Base", value: MO.SMZT }
    - { key: "Media capacità di pompaggio", value: MO.MCP }
    - { key: "Alta capacità di pompaggio - pronta mobilitazione", value: MO.ACP }
    - { key: "Soccorso su corda", value: MO.SAF }
    - { key: "Cinofili", value: MO.CIN }
    - { key: "Aerei pilotaggio remoto", value: MO.APR }
    - { key: "Elisoccorso", value: MO.AER }
    - { key: "Aerei ala fissa", value: MO.ALAF }
    - { key: "Movimento terra leggero", value: MA.MTL }
    - { key: "Movimento terra medio", value: MA.MTM }
