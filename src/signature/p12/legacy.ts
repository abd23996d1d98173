// The ciphers that Windows still exports with and WebCrypto lacks. Loaded only for such a file.
// @ts-expect-error -- node-forge has typings only for its whole, which is ten times the size.
import core from 'node-forge/lib/forge.js';
import 'node-forge/lib/des.js';
import 'node-forge/lib/rc2.js';
import type Forge from 'node-forge';

const forge = core as typeof Forge;

const toText = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

/** CBC. Undefined if the padding is wrong, as it mostly is under a wrong key. */
export function decryptLegacy(
  name: '3DES' | 'RC2',
  key: Uint8Array,
  iv: Uint8Array,
  data: Uint8Array,
): Uint8Array | undefined {
  let cipher;
  if (name === 'RC2') {
    cipher = forge.rc2.createDecryptionCipher(toText(key), key.length * 8);
    cipher.start(toText(iv));
  } else {
    cipher = forge.cipher.createDecipher('3DES-CBC', toText(key));
    cipher.start({ iv: toText(iv) });
  }
  cipher.update(forge.util.createBuffer(toText(data)));
  return cipher.finish()
    ? Uint8Array.from(cipher.output.getBytes(), (byte) => byte.charCodeAt(0))
    : undefined;
}
