// Italian synonyms that belong to no plan. Model-written.
// The words of a line stand for each other. Those before ">" stand for those after it, and not the reverse.
// One form of a word is enough, unless its root changes.

const PEOPLE = `
giornalisti, stampa, mass media, media, cronisti, reporter
televisione, tv, fotografi, troupe, giornali, intervista, conferenza stampa, comunicato, portavoce > stampa, mass media, giornalisti
vigili urbani, polizia municipale, polizia locale, municipale
vigili > polizia municipale
pompieri, vigili del fuoco, vvf
sbirri, poliziotti, volante, pattuglia, questura > polizia
forze dell'ordine, forze di polizia
parenti, familiari, famiglie, famigliari, congiunti
genitori, moglie, marito, figli, madre, padre > familiari, parenti
morti, deceduti, salme, cadaveri, corpi, decesso, morte, defunti, muore
morti, deceduti > vittime
illesi, incolumi, superstiti, sopravvissuti, indenni
cittadini, popolazione, abitanti, residenti, gente, cittadinanza
sfollati, evacuati, sgomberati
abitanti, popolazione > persone
uomini, unita, personale, persone, effettivi
addetti, dipendenti, lavoratori, operai, staff > personale, operatori
organico, contingente > personale, operatori, unita
piloti, hostess, steward, assistenti di volo > equipaggio
passeggeri, occupanti, persone a bordo, viaggiatori, imbarcati
medico, dottore, infermiere, sanitario
bambino, bimbo, ragazzo, minorenne, neonato > pediatrico
nonno, vecchio, anziano
demenza, alzheimer
sordo, sordomuto, non udente, ipoudente, audioleso
disabile, handicap, invalido, disabilita
straniero, estero, turista
inglese, francese, tedesco, arabo, cinese, spagnolo, russo, rumeno > lingua straniera, straniero
interprete, traduttore, traduzione, mediatore, multilingue
chiamante, utente, richiedente
giudice, magistrato, procura, pubblico ministero, pm, magistratura, autorita giudiziaria
prefetto, prefettura
capitaneria, guardia costiera
primo cittadino > sindaco
volontari, volontariato
capo, responsabile, comandante, direttore, coordinatore
capoturno, capo turno
squadra, team, gruppo, equipe
testimone, testimonianza
collega > omologo, operatore
fratello, sorella, mamma, papa, nipote, cari > familiari, parenti
paziente, infortunato, traumatizzato > ferito
maresciallo, appuntato > carabinieri
centralinista, centralino > operatore, sala operativa
curiosi, estranei, non autorizzati
avvocato, legale
consolato, ambasciata, farnesina`;

