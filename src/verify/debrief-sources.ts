import { eventsOf, headerOf } from '../debrief/files/events.ts';
import type { Source } from '../debrief/types.ts';
import { describeTrust, keyTrust, type NamedKey } from '../signature/trust.ts';
import { STATUS_NAMES, type VerifiedFile } from './verdict.ts';

const REPORT = 'È un rapporto di debriefing, non un diario: non entra nella cronologia.';

const diaryId = ({ verification }: VerifiedFile): string | undefined => headerOf(verification.diary)?.id;

/** Verified files as the debrief takes them, in the same order. */
export function sourcesOf(files: VerifiedFile[], known: NamedKey[] = []): Source[] {
  const events = eventsOf(files.flatMap(({ verification }) => verification.diary ?? []));
  return files.map((file) => {
    const { sha256, status, reason, signatures, diary, report, untrusted } = file.verification;
    // A post may change device between two drills. Copies of one diary are left to the debrief, which
    // knows that a handover changes the key.
    const event = events.find(({ diaries }) => diaries.has(diaryId(file) ?? ''));
    const peers = files
      .filter((other) => event?.diaries.has(diaryId(other) ?? '') && diaryId(other) !== diaryId(file))
      .flatMap(({ verification }) => verification.signatures.filter(({ original }) => original));
    const own = signatures.find(({ original, valid }) => original && valid);
    const trust = own && keyTrust(own, known, peers);
    return {
      ...{ file: file.name, sha256, status, statusName: STATUS_NAMES[status] },
      // The debrief takes the first for the post's, which a time-stamp never is.
      signatures: signatures.toSorted((a, b) => Number(b.original) - Number(a.original)),
      reason: report ? `${reason} ${REPORT}` : reason,
      diary: diary ?? untrusted?.diary,
      key: trust && { status: trust.status, note: describeTrust(trust) },
    };
  });
}
