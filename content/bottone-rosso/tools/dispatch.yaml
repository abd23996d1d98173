source: Nota DCEMER «Bottone Rosso», testo della nota e allegato 1, modello di mobilitazione
share: 50
hours: 6
regions:
  - { name: Abruzzo, aliases: [Abruzzi] }
  - { name: Basilicata, aliases: [Lucania] }
  - { name: Calabria }
  - { name: Campania }
  - { name: Emilia-Romagna, aliases: [Emilia, Emilia R., E. Romagna, Emilia e Romagna, ER] }
  - { name: Friuli-Venezia Giulia, aliases: [Friuli, Friuli V.G., Friuli V. Giulia, FVG] }
  - { name: Lazio }
  - { name: Liguria }
  - { name: Lombardia }
  - { name: Marche }
  - { name: Molise }
  - { name: Piemonte }
  - { name: Puglia, aliases: [Puglie] }
  - { name: Sardegna }
  - { name: Sicilia, aliases: [Siciliana] }
  - { name: Toscana }
  - { name: Trentino-Alto Adige, aliases: [Trentino, Trentino A.A., Trentino-Alto Adige/Südtirol, TAA] }
  - { name: Umbria }
  - { name: Valle d'Aosta, aliases: [Val d'Aosta, Valle Aosta, Valle d'Aosta/Vallée d'Aoste, VdA] }
  - { name: Veneto, aliases: [Veneto e Trentino-Alto Adige, Veneto e TAA] }
# For the made-up roster only. The document gives no travel times: these are invented.
example:
  - struck: Piemonte
    minutes:
      { Piemonte: 20, Liguria: 80, Lombardia: 90, Emilia-Romagna: 160, Toscana: 220, Veneto: 230,
        Friuli-Venezia Giulia: 310, Marche: 320, Umbria: 370, Lazio: 420, Abruzzo: 450, Campania: 540, Puglia: 620 }
  - struck: Campania
    minutes:
      { Piemonte: 540, Liguria: 480, Lombardia: 500, Emilia-Romagna: 380, Toscana: 290, Veneto: 460,
        Friuli-Venezia Giulia: 540, Marche: 280, Umbria: 230, Lazio: 130, Abruzzo: 170, Campania: 20, Puglia: 160 }
