// XLSX files written by a program that shares no code with the product's reader.
import { execFileSync, spawnSync } from 'node:child_process';

/** Debian's package serves the system's Python only. Elsewhere, `pip install openpyxl`. */
export const findOpenpyxl = () =>
  ['/usr/bin/python3', 'python3'].find((python) => spawnSync(python, ['-c', 'import openpyxl']).status === 0);

/** Runs Python that fills `book` and its first `sheet`, and returns the file. `input` is its standard input. */
export function workbookBy(code: string, input = '') {
  const program = [
    'import sys, io, openpyxl',
    'from datetime import time, timedelta, datetime',
    'book = openpyxl.Workbook(); sheet = book.active',
    code,
    'file = io.BytesIO(); book.save(file); sys.stdout.buffer.write(file.getvalue())',
  ].join('\n');
  return new Uint8Array(execFileSync(findOpenpyxl()!, ['-c', program], { input, maxBuffer: 2 ** 26 }));
}