const THINGS = `
aereo, aeromobile, velivolo, aeroplano
aeroporto, scalo, aeroportuale, aerostazione, terminal
elicottero, elisoccorso, eliambulanza, elisuperficie, eliporto
rottami, relitto, resti, carcassa
mezzi, veicoli, automezzi
camion, pullman, autobus, autopompa, autobotte, furgone > automezzi, mezzi
auto, macchina, automobile, vettura, veicolo
moto, motorino, scooter > veicolo
cancello, varco, ingresso, accesso, entrata
viabilita, traffico, circolazione, strade
cellulare, telefonino, smartphone, telefono, utenza
telefonata, chiamata
numero di telefono, recapito, telefono, rubrica
mail, email, posta elettronica, pec, casella di posta
computer, pc, terminale
software, programma, applicativo, applicazione, app
schermo, monitor, display
internet, rete, connessione, on line, online
offline, senza rete, senza internet, senza connessione, senza campo
password, credenziali, login, nome utente
mappa, carta, cartina, cartografia, planimetria, piantina
modulo, scheda, foglio, modello, modulistica, form
checklist, check list, lista di controllo
elenco, lista
rapporto, relazione, report, resoconto, verbale
foto, fotografia, riprese, video, filmato, immagini, filmare
legge, norma, normativa, decreto, regolamento, riferimenti normativi
frequenza, canale
ricetrasmittente, walkie talkie, radiolina > radio
nominativo, call sign, callsign, nome in codice, sigla radio, nome radio
cibo, pasti, mangiare, viveri, vitto, vettovagliamento, pranzo, cena, panini, generi di conforto, bere
vestiti, abbigliamento, indumenti, abiti, indossa
bagagli, valigie, effetti personali, oggetti personali
soldi, denaro, pagamento, risarcimento, rimborso, indennizzo, anticipi
carburante, benzina, cherosene, fuel
attrezzatura, dotazione, materiale, equipaggiamento, strumenti, apparati
barella, lettiga, brandina
dae > defibrillatore
farmaci, medicine, materiale sanitario, materiale medico > scorta sanitaria
altezza, statura, corporatura, capelli, segni particolari, tatuaggi > descrizione fisica
jet, caccia, eurofighter > aereo militare, aeromobile militare
sott'acqua > alluvione, allagamenti
cani, cinofili
ospedale, ospedaliero, nosocomio, pronto soccorso
ustionati, ustioni, bruciati
sala, stanza, locale
casa, abitazione, domicilio, appartamento
caserma, sede
hotel, albergo, alloggio, dormire > ricovero
luogo, posto, scena, sito
zona, area, settore
triangolare, tracciare, agganciare > localizzazione
posizione, localizzazione, geolocalizzazione, ubicazione, coordinate
traccia, tracciato, track
mare, acqua, ammaraggio
bosco, foresta, boscato
grotta, caverna, ipogeo
burrone, dirupo, forra, scarpata
fiume, torrente, fluviale, corso d'acqua
luce, luminoso, faro, lampada
gesti, segnali manuali, braccia
visore termico, infrarossi, termocamera, camera termica
privacy, dati personali, riservatezza, gdpr
segreto, riservato, riservatezza
volantino, depliant, brochure, opuscolo
cartellino, braccialetto, etichetta > codice, triage
laccio emostatico, tourniquet > lacci femorali
flebo > deflussori, soluzione fisiologica
pressione > sfigmomanometro
pulsossimetro, saturimetro
respiratore, ventilatore
gonfiabile, pneumatico
targa, targato
recinto, recinzione, perimetro, confine
taxiway, via di rullaggio, raccordo
runway, pista
merci pericolose, materiali pericolosi, sostanze pericolose, dangerous goods, carico pericoloso
zaino, giacca, scarpa, borsa, cappello > oggetto personale, indumento
telecamera, videosorveglianza, videocamera
simbolo, icona
layer, strato > livello
directory, cartella
roster, turnario, elenco dei turni > servizio del giorno
excel, foglio di calcolo, xls
fuso > zona utm
datum, sistema di riferimento, proiezione
altitudine, quota, altimetrico, curve di livello, dislivello
cuffia, auricolare
scrivania, postazione
carta, cartaceo
articolo, art
regolamento, reg
decreto legislativo, dlgs
pena, sanzione, carcere, galera, prigione, reclusione
reato, crimine, delitto
indicatore, parametro, kpi, statistica
citta, urbano, centro abitato
paese, frazione, quartiere > comune
quiz, test, domande, ripasso, autovalutazione`;

