import { lacksPersonalData } from '../../diary/chain.ts';
import { formatIso } from '../../diary/time.ts';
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
  const [first] = entries;
  if (first?.kind !== 'open') throw new Error('Il diario non comincia con la voce di apertura.');
  const { plan, role, mode } = first.header;
  const parts = [
    'diario',
    formatIso(first).slice(0, 16).replace('T', '-').replace(':', ''),
    slug(plan.id),
    slug(role.id),
    mode,
    !entries.some(({ kind }) => kind === 'close') && `parziale-${entries.length}-voci`,
    entries.at(-1)?.kind === 'addendum' && `integrato-${entries.length}-voci`,
    (!personal || lacksPersonalData(entries)) && 'senza-dati-personali',
    !signed && 'non-firmato',
  ];
  return `${parts.filter(Boolean).join('-')}.pdf`;
}
