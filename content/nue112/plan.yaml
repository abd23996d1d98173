title: Call Center Laici NUE 112 della Lombardia
short: NUE 112
summary: Come si riceve, si classifica e si smista una chiamata di emergenza, anche quando i sistemi si guastano.
version: 28 marzo 2011, con le varianti del 2 maggio e del 27 giugno 2012
document: Disciplinare tecnico/operativo dei tre Call Center Laici NUE 112 della Regione Lombardia
order: 4
channels: [Telefono, Applicativo NUE 112, Linea dedicata con il PSAP 2, Telefono di backup]
roles:
  - id: operatore
    name: Operatore del Call Center Laico
    short: Operatore
    summary: Risponde, individua l'emergenza e passa chiamata e scheda contatto al PSAP 2 competente.
  - id: capo-turno
    name: Capo turno
    summary: È il responsabile del Call Center Laico e decide su linea dedicata, rinforzi e aiuto dagli altri PSAP 1.
  - id: amministratore
    name: Amministratore di sistema
    short: Amministratore
    summary: Avvia le procedure per risolvere i guasti.
phases:
  - id: chiamata
    name: Chiamata in normale operatività
    summary: Il servizio funziona e la chiamata segue la procedura di call taking, dalla risposta allo smistamento.
  - id: chiamate-particolari
    name: Chiamate particolari
    summary: Alert automatici, chiamate per altri enti e chiamate improprie seguono regole proprie.
  - id: attenuata
    name: Operatività attenuata
    summary: Un guasto temporaneo non compromette il servizio agli utenti e ai PSAP 2.
    tone: notice
  - id: degradata
    name: Operatività degradata
    summary: Si smista senza supporto informatico, con il telefono di backup e il modulo cartaceo.
    tone: warning
  - id: non-operativita
    name: Non operatività
    summary: Un'avaria gravissima ferma del tutto uno o più Call Center Laici e le chiamate vanno altrove.
    tone: danger
  - id: trabocco
    name: Trabocco
    summary: Le chiamate sono troppe per un PSAP 1, che chiede operatori remoti agli altri.
    tone: warning
