#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.ts';
import { UsageError } from './usage.ts';

const USAGE = `Uso:
  diario serve [--port N] [--host INDIRIZZO]   Serve il sito, solo su questo computer se manca --host
  diario verify FILE... [--json]               Verifica diari e rapporti firmati
  diario extract FILE [--out CARTELLA]         Salva il diario com'era alla firma, anche da un file alterato
      [--reprint]                              Lo ristampa invece dai soli dati verificati
      [--files]                                Salva anche i file allegati al diario, uno per uno
  diario debrief FILE... [--json | --csv]      Unisce i diari: cronologia, tempi e omissioni
      [--include FILE] [--offset RUOLO=SECONDI] [--personal]
  diario demo CARTELLA [--example ID]          Scrive i diari firmati di un'esercitazione inventata
  diario dispatch SERVIZIO --level livello-N --struck REGIONE [--json]
      [--share PERCENTO] [--hours ORE] [--priority MODULO,...] [--need MODULO=N] [--notes]
                                               Sceglie le squadre da un servizio CSV o XLSX, per addestramento
  diario diff VECCHIO.json NUOVO.json [--json] Elenca i passi cambiati fra due edizioni di un piano
  diario tracks FILE... [--json]               Legge tracce GPX, KML e KMZ: punti, lunghezza e orari
      [--zone FILE --width METRI]              Quanta zona copre una fascia così larga, metà per lato

Un FILE può essere un PDF, una busta (.p7m, .tsd, .m7m), un archivio .zip o un messaggio .eml, anche PEC.
Per tracks è un GPX, KML o KMZ; la zona può essere anche un GeoJSON.
Esce con 0 se tutto è a posto, 1 se un file non lo è, 2 se il comando è sbagliato.`;

type Command = (args: string[]) => Promise<number>;

const COMMANDS = new Map<string, () => Promise<Command>>([
  ['serve', async () => (await import('./serve.ts')).serve],
  ['verify', async () => (await import('./verify.ts')).verify],
  ['extract', async () => (await import('./extract.ts')).extract],
  ['debrief', async () => (await import('./debrief.ts')).debrief],
  ['demo', async () => (await import('./demo.ts')).demo],
  ['dispatch', async () => (await import('./dispatch.ts')).dispatch],
  ['diff', async () => (await import('./diff.ts')).diff],
  ['tracks', async () => (await import('./tracks.ts')).tracks],
]);

async function run([name, ...args]: string[]): Promise<number> {
  if (name === 'help' || [name, ...args].some((word) => word === '--help' || word === '-h')) {
    console.log(USAGE);
    return 0;
  }
  if (name === '--version') {
    console.log(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version);
    return 0;
  }
  const load = COMMANDS.get(name ?? '');
  if (!load) throw new UsageError(name ? `Il comando «${name}» non esiste.` : 'Manca il comando.');
  return (await load())(args);
}

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  const badOption = code?.startsWith('ERR_PARSE_ARGS');
  const misuse = badOption || error instanceof UsageError;
  const cause = badOption
    ? `Opzione sconosciuta o senza valore: ${/'([^' ]+)/.exec(message)?.[1] ?? message}`
    : message;
  console.error(misuse ? `${cause}\n\n${USAGE}` : cause);
  process.exitCode = misuse ? 2 : 1;
}
