import { refApplies } from '../checklists.ts';
import { parseRef, stepRef } from '../refs.ts';
import type { Chapter, Sheet, Step, StepRef } from '../types.ts';
import { oneOf } from './problems.ts';

function stepsOf(sheets: Sheet[], ref: StepRef): Step[] | undefined {
  const { phase, role } = parseRef(ref);
  return sheets.find((sheet) => sheet.phase === phase && sheet.role === role)?.steps;
}

/** Why a link between steps is broken, or undefined. */
export function refProblem(sheets: Sheet[], ref: StepRef, only: string | undefined): string | undefined {
  const { phase, role, step: id, item } = parseRef(ref);
  const steps = stepsOf(sheets, ref);
  const dangling = `The link "${ref}" leads nowhere`;
  if (!steps)
    return `${dangling}: there is no checklists/${phase}/${role}.mdx. Write role/step or phase/role/step.`;
  const step = steps.find((each) => each.id === id);
  if (!step) return `${dangling}. Use one of that sheet's steps: ${oneOf(steps.map((each) => each.id))}.`;
  const items = step.parts.flatMap((part) => ('id' in part ? [part.id] : []));
  if (item && !items.includes(item)) return `${dangling}. Use one of that step's items: ${oneOf(items)}.`;
  if (only && !refApplies(sheets, ref, only))
    return `${dangling} in "${only}". Link to a step of that variant.`;
  return undefined;
}

/** Why `slug#anchor` names no chapter or heading, or undefined. */
export function pageProblem(chapters: Chapter[], page: string): string | undefined {
  const [slug, anchor = ''] = page.split('#');
  const anchors = chapters.find((each) => each.slug === slug)?.sections.map((section) => section.anchor);
  if (!anchors)
    return `There is no chapters/${slug}.mdx. Use one of: ${oneOf(chapters.map((each) => each.slug))}.`;
  return anchors.includes(anchor)
    ? undefined
    : `"${page}" names no heading. Use one of: ${oneOf(anchors.slice(1))}.`;
}

/** Fills in `answeredBy` on every step that another one answers. */
export function addReverseLinks(sheets: Sheet[]): void {
  for (const { phase, role, steps } of sheets) {
    for (const step of steps) {
      for (const ref of step.answers ?? []) {
        const { step: id, item } = parseRef(ref);
        const sender = stepsOf(sheets, ref)?.find((each) => each.id === id);
        if (sender) (sender.answeredBy ??= []).push({ ref: stepRef(phase, role, step.id), item });
      }
    }
  }
}
