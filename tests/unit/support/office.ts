import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** An office that handles files with the usual tools, in a folder of its own. */
export function openOffice() {
  const folder = mkdtempSync(join(tmpdir(), 'diario-office-'));
  const path = (name: string) => join(folder, name);
  /** `line` is split at spaces; `more` is passed as it is. */
  const run = (line: string, ...more: string[]) => {
    const [tool, ...args] = line.split(' ');
    return execFileSync(tool, [...args, ...more], {
      cwd: folder,
      encoding: 'utf8',
      stdio: 'pipe',
      timeout: 30_000,
    });
  };
  const read = (name: string) => readFileSync(path(name));
  const write = (name: string, bytes: Uint8Array | string) => {
    writeFileSync(path(name), bytes);
    return path(name);
  };
  /** Runs a tool that turns the file `in` into the file `out`. */
  const convert = (bytes: Uint8Array, line: string, ...more: string[]) => {
    write('in', bytes);
    rmSync(path('out'), { force: true });
    run(line, ...more);
    return read('out');
  };

  /** Makes `id.key` and `id.crt`. */
  function identity(id: string, name: string, key = 'rsa:2048', ...more: string[]) {
    const line = `openssl req -x509 -nodes -utf8 -keyout ${id}.key -out ${id}.crt -newkey ${key}`;
    run(line, '-subj', `/CN=${name}`, ...more);
  }

  function p12(id: string, password: string, options = '') {
    const line = `openssl pkcs12 -export -inkey ${id}.key -in ${id}.crt -name ${id} -out ${id}.p12 ${options}`;
    run(line.trim(), '-passout', `pass:${password}`);
    return read(`${id}.p12`);
  }

  function fingerprint(id: string) {
    run(`openssl pkey -in ${id}.key -pubout -outform DER -out ${id}.pub`);
    return run(`openssl dgst -sha256 -r ${id}.pub`).slice(0, 64);
  }

  const envelope = (bytes: Uint8Array, id: string, options = '-outform DER') =>
    convert(
      bytes,
      `openssl cms -sign -binary -nodetach -in in -out out -signer ${id}.crt -inkey ${id}.key ${options}`,
    );

  /** An RFC 3161 token over `content`, or the service's whole reply. */
  function timestamp(content: Uint8Array, { reply = false } = {}) {
    if (!existsSync(path('tsa.cnf'))) {
      identity('tsa', 'Marca temporale', P256, '-addext', 'extendedKeyUsage=critical,timeStamping');
      write(
        'tsa.cnf',
        '[tsa]\ndefault_tsa=a\n[a]\nserial=serial\nsigner_digest=sha256\ndefault_policy=1.2.3\ndigests=sha256\ness_cert_id_alg=sha256',
      );
    }
    const query = convert(content, 'openssl ts -query -data in -sha256 -cert -out out');
    const service = 'openssl ts -reply -config tsa.cnf -queryfile in -signer tsa.crt -inkey tsa.key -out out';
    return convert(query, reply ? service : `${service} -token_out`);
  }

  const enrolled = new Set<string>();
  function pdfsig(bytes: Uint8Array, id: string, field?: string) {
    if (enrolled.size === 0) {
      mkdirSync(path('nss'));
      run('certutil -N -d sql:nss --empty-password');
    }
    if (!enrolled.has(id)) {
      p12(id, 'prova');
      run(`pk12util -i ${id}.p12 -d sql:nss -W prova`);
      enrolled.add(id);
    }
    return convert(
      bytes,
      `pdfsig -nssdir sql:nss -nick ${id} in out`,
      ...(field ? ['-sign', field] : ['-add-signature']),
    );
  }

  const close = () => rmSync(folder, { recursive: true });
  return { path, run, read, write, convert, identity, p12, fingerprint, envelope, timestamp, pdfsig, close };
}

export const P256 = 'ec -pkeyopt ec_paramgen_curve:P-256';
export const P384 = 'ec -pkeyopt ec_paramgen_curve:P-384';
