/**
 * Something on the page: a CSS selector, or the element of a kind that has a text. A string must be the
 * whole text. If a dialog is open, a text is looked for in the one on top.
 */
export type Target = string | { css: string; text: string | RegExp };

export const button = (text: string | RegExp): Target => ({ css: 'button, a, summary', text });

/** A text field, a radio button or a checkbox, by its label. Tapping the label reaches the control. */
export const label = (text: string | RegExp): Target => ({ css: 'label', text });

export const describe = (target: Target): string =>
  typeof target === 'string' ? target : `${target.css} "${target.text}"`;

type Query = { css: string; text?: string; pattern?: [source: string, flags: string] };

export function queryOf(target: Target): Query {
  if (typeof target === 'string') return { css: target };
  const { css, text } = target;
  return typeof text === 'string' ? { css, text } : { css, pattern: [text.source, text.flags] };
}

/**
 * Runs in the page. Scrolls to the target and gives its centre, or else says why a finger could not
 * reach it yet.
 */
export function aim({ css, text, pattern }: Query): { x: number; y: number } | string {
  if (document.documentElement.hasAttribute('data-settling')) return 'the page is ignoring taps';
  const byText = text !== undefined || pattern !== undefined;
  const scope = (byText && [...document.querySelectorAll('dialog[open]')].at(-1)) || document;
  const found = [...scope.querySelectorAll<HTMLElement>(css)].find((element) => {
    if (!element.checkVisibility()) return false;
    const shown = element.innerText?.replace(/\s+/g, ' ').trim();
    return pattern ? new RegExp(...pattern).test(shown) : text === undefined || shown === text;
  });
  if (!found) return 'it is not on the page';
  if (found.matches(':disabled')) return 'it is disabled';
  const reach = (): { x: number; y: number } | undefined => {
    const box = found.getClientRects()[0];
    const point = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
    return found.contains(document.elementFromPoint(point.x, point.y)) ? point : undefined;
  };
  if (!reach()) found.scrollIntoView({ block: 'center', behavior: 'instant' });
  return reach() ?? 'something covers it';
}
