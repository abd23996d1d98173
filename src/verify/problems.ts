import { LIMITS } from '../diary/limits.ts';

const MB = 1024 * 1024;
const ASK = "Chiedi alla postazione il PDF originale, così come l'ha esportato.";
const AGAIN = 'Fattelo inviare di nuovo.';

/** Every way in which a file can fail, with its status and what the reader is told. */
export const PROBLEMS = {
  'bytes-changed': ['altered', `Il contenuto del file è cambiato dopo la firma. ${ASK}`],
  'signature-damaged': ['altered', `La firma è stata manomessa o danneggiata. ${ASK}`],
  rewritten: [
    'altered',
    `Il file è stato modificato o salvato di nuovo da un altro programma, e la firma non gli corrisponde più. ${ASK}`,
  ],
  'pages-changed': ['altered', `Le pagine sono state modificate dopo la firma. ${ASK}`],
  'annotations-changed': ['altered', `Dopo la firma sono stati aggiunti o cambiati commenti o campi. ${ASK}`],
  'attachment-changed': ['altered', `I dati allegati sono stati cambiati dopo la firma. ${ASK}`],
  'structure-changed': [
    'altered',
    `Dopo la firma il documento ha subito modifiche che non sono una controfirma. ${ASK}`,
  ],
  'content-covered': [
    'altered',
    `Il riquadro di una firma aggiunta copre parte della pagina. Chiedi il PDF originale, o di controfirmarlo in uno spazio bianco.`,
  ],
  'trailing-data': ['altered', `In fondo al file ci sono dati che nessuna firma copre. ${ASK}`],
  'countersignature-invalid': ['altered', `Una controfirma non corrisponde al documento. ${ASK}`],
  'envelope-invalid': ['altered', `La firma della busta .p7m non corrisponde al suo contenuto. ${ASK}`],
  'data-altered': ['altered', `I dati allegati non sono quelli che il programma scrive. ${ASK}`],

  unsigned: ['unsigned', `Il PDF non porta la firma della postazione: chiunque può averlo cambiato. ${ASK}`],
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
    'Il file non è un PDF, né una busta .p7m con un PDF. Scegli il diario esportato.',
  ],
  detached: ['not-a-diary', 'Il file contiene solo una firma, senza il documento. Scegli il PDF del diario.'],

  missing: [
    'unreadable',
    'Non è stato possibile aprire il file. Controlla che esista e che si possa leggere.',
  ],
  empty: ['unreadable', `Il file è vuoto. ${AGAIN}`],
  truncated: ['unreadable', `Il file è incompleto: la copia o l'invio si sono interrotti. ${AGAIN}`],
  damaged: ['unreadable', `Il PDF è danneggiato e non si può leggere. ${AGAIN}`],
  'envelope-damaged': ['unreadable', `La busta .p7m è incompleta o danneggiata. Fattela inviare di nuovo.`],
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