const EVENTS = `
incendio, fuoco, fiamme, rogo, brucia
fumo > incendio
alluvione, inondazione, esondazione, allagamento, piena
terremoto, sisma
calamita, catastrofe, disastro
maltempo, meteo, pioggia, temporale, previsioni del tempo, neve, nebbia
cade, caduto, cadere, cadono, cadesse, precipita
aereo caduto, aereo cade, aereo precipitato, aereo schiantato > incidente
schianto, crash, precipita, sinistro, impatto > incidente, cade
tamponamento, scontro, incidente d'auto, investito > incidente stradale
senza feriti, nessun ferito, danni alle cose, solo danni
ladro, rubato, scippo, borseggio, furto
rissa, litigio, lite, litigare
botte, picchiato, aggressione, aggredito, pestaggio, stupro, maltrattamenti, minacce, accoltellato, omicidio > percosse, violenza
spari, sparatoria, pistola, fucile > colpi d'arma da fuoco, armi
bomba, ordigno, esplosivo
terrorismo > attentato
vandali, vandalismo > danneggiamenti
odore di gas, puzza di gas, perdita di gas > fuga di gas
infarto, svenuto, sviene, svenimento, ictus, sta male, sente male, malato, arresto cardiaco > malore, urgenza medica
morso, puntura, vipera > animali, ferita
sangue, emorragia, taglio, frattura > ferita, trauma
febbre, dolore, overdose, avvelenato, intossicato, convulsioni, incosciente, parto > malore
ascensore, intrappolato, incastrato > soccorso a persona
sconosciuto, losco > sospetto
rapito, sequestro, rapimento
scoppio, esplosione, esplodere
crollo, cedimento, crollato, macerie
calore, caldo, insolazione
freddo, ipotermia, gelo
allagato, cantina > allagamenti
non respira, soffoca > respiratorio
malattia, patologia, salute
guasto, avaria, rotto, non funziona, fuori uso, malfunzionamento, anomalia, fault, rompe, in tilt, fuori servizio, down
blackout, senza corrente > guasto, indisponibile
scherzo, gioco, burla, chiamata falsa, falso allarme, bufala
errore, sbaglio, sbagliato
muta, silenziosa, nessuno parla, non parla, silenzio
esercitazione, simulazione, addestramento, esercitarsi, allenarsi, allenarmi, allenamento
formazione, corso, addestramento, formare
debriefing, riunione finale, riunione dopo, lezioni apprese, revisione critica, riesame
indagine, inchiesta, investigatori
pericolo, rischio
rinforzi, risorse aggiuntive, aiuti`;

const ACTIONS = `
avvisare, avvertire, allertare, informare, comunicare, notificare, contattare, avviso
chiamare, telefonare, contattare
diramare, diffondere, divulgare
comandare, dirigere, coordinare, guidare, direzione
decidere, decisione, stabilire, disporre, dispone
mandare, inviare, invio, spedire, trasmettere, trasmissione
passare, inoltrare, trasferire, smistare, girare, instradare
partire, partenza, mobilitare, inviare
portare, trasportare, trasferire
spostare, muovere, rimuovere, rimozione, togliere, portare via
scrivere, annotare, registrare, compilare, segnare, trascrivere, redigere, riempire, scritto
iniziare, cominciare, avviare, attivare, scattare, inizio
aprire, apre, aperto, apertura, apro
aprire, apre > attivare
finire, fine, terminare, concludere, conclusione, cessare, cessato, chiudere, chiusura, finale, finito, chiuso
fermare, bloccare, sospendere, sospensione, interrompere, interruzione, smettere, stop, sospeso
riaprire, riapertura, ripresa, riprendere, ripartire, ricominciare
tornare, rientrare, ritorno, rientro
aspettare, attendere, attesa
restare, rimanere, stare
andare, vai, recarsi, raggiungere
andarsene, andare via, lasciare, smontare
controllare, verificare, provare, testare, test, collaudo, check
cercare, ricerca, perlustrare
trovare, ritrovare, rintracciare, localizzare, individuare, rinvenire
scegliere, scelta, scelgo, selezionare
chiedere, richiedere, richiesta, domandare, domanda
rispondere, risposta
aiutare, assistere, assistenza, supporto, sostegno, aiuto
accogliere, accoglienza, ospitare, accomodare
spegnere, spegnimento, estinguere, spengono
evacuare, sgomberare, sfollare
recintare, transennare, delimitare, interdire, isolare, cordone
sorvegliare, presidiare, piantonare, vigilare, custodire
accompagnare, scortare
radunare, raccolta, ritrovo, riunire
schierare, posizionare, collocare, piazzare, sistemare, parcheggiare
allestire, montare, installare, predisporre, preparare
impostare, configurare, settare
salvare, archiviare, backup, salvataggio
scaricare, esportare, download
correggere, correzione, modificare, rettificare, cambiare
cancellare, eliminare, annullare
sostituire, sostituzione, cambio, avvicendamento, subentrare
dividere, suddividere, ripartire, suddivisione
assegnare, affidare, attribuire
autorizzare, permesso, consenso, via libera
vietato, divieto, proibito
obbligo, obbligatorio, vincolante
requisire, requisizione, precettare
riparare, aggiustare, risolvere, manutenzione
firmare, sottoscrivere, approvare
accedere, accesso, entrare
rivelare, raccontare, divulgare
nominare, designare, nomina
rinominare, denominare, nome, nominare
riconoscere, riconoscimento, identificare
partecipare, partecipanti, componenti, membri, composizione, composto
cade la linea, riattacca, cade la chiamata, linea caduta, mette giu, linea cade, chiamata interrotta
atterrare, atterraggio
sciogliere, sciolta
ripetere, rifare, ripetizione, di nuovo
contare, conteggio, totale, quantita
calcolare, calcolo, calcolatore
leggere, lettura
ascoltare, ascolto, sentire
confermare, conferma, ricevuta
uscire, uscita, esce
arrivare, giungere, giunto
spuntare, spunta, barrare
stampare, stampa
convocare, riunire, convocazione
dichiarare, annunciare, proclamare
valutare, giudicare, stimare
gestire, gestione
pagare, versare, pagamento
pubblicare, condividere, condivisione
proteggere, protezione, tutelare, preservare, conservare
declassare, abbassare, ridurre
intervenire, intervento, interviene
soccorrere, soccorso, soccorritori`;

