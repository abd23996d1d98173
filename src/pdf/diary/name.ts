import { lacksPersonalData } from '../../diary/chain.ts';
import { fold } from '../../diary/state.ts';
import { formatForFileName } from '../../base/time.ts';
import type { Diary } from '../../diary/types.ts';

/** Safe on every file system, whatever a diary from outside holds. */
const slug = (text: string): string =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 40)
    .replace(/^-|-$/g, '');

/**
 * `diario-2026-12-20-0905-pea-twr-esercitazione-parziale-12-voci.pdf`. The time is the opening's, so
 * files sort by event. Nothing that people typed goes in, because it could name a person.
 */
export function diaryFileName({ entries }: Diary, { personal = true, signed = true } = {}): string {
  const { header, closed, corrections } = fold(entries);
  const { plan, role, mode } = header;
  // Each later export of a closed diary has a name of its own, so that it does not pass for the earlier one.
  const wasReopened = entries.some(({ kind, seq }) => kind === 'close' && corrections.has(seq));
  const parts = [
    'diario',
    formatForFileName(entries[0]!),
    slug(plan.id),
    slug(role.id),
    mode,
    !closed && `parziale-${entries.length}-voci`,
    closed && (wasReopened || closed !== entries.at(-1)) && `integrato-${entries.length}-voci`,
    (!personal || lacksPersonalData(entries)) && 'senza-dati-personali',
    !signed && 'non-firmato',
  ];
  return `${parts.filter(Boolean).join('-')}.pdf`;
}
