import type { Revision } from '../pdf/revision.ts';
import type { Dict } from '../pdf/syntax.ts';
import { boxOf, printedAreas, type Box } from './printed-areas.ts';

/** A widget as large as this share of the page could pass for part of the diary, even on blank paper. */
const LARGEST_SHARE = 0.25;
/** NoZoom and NoRotate (ISO 32000-1, 12.5.3) let a widget leave its rectangle. */
const UNANCHORED = 8 | 16;

const area = ([left, bottom, right, top]: Box): number => (right - left) * (top - bottom);

const touch = (a: Box, b: Box): boolean =>
  Math.min(a[2], b[2]) > Math.max(a[0], b[0]) && Math.min(a[3], b[3]) > Math.max(a[1], b[1]);

export const isVisible = (pdf: Revision, widget: Dict): boolean =>
  area(boxOf(pdf, pdf.get(widget, 'Rect'))) > 0;

/** Whether signature widgets, newly added to a page, hide anything that it shows. */
export function coversContent(pdf: Revision, page: Dict, widgets: Dict[]): boolean {
  const visible = new Set(widgets.filter((widget) => isVisible(pdf, widget)));
  if (visible.size === 0) return false;
  if ([...visible].some((widget) => Number(pdf.get(widget, 'F')) & UNANCHORED)) return true;
  const boxes = [...visible].map((widget) => boxOf(pdf, pdf.get(widget, 'Rect')));
  const paper = area(boxOf(pdf, pdf.inherited(page, 'MediaBox')));
  if (boxes.reduce((sum, box) => sum + area(box), 0) > paper * LARGEST_SHARE) return true;
  const ink = printedAreas(pdf, page);
  const others = pdf.list(page, 'Annots').flatMap((item) => {
    const annotation = pdf.dict(item);
    return annotation && !visible.has(annotation) ? [boxOf(pdf, pdf.get(annotation, 'Rect'))] : [];
  });
  pdf.budget.spend((boxes.length * (ink.length + others.length)) / 16);
  return boxes.some((box) => [...ink, ...others].some((each) => touch(box, each)));
}
