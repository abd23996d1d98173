import { z } from 'zod';

const named = z.array(z.object({ id: z.string(), name: z.string() }));
const step = z.object({ id: z.string(), text: z.string(), details: z.array(z.string()), source: z.string() });

/** The public part of `dati/<plan>.json`, which every release has written. */
export const editionSchema = z.object({
  id: z.string(),
  version: z.string(),
  roles: named,
  phases: named,
  variants: named,
  checklists: z.array(
    z.object({
      phase: z.string(),
      role: z.string(),
      variant: z.string().nullable(),
      steps: z.array(step),
      notes: z.array(z.string()),
    }),
  ),
});

export type Edition = z.infer<typeof editionSchema>;
type Wording = z.infer<typeof step>;

type Difference =
  | { change: 'added'; step: string; after: Wording }
  | { change: 'removed'; step: string; before: Wording }
  | { change: 'reworded'; step: string; before: Wording; after: Wording }
  | { change: 'reordered' | 'notes'; before: string[]; after: string[] };

/** `variants` lists those in which the change is the same; it is empty where the phase has none. */
export type Change = { role: string; phase: string; variants: string[] } & Difference;

type Checklist = Edition['checklists'][number];

// An editor may save "è" as one character or two.
const same = (a: unknown, b: unknown): boolean =>
  JSON.stringify(a).normalize() === JSON.stringify(b).normalize();

function compare(older: Checklist | undefined, newer: Checklist | undefined): Difference[] {
  const [was, is] = [older, newer].map((list) => new Map(list?.steps.map((each) => [each.id, each]))) as [
    Map<string, Wording>,
    Map<string, Wording>,
  ];
  const found: Difference[] = [];
  for (const [id, after] of is) {
    const before = was.get(id);
    if (!before) found.push({ change: 'added', step: id, after });
    else if (!same(before, after)) found.push({ change: 'reworded', step: id, before, after });
  }
  for (const [id, before] of was) if (!is.has(id)) found.push({ change: 'removed', step: id, before });
  const order = {
    before: [...was.keys()].filter((id) => is.has(id)),
    after: [...is.keys()].filter((id) => was.has(id)),
  };
  if (!same(order.before, order.after)) found.push({ change: 'reordered', ...order });
  const notes = { before: older?.notes ?? [], after: newer?.notes ?? [] };
  if (!same(notes.before, notes.after)) found.push({ change: 'notes', ...notes });
  return found;
}

/** What changed between two editions, role by role. Steps are matched by id. */
export function diffEditions(older: Edition, newer: Edition): Change[] {
  const keyOf = ({ role, phase, variant }: Checklist): string => JSON.stringify([role, phase, variant]);
  const [was, is] = [older, newer].map(
    ({ checklists }) => new Map(checklists.map((list) => [keyOf(list), list])),
  );
  const changes = new Map<string, Change>();
  for (const [key, { role, phase, variant }] of new Map([...is!, ...was!])) {
    for (const difference of compare(was!.get(key), is!.get(key))) {
      const identity = JSON.stringify([role, phase, difference]);
      const change = changes.get(identity) ?? { role, phase, variants: [], ...difference };
      if (variant) change.variants.push(variant);
      changes.set(identity, change);
    }
  }
  const roles = [...newer.roles, ...older.roles].map(({ id }) => id);
  return [...changes.values()].sort((a, b) => roles.indexOf(a.role) - roles.indexOf(b.role));
}
