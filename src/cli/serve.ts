import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { DIST } from './paths.ts';
import { baseOf, siteServer } from './server.ts';
import { UsageError } from './usage.ts';

const LISTEN_ERRORS: Record<string, string> = {
  EADDRINUSE: "La porta è già in uso. Scegline un'altra con --port.",
  EACCES: 'Non hai il permesso di usare quella porta. Scegline una sopra 1024 con --port.',
};

/** Resolves once it is listening. The server then keeps the process alive. */
export async function serve(args: string[]): Promise<number> {
  const { values } = parseArgs({
    args,
    options: { port: { type: 'string', default: '4321' }, host: { type: 'string', default: '127.0.0.1' } },
  });
  const { port, host } = values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new UsageError(`«${port}» non è una porta: scrivi un numero fino a 65535.`);
  if (!host) throw new UsageError('Dopo --host scrivi un indirizzo di questo computer.');
  if (!existsSync(join(DIST, 'index.html')))
    throw new Error('Il sito non è stato costruito. Esegui «npm run build».');

  const server = siteServer(DIST).listen(Number(port), host);
  await once(server, 'listening').catch(({ code = '' }: NodeJS.ErrnoException) => {
    throw new Error(
      LISTEN_ERRORS[code] ?? `Non riesco ad ascoltare su «${host}» (${code}). Controlla --host.`,
    );
  });
  const name = host.includes(':') ? `[${host}]` : host;
  console.log(`Diario di Sala: http://${name}:${(server.address() as AddressInfo).port}${baseOf(DIST)}`);
  if (!/^(localhost|127\.|::1$)/.test(host)) {
    console.log(
      'Dagli altri dispositivi, con http, firma e uso senza rete non funzionano: serve https (docs/deploying.md).',
    );
  }
  return 0;
}
