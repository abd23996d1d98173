import type { Plugin } from 'vite';

/**
 * write-excel-file packs a part of more than 160 kB in a worker made from a blob
 * (https://github.com/101arrowz/fflate#usage), which the Content-Security-Policy forbids. It runs in a
 * worker already, so it gets its own synchronous packer, which the package does not export.
 */
export const withSynchronousWorkbookZip = (): Plugin => ({
  name: 'with-synchronous-workbook-zip',
  enforce: 'pre',
  load: (id) =>
    id.endsWith('write-excel-file/modules/zip/zipToArrayBuffer.js')
      ? "import pack from './zipToArrayBufferSync.js'; export default async (files) => pack(files);"
      : undefined,
});
