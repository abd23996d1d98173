// Stream filters (ISO 32000-1, 7.4): Flate and its PNG predictors, which is all that signers write.
import { Unzlib } from 'fflate';
import { join } from '../../signature/bytes.ts';
import { Rejection, type Problem } from '../problems.ts';
import { Malformed } from './syntax.ts';

/** Deflate expands a thousandfold at most, so one step never makes more than about 16 MB. */
const STEP = 16 * 1024;
/** Beyond this the output is only measured at first, so that a bomb is refused without being held. */
const KEPT = 32 * 1024 * 1024;

export type Cap = { bytes: number; problem: Problem };

function pump(data: Uint8Array, onChunk: (chunk: Uint8Array) => void): void {
  const inflater = new Unzlib(onChunk);
  try {
    for (let at = 0; at < data.length; at += STEP) {
      inflater.push(data.subarray(at, at + STEP), at + STEP >= data.length);
    }
  } catch (error) {
    throw error instanceof Rejection ? error : new Malformed('bad Flate data');
  }
}

export function inflate(data: Uint8Array, cap: Cap): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  pump(data, (chunk) => {
    if ((size += chunk.length) > cap.bytes) throw new Rejection(cap.problem);
    if (size <= KEPT) chunks.push(chunk);
    else chunks.length = 0;
  });
  if (size <= KEPT) return join(chunks);
  const whole = new Uint8Array(size);
  let at = 0;
  pump(data, (chunk) => {
    whole.set(chunk, at);
    at += chunk.length;
  });
  return whole;
}

function predict(filter: number, left: number, up: number, corner: number): number {
  if (filter < 4) return [0, left, up, (left + up) >> 1][filter]!;
  const distance = (value: number): number => Math.abs(left + up - corner - value);
  return [left, up, corner].reduce((best, each) => (distance(each) < distance(best) ? each : best));
}

/** 7.4.4.4, for rows of single bytes, as cross-reference streams have. */
export function undoPrediction(data: Uint8Array, columns: number): Uint8Array {
  if (!Number.isInteger(columns) || columns < 1) throw new Malformed('bad predictor');
  const rows = data.length / (columns + 1);
  if (!Number.isInteger(rows)) throw new Malformed('half a row');
  const out = new Uint8Array(rows * columns);
  for (let at = 0; at < out.length; at++) {
    const [row, column] = [Math.floor(at / columns), at % columns];
    const filter = data[row * (columns + 1)]!;
    if (filter > 4) throw new Malformed('bad predictor');
    const up = out[at - columns] ?? 0;
    const [left, corner] = column > 0 ? [out[at - 1]!, out[at - columns - 1] ?? 0] : [0, 0];
    out[at] = data[at + row + 1]! + predict(filter, left, up, corner);
  }
  return out;
}
