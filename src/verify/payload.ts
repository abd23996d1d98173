// The data that travels inside a diary or a report.
import { LIMITS } from '../base/limits.ts';
import { fitsInMemory } from '../base/json-size.ts';
import { checkDiary } from '../diary/read.ts';
import { decodeText } from '../base/decode-text.ts';
import { embeddedFiles } from './pdf/embedded.ts';
import { attempt, type Revision } from './pdf/revision.ts';
import { Rejection, type Problem } from './problems.ts';
import type { Payload, Report } from './verdict.ts';

export type Reading = { payload?: Payload; rejection?: Rejection };

function parse(bytes: Uint8Array): unknown {
  if (!fitsInMemory(bytes)) throw new Rejection('too-complex');
  try {
    return JSON.parse(decodeText(bytes) ?? '');
  } catch {
    throw new Rejection('data-unreadable');
  }
}

export function readDiaryData(bytes: Uint8Array): Reading {
  const reading = checkDiary(parse(bytes));
  const payload = reading.diary && { diary: reading.diary };
  if (reading.status === 'intact') return { payload };
  const problems = {
    altered: 'data-altered',
    unreadable: 'data-unreadable',
    'not-a-diary': 'unrelated',
  } as const;
  return { payload, rejection: new Rejection(problems[reading.status] satisfies Problem, reading.reason) };
}

function readReportData(bytes: Uint8Array): Reading {
  const json = (parse(bytes) ?? {}) as Record<string, unknown>;
  if (json.format !== 'diario-di-sala-debriefing') throw new Rejection('unrelated');
  if (typeof json.version === 'number' && json.version > 1) {
    const reason = `Il rapporto usa il formato ${json.version}, più recente di questo programma. Aggiorna Diario di Sala.`;
    throw new Rejection('data-unreadable', reason);
  }
  if (json.version !== 1 || !Array.isArray(json.timeline)) throw new Rejection('data-altered');
  return { payload: { report: json as Report } };
}

const READERS = new Map([
  ['diario.json', readDiaryData],
  ['debriefing.json', readReportData],
]);

/** Runs a reader, and turns its refusal into a result. */
export function settle(read: () => Reading | undefined): Reading {
  try {
    return read() ?? { rejection: new Rejection('data-unreadable') };
  } catch (error) {
    if (error instanceof Rejection) return { rejection: error };
    throw error;
  }
}

/** Undefined if the PDF has neither attachment. */
export function readPayload(pdf: Revision): Reading | undefined {
  const [found, ...others] = attempt(() => embeddedFiles(pdf).filter(({ name }) => READERS.has(name))) ?? [];
  if (!found) return undefined;
  // With two, another program might read the one that was not checked.
  if (others.length > 0) return { rejection: new Rejection('data-altered') };
  const cap = { bytes: LIMITS.attachmentBytes, problem: 'attachment-too-large' } as const;
  return settle(() =>
    attempt(() => READERS.get(found.name)!(pdf.decode(pdf.get(found.specification, 'EF', 'F'), cap))),
  );
}
