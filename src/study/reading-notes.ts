import { routes } from '../plan/routes.ts';
import type { Link, Plan } from '../plan/types.ts';
import { variantName } from './duties.ts';

/** A reading note or a missing figure, with every place that carries it. */
export type Flag = { kind: 'reading' | 'missing'; text: string; places: Link[] };

export function flagsOf(plan: Plan): Flag[] {
  const flags: Flag[] = [];
  const add = (kind: Flag['kind'], text: string, place: Link): void => {
    const same = flags.find((flag) => flag.kind === kind && flag.text === text);
    if (!same) flags.push({ kind, text, places: [place] });
    else if (!same.places.some((each) => each.href === place.href && each.text === place.text))
      same.places.push(place);
  };
  for (const { phase, role, steps, asides } of plan.sheets) {
    const title = [
      plan.phases.find(({ id }) => id === phase)!.name,
      plan.roles.find(({ id }) => id === role)!.short,
    ];
    const notes = [
      ...asides.map((aside) => ({ ...aside, step: undefined })),
      ...steps.flatMap(({ id, only, parts }) =>
        parts.map((part) => ({ ...part, only: part.only ?? only, step: id })),
      ),
    ];
    for (const { text, only, step } of notes.filter(({ kind }) => kind === 'reading')) {
      const name = [...title, ...(only ? [variantName(plan, only)] : [])].join(' · ');
      add('reading', text, { text: name, href: routes.checklist(plan.id, phase, role, step) });
    }
  }
  for (const { slug, title, sections, flags: found } of plan.chapters) {
    for (const { kind, text, anchor, annex } of found) {
      const heading = sections.find((section) => section.anchor === anchor)?.heading;
      add(kind, annex ? `${text} (Allegato ${annex})` : text, {
        text: heading ? `${title} · ${heading}` : title,
        href: routes.chapter(plan.id, slug, anchor),
      });
    }
  }
  return flags;
}
