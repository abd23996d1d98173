import { LIMITS } from '../base/limits.ts';

const MB = 1024 * 1024;
export const ASK = "Chiedi alla postazione il PDF originale, così come l'ha esportato.";
const UNPACK = 'Aprilo con il suo programma, salva i PDF dei diari e scegli quelli.';
const AGAIN = 'Fattelo inviare di nuovo.';

/** Every way in which a file can fail, with its status and what the reader is told. */
export const PROBLEMS = {
  'bytes-changed': ['altered', `Il contenuto del file è cambiato dopo la firma. ${ASK}`],
  'signature-damaged': ['altered', `La firma è stata manomessa o danneggiata. ${ASK}`],
  rewritten: [
    'altered',
    `Il file è stato modificato o salvato di nuovo da un altro programma, e la firma non gli corrisponde più. ${ASK}`,
  ],
  'pages-changed': [
    'altered',
    `Le pagine sono state modificate dopo la firma: basta un timbro di protocollo. ${ASK}`,
  ],
  'annotations-changed': [
    'altered',
    `Dopo la firma sono stati aggiunti o cambiati timbri, commenti o campi. ${ASK}`,
  ],
  'attachment-changed': ['altered', `I dati allegati sono stati cambiati dopo la firma. ${ASK}`],
  'structure-changed': [
    'altered',
    `Dopo la firma il documento ha subito modifiche che non sono una controfirma, o che non tutti i programmi leggono allo stesso modo. ${ASK}`,
  ],
  'content-covered': [
    'altered',
    `Il riquadro di una firma aggiunta copre, o può coprire, parte della pagina. Va messo nello spazio per la controfirma. ${ASK}`,
  ],
  retitled: ['altered', `Dopo la firma sono stati cambiati il titolo o le proprietà del documento. ${ASK}`],
  'leading-data': ['altered', `In testa al file ci sono dati che nessuna firma copre. ${ASK}`],
  ambiguous: ['altered', `Il file mostra un contenuto diverso secondo il programma che lo apre. ${ASK}`],
  'trailing-data': ['altered', `In fondo al file ci sono dati che nessuna firma copre. ${ASK}`],
  'countersignature-invalid': ['altered', `Una controfirma non corrisponde al documento. ${ASK}`],
  'envelope-invalid': [
    'altered',
    `La firma o la marca temporale della busta non corrisponde al suo contenuto. ${ASK}`,
  ],
  'data-altered': ['altered', `I dati allegati non sono quelli che il programma scrive. ${ASK}`],
  'files-altered': ['altered', `I file allegati non sono quelli che il diario registra. ${ASK}`],

  unsigned: ['unsigned', `Il PDF non porta la firma della postazione: chiunque può averlo cambiato. ${ASK}`],
  'time-stamp-only': [
    'unsigned',
    `Il PDF ha una marca temporale, ma non la firma della postazione: chiunque può averlo cambiato prima. ${ASK}`,
  ],
  'bare-data': ['unsigned', `Questi sono i soli dati, senza il PDF e senza la firma. ${ASK}`],

  reprinted: [
    'not-a-diary',
    `È una ristampa: ha le pagine, ma ha perso i dati e la firma, come accade con «Stampa su PDF». ${ASK}`,
  ],
  unrelated: [
    'not-a-diary',
    'Questo PDF non contiene un diario di sala. Se ne è una scansione o una copia, chiedi il PDF originale.',
  ],
  'not-pdf': [
    'not-a-diary',
    'Il file non è un PDF, né una busta, un archivio .zip o un messaggio .eml che ne contenga uno. Scegli il diario esportato.',
  ],
  'no-diary-inside': [
    'not-a-diary',
    "Nell'archivio o nel messaggio non c'è nessun diario. Controlla che il PDF sia stato allegato.",
  ],
  detached: ['not-a-diary', 'Il file contiene solo una firma, senza il documento. Scegli il PDF del diario.'],

  missing: [
    'unreadable',
    'Non è stato possibile aprire il file. Controlla che esista e che si possa leggere.',
  ],
  empty: ['unreadable', `Il file è vuoto. ${AGAIN}`],
  truncated: ['unreadable', `Il file è incompleto: la copia o l'invio si sono interrotti. ${AGAIN}`],
  damaged: ['unreadable', `Il PDF è danneggiato e non si può leggere. ${AGAIN}`],
  'envelope-damaged': [
    'unreadable',
    `La busta firmata è incompleta o danneggiata. Fattela inviare di nuovo.`,
  ],
  'archive-damaged': ['unreadable', `L'archivio o il messaggio è incompleto o danneggiato. ${AGAIN}`],
  'unsupported-archive': [
    'unreadable',
    `Il file è in un formato che questo programma non apre, come .7z, .rar, .msg o .doc. ${UNPACK}`,
  ],
  'archive-too-large': [
    'unreadable',
    `L'archivio, una volta estratto, supera il limite di ${LIMITS.attachmentBytes / MB} MB. ${UNPACK}`,
  ],
  'too-many-files': [
    'unreadable',
    `L'archivio o il messaggio ha più di ${LIMITS.debriefFiles} diari, o migliaia di altri file. ${UNPACK}`,
  ],
  'too-many-archives': [
    'unreadable',
    `Il file è chiuso in più di ${LIMITS.envelopes} archivi o messaggi, uno dentro l'altro. ${UNPACK}`,
  ],
  encrypted: ['unreadable', `Il file è cifrato o protetto da una password. ${ASK}`],
  'data-unreadable': ['unreadable', 'I dati allegati sono danneggiati. Chiedi di esportare di nuovo il PDF.'],
  'unsupported-signature': [
    'unreadable',
    `Una firma usa un algoritmo che questo programma non sa controllare. ${ASK}`,
  ],
  'too-large': ['unreadable', `Il file supera il limite di ${LIMITS.fileBytes / MB} MB. ${ASK}`],
  'too-many-envelopes': [
    'unreadable',
    `Il file è chiuso in più di ${LIMITS.envelopes} buste .p7m, una dentro l'altra. Estrai il PDF con il programma di firma.`,
  ],
  'attachment-too-large': [
    'unreadable',
    `I dati allegati, una volta estratti, superano il limite di ${LIMITS.attachmentBytes / MB} MB. ${ASK}`,
  ],
  'too-complex': ['unreadable', `Il file ha molti più elementi o firme di qualsiasi diario. ${ASK}`],
  insecure: [
    'unreadable',
    'Il browser controlla le firme solo su un indirizzo sicuro. Apri il sito con https:// o da localhost.',
  ],
  interrupted: ['unreadable', 'Il controllo di questo file si è interrotto. Ricarica la pagina e riprova.'],
} as const;

export type Problem = keyof typeof PROBLEMS;

/** Stops the reading of a file, for a reason that the reader is told. */
export class Rejection extends Error {
  readonly problem: Problem;

  constructor(problem: Problem, reason: string = PROBLEMS[problem][1]) {
    super(reason);
    this.problem = problem;
  }
}
