import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import type { Stamp } from '../../../base/time.ts';
import { pathGiver } from './file-names.ts';

const ALREADY_PACKED = new Set(['pdf', 'kmz', 'xlsx', 'jpg', 'jpeg', 'png']);

/** A zip of one folder. Each file is packed as it is added, so only one is ever held unpacked. */
export class ZipFolder {
  readonly #chunks: Uint8Array<ArrayBuffer>[] = [];
  /** A browser keeps blobs outside the page's memory. */
  readonly #parts: Blob[] = [];
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  readonly #pathFor = pathGiver();
  readonly #root: string;
  readonly #now: Stamp;

  constructor(root: string, now: Stamp) {
    this.#root = root;
    this.#now = now;
  }

  /** Returns the path within the folder that the file got. */
  add(folders: string[], stem: string, extension: string, content: Uint8Array | string): string {
    const path = this.#pathFor(folders, stem, extension);
    // Level 0 and not "stored", which some readers refuse in a zip that is written as a stream.
    const file = new ZipDeflate(`${this.#root}/${path}`, { level: ALREADY_PACKED.has(extension) ? 0 : 2 });
    this.#write(file, typeof content === 'string' ? new TextEncoder().encode(content) : content);
    return path;
  }

  addFolder(name: string): void {
    this.#write(new ZipPassThrough(`${this.#root}/${name}/`), new Uint8Array());
  }

  finish(): Blob {
    this.#zip.end();
    return new Blob([...this.#parts, ...this.#chunks], { type: 'application/zip' });
  }

  #write(file: ZipDeflate | ZipPassThrough, bytes: Uint8Array): void {
    file.mtime = this.#now.at;
    this.#zip.add(file);
    file.push(bytes, true);
    this.#parts.push(new Blob(this.#chunks.splice(0)));
  }
}
