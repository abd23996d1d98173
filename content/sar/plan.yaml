title: Ricerca di persona dispersa
short: Ricerca persona
summary: Come i Vigili del Fuoco organizzano la ricerca di un disperso, dalla richiesta di soccorso alla revisione critica.
version: Linee guida versione 2.0 del 09.07.2021
document: Linee guida del CNVVF per la ricerca di persona dispersa, con la Procedura Operativa per il personale TAS
order: 3
channels: [Radio, Telefono, Di persona]
roles:
  - id: sala-operativa
    name: Sala Operativa provinciale
    short: Sala Operativa
    summary: Riceve la richiesta, compila il Modulo SAR, invia le risorse e tiene i collegamenti con il PCA e con gli enti.
  - id: capo-turno
    name: Funzionario di servizio e capo turno provinciale
    short: Funzionario e capo turno
    summary: Assicurano attivazione e coordinamento dell'intervento e ne informano i livelli superiori e la Prefettura.
  - id: dts
    name: Direttore tecnico dei soccorsi
    short: DTS
    summary: Dirige la ricerca dal PCA, assegna le zone alle squadre e giudica l'efficacia delle battute.
  - id: tas2
    name: Operatore TAS2
    short: TAS2
    summary: Analizza lo scenario sulla cartografia, prepara le zone, controlla le tracce GPS e archivia i dati.
  - id: operatore-pca
    name: Operatore di Sala Operativa al PCA
    short: Operatore al PCA
    summary: Aiuta il DTS con le comunicazioni, la registrazione del personale e il diario di sala.
  - id: ros
    name: Responsabile della squadra di ricerca (ROS)
    short: ROS
    summary: Guida la squadra nella zona assegnata, resta in contatto via radio o telefono e ne cura la sicurezza.
  - id: operazioni
    name: Funzione operazioni
    short: Operazioni
    summary: Organizza e coordina le squadre e le segue via radio.
  - id: pianificazione
    name: Funzione pianificazione
    short: Pianificazione
    summary: Prepara il piano di azione, definisce area, zone e squadre e rendiconta la ricerca su cartografia.
  - id: logistica
    name: Funzione logistica
    short: Logistica
    summary: Tiene in efficienza sistemi e mezzi e provvede a materiali, trasporti e vettovagliamento.
  - id: amministrazione
    name: Funzione amministrazione
    short: Amministrazione
    summary: Registra le squadre, gestisce la modulistica e redige il verbale giornaliero delle risorse.
  - id: comando
    name: Comando provinciale
    short: Comando
    summary: Cura l'addestramento, concorda tramite il Comandante la sospensione definitiva e redige la relazione finale.
phases:
  - id: preparazione
    name: Preparazione
    summary: Prima di ogni intervento si tengono pronti la mappa di base, le attrezzature, il Modulo SAR e il personale.
  - id: richiesta
    name: Richiesta
    summary: La Sala Operativa raccoglie le informazioni e attiva i soccorsi, considerando la persona in potenziale pericolo di vita.
    tone: warning
  - id: ricerca
    name: Ricerca
    summary: Dal PCA si divide l'area in zone, si inviano le squadre e si verifica ogni battuta.
    tone: danger
  - id: cambio-turno
    name: Cambio turno
    summary: Chi smonta passa le consegne al proprio omologo, senza interrompere le operazioni.
    tone: notice
  - id: sospensione
    name: Sospensione temporanea
    summary: Le ricerche si fermano, in genere per sicurezza o per le indagini, ma i Vigili del Fuoco restano sul posto.
    tone: notice
  - id: chiusura
    name: Chiusura e revisione
    summary: Dopo la sospensione definitiva le squadre rientrano, si redigono gli atti e si riesamina l'intervento.
