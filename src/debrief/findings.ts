import { LIMITS } from '../base/limits.ts';
import { Refusal } from '../diary/rules.ts';
import { formatStamp } from '../base/time.ts';
import { formatNumber, HINTS, normalise } from '../base/typed-values.ts';
import type { Debrief } from './analyse.ts';
import type { Row } from './types.ts';
import { rowText } from './wording/entries.ts';

/** An entry, named by its hash. `label` stands in for it if its file is taken out of the debrief. */
export type EntryLink = { hash: string; label: string };

/** A non-conformity and its corrective action. `event` is the id of a diary of the event. */
export type Finding = {
  id: string;
  event: string;
  text: string;
  entries: EntryLink[];
  action: string;
  owner: string;
  /** 20/12/2026 */
  due: string;
};

// The label holds none of the entry's words, which may be personal.
export const linkTo = ({ entry, log }: Row): EntryLink => ({
  hash: entry.hash,
  label: `${log.label}, voce n. ${entry.seq}`,
});

/** The finding, tidied. Throws a Refusal that says what to fix. */
export function checkFinding(typed: Finding): Finding {
  const [text, action, owner] = [typed.text, typed.action, typed.owner].map((field) =>
    field.trim().toWellFormed(),
  );
  const longest = Math.max(typed.text.length, typed.action.length, typed.owner.length);
  if (longest > LIMITS.fieldCharacters) {
    const [length, limit] = [longest, LIMITS.fieldCharacters].map(formatNumber);
    throw new Refusal(`Un campo ha ${length} caratteri e il limite è ${limit}. Accorcialo.`);
  }
  if (!text) throw new Refusal('Scrivi che cosa non ha funzionato.');
  if (!action) throw new Refusal("Scrivi l'azione correttiva.");
  if (!owner) throw new Refusal("Scrivi chi è responsabile dell'azione.");
  const due = normalise('date', typed.due);
  if (!due)
    throw new Refusal(
      `${typed.due.trim() ? `La scadenza «${typed.due}» non si legge` : 'Manca la scadenza'}. ${HINTS.date}`,
    );
  return { ...typed, text, action, owner, due };
}

/** All but those of another event among the files. One whose diaries were removed stays in sight. */
export const findingsOf = ({ events, event }: Debrief, findings: Finding[]): Finding[] =>
  findings.filter((finding) => !events.some((other) => other !== event && other.diaries.has(finding.event)));

/** The entries that a finding cites, in words, with their times as now lined up. */
export function citations({ timeline }: Debrief, links: EntryLink[]): string[] {
  return links.map(({ hash, label }) => {
    const rows = timeline.filter(({ entry }) => entry.hash === hash);
    const row = rows.find(({ log }) => !log.unverified) ?? rows[0];
    return row
      ? `${linkTo(row).label}, ${formatStamp(row)}. ${rowText(row)}`
      : `${label} (non è più tra i diari usati)`;
  });
}
