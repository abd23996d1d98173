// Changes by hand. They come before the automatic choice, and never before a rule.
import type { Roster } from '../roster/types.ts';
import { allocate, type Allocation } from './allocate.ts';
import { obstacleTo, reasonFor, isFinal } from './reasons.ts';
import type { Departure } from './types.ts';

/** `out` stays at home, and `into` leaves. Either may be absent. */
export type HandChange = { out?: string; into?: string };

type Pinning = { id: number; pinned: string[] };

/** The exclusions and each scenario's teams chosen by hand, once the change is made for `scenario`. */
export function afterChange<T extends Pinning>(
  excluded: string[],
  scenarios: T[],
  scenario: number,
  { out, into }: HandChange,
): { excluded: string[]; scenarios: T[] } {
  const untouched = (key: string): boolean => key !== out && key !== into;
  return {
    excluded: [...excluded.filter(untouched), ...(out ? [out] : [])],
    scenarios: scenarios.map((each) => ({
      ...each,
      pinned: [...each.pinned.filter(untouched), ...(into && each.id === scenario ? [into] : [])],
    })),
  };
}

export function refusalText(
  allocation: Allocation,
  { scene, team }: Allocation['refusedPins'][number],
): string {
  const reason = reasonFor(allocation, scene, team);
  return (isFinal(reason) ? reason : (obstacleTo(allocation, team) ?? reason)).text;
}

const chosenIn = ({ lines }: Allocation): Departure[] => lines.flatMap(({ chosen }) => chosen);
const missingIn = ({ lines }: Allocation): number => lines.reduce((sum, { missing }) => sum + missing, 0);

/** Everything that a change would do, in words, or the rule that forbids it. */
export function previewChange(
  roster: Roster,
  before: Allocation,
  scene: number,
  change: HandChange,
): { effects: string[]; refusal?: string } {
  const { excluded, scenarios: scenes } = afterChange(
    before.request.excluded,
    before.request.scenes,
    scene,
    change,
  );
  const after = allocate(roster, { ...before.request, excluded, scenes }, before.sent);
  const refused = after.refusedPins.find(({ team }) => team.key === change.into);
  if (refused) return { effects: [], refusal: refusalText(after, refused) };
  const only = (one: Allocation, other: Allocation): string =>
    chosenIn(one)
      .filter((team) => other.ledger.teams.get(team.key)?.scene !== team.scene)
      .map(
        ({ id, module, scene: where }) =>
          `${id} (${module}${scenes.length > 1 ? `, scenario ${where}` : ''})`,
      )
      .join(', ') || 'nessuna';
  return {
    effects: [
      `Entrano: ${only(after, before)}.`,
      `Escono: ${only(before, after)}.`,
      `Squadre mancanti: prima ${missingIn(before)}, dopo ${missingIn(after)}.`,
    ],
  };
}