const QUALITIES = `
notte, notturno, buio, sera
giornaliero, quotidiano
giornaliero, quotidiano > giorno
lampeggiante, intermittente, lampeggia
grave, critico, serio
lieve, leggero, non grave
minimo, almeno
massimo, max
gratis, gratuito
numero verde, numero gratuito
fuori, esterno, oltre
dentro, interno
vicino, limitrofo, vicinanze, confinante, contiguo
provvisorio, temporaneo
contemporaneamente, insieme, simultaneo
definitivo, permanente
full scale, scala totale
prova generale, prova di emergenza > esercitazione
improvviso, a sorpresa, senza preavviso
anonimo, nascosto, privato
occupato, saturo, intasato, pieno
libero, disponibile
arancione, arancio
lontano, distante, distanza
annuale, anno, 12 mesi
semestrale, 6 mesi
scadenza, termine, entro
durata, dura
veloce, rapido, subito, immediato
differenza, distinzione, distingue, diverso, confronto, vs
tipo, tipologia, categoria
fase, stato, livello
percentuale, quota, meta, percento
km, chilometri
peso, kg, chili
dimensioni, misure, grandezza
tempo, minuti, ore
livello 1, livello I, primo livello, livello uno
livello 2, livello II, secondo livello, livello due
livello 3, livello III, terzo livello, livello tre
livello 4, livello IV, quarto livello, livello quattro
2, due
3, tre
4, quattro
5, cinque
6, sei
9, nove
10, dieci
50, cinquanta`;

export const SYNONYMS: { asked: string[]; written: string[] }[] = [PEOPLE, THINGS, EVENTS, ACTIONS, QUALITIES]
  .flatMap((lines) => lines.trim().split('\n'))
  .map((line) => {
    const [written = [], asked = []] = line
      .split(' > ')
      .reverse()
      .map((side) => side.split(', '));
    // A one-way line's targets do not stand for each other.
    return { asked: asked.length > 0 ? asked : written, written };
  });
