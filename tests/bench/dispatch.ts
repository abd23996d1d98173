// From a roster's bytes to the teams of a level IV dispatch, in Node: the code that the site and the command share.
import { writeCsv } from '../../src/base/spreadsheet/write-csv.ts';
import { allocate } from '../../src/tools/dispatch/choice/allocate.ts';
import { readRoster } from '../../src/tools/dispatch/roster/read.ts';
import { data, largeRoster, requestFor, scenarioOf, type Rows } from '../unit/dispatch/support.ts';
import { workbookBy } from '../unit/support/openpyxl.ts';
import { percentile } from './statistics.ts';

const RUNS = 5;

async function median(bytes: Uint8Array) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const roster = await readRoster(bytes, data);
    const { lines } = allocate(roster, requestFor(roster, [scenarioOf({ level: 'livello-4' })]));
    times.push(performance.now() - start);
    if (lines.some(({ missing }) => missing > 0)) throw new Error('The roster should cover level IV.');
  }
  return Math.round(percentile(times, 0.5));
}

const asCsv = (rows: Rows) => new TextEncoder().encode(writeCsv(rows));
const asXlsx = (rows: Rows) =>
  workbookBy('import json\nfor row in json.load(sys.stdin): sheet.append(row)', JSON.stringify(rows));

export async function benchDispatch() {
  const lines = [];
  for (const [format, write] of [
    ['CSV', asCsv],
    ['XLSX', asXlsx],
  ] as const) {
    const small = await median(write(largeRoster(10_000)));
    const large = await median(write(largeRoster(100_000)));
    lines.push(
      {
        name: `Dispatch from 10,000 rows of ${format}, bytes to result`,
        value: small,
        unit: 'ms',
        target: 'under 1,000 ms',
        met: small < 1000,
      },
      {
        name: `Dispatch from 100,000 rows of ${format}`,
        value: large,
        unit: 'ms',
        baseline: small,
        target: 'at most 12 times the line above',
        met: large <= 12 * small,
      },
    );
  }
  return lines;
}
