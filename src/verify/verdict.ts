import type { Diary } from '../diary/types.ts';
import { PROBLEMS, type Problem } from './problems.ts';
import type { SignatureReport } from './signature-report.ts';

import type { Addition } from './additions.ts';
import type { FileReport } from './attached-files.ts';

export type { Problem, SignatureReport };

export type Status = 'intact' | 'altered' | 'unsigned' | 'not-a-diary' | 'unreadable';

/** `debriefing.json`, the attachment of a signed debrief report. */
export type Report = {
  format: 'diario-di-sala-debriefing';
  version: 1;
  timeline: unknown[];
  [field: string]: unknown;
};

/** An intact file has exactly one of the two. */
export type Payload = { diary?: Diary; report?: Report };

type Facts = {
  /** Of the file as it was given, envelopes included. Empty if it was refused unread. */
  sha256: string;
  /** In the order they were made: those inside the PDF, then the envelopes from the innermost out. */
  signatures: SignatureReport[];
  /** The entries of the diary, or the rows of the report's timeline. */
  entries: number;
  /** The verdict in Italian: for a bad file, the cause and the next step. */
  reason: string;
  /** All that followed the post's signature, in order. Verdicts stored by release 1.0 lack it. */
  additions?: Addition[];
  /**
   * The PDF exactly as the post signed it, whenever that much is intact, even if the file is not.
   * The diary or report, `untrusted` included, is then the one inside it.
   */
  signedPdf?: Uint8Array;
  /** The files attached to the diary in `signedPdf`, if it has any. `filesIn` reads their bytes. */
  files?: FileReport[];
};

export type Verification = Facts &
  (
    | ({ status: 'intact'; problem?: undefined; untrusted?: undefined } & Payload)
    | {
        status: Exclude<Status, 'intact'>;
        problem: Problem;
        /** What the file holds, well formed but vouched for by nobody. Never show it unmarked. */
        untrusted?: Payload;
        diary?: undefined;
        report?: undefined;
      }
  );

/** For a file inside an archive or a message, `name` is `outer/inner`. */
export type VerifiedFile = { name: string; verification: Verification };

export const STATUS_NAMES: Record<Status, string> = {
  intact: 'Integro',
  altered: 'Alterato',
  unsigned: 'Non firmato',
  'not-a-diary': 'Non è un diario',
  unreadable: 'Illeggibile',
};

/** The result for a file that was not read at all. */
export function refusal(problem: Problem): Verification & { problem: Problem } {
  const [status, reason] = PROBLEMS[problem];
  return { status, problem, reason, sha256: '', signatures: [], additions: [], entries: 0 };
}
