// No tap may land on what was not yet on screen. For a moment after the screen changes, a transparent
// cover takes the taps: first anywhere, since nobody reacts that fast, then only where the finger last
// was, since that is where the second half of a double tap comes down. The keyboard is not affected.

const ANYWHERE_MS = 180;
const SAME_PLACE_MS = 500;
/** A thumb lands within this of where it last did. */
const THUMB_PX = 40;
/** A button marked `data-repeats`, such as a map's zoom, is meant to be pressed several times running. */
const GUARDED_CONTROLS = ':is(dialog, .runner, .start) :is(button, summary):not([data-repeats])';

type Box = { left: number; top: number; width: number; height: number };

let cover: HTMLElement | undefined;
let timers: ReturnType<typeof setTimeout>[] = [];
let lastTap: Box | undefined;
/** The finger came down on the cover, or on a screen that has changed since. */
let isPressStale = false;
let isPressed = false;
let turn = 0;

function coverBox({ left, top, width, height }: Box): void {
  cover ??= Object.assign(document.createElement('div'), { className: 'tap-cover' });
  Object.assign(cover.style, {
    left: `${left}px`,
    top: `${top}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
  // Everything outside the topmost modal dialog is inert, and would let taps through.
  ([...document.querySelectorAll('dialog[open]')].at(-1) ?? document.body).append(cover);
  document.documentElement.dataset.settling = '';
}

function uncover(): void {
  cover?.remove();
  delete document.documentElement.dataset.settling;
}

function guard(first: Box, then: Box): void {
  const own = ++turn;
  timers.forEach(clearTimeout);
  coverBox(first);
  // The time runs from the frame that shows the change, however long that takes to draw.
  requestAnimationFrame(() => {
    if (own !== turn) return;
    timers = [setTimeout(coverBox, ANYWHERE_MS, then), setTimeout(uncover, SAME_PLACE_MS)];
  });
}

/** Call it when controls have just appeared or gone, on the whole screen or in `region`. */
export function settle(region?: Element): void {
  const changed = region?.getBoundingClientRect() ?? {
    left: 0,
    top: 0,
    width: innerWidth,
    height: innerHeight,
  };
  if (!region && isPressed) isPressStale = true;
  // On a page just loaded, the first half of a double tap may have been anywhere on the page before.
  guard(changed, lastTap ?? changed);
}

function onClick(event: MouseEvent): void {
  // The keyboard and assistive tools click with no count, and know what they are on.
  if (event.detail === 0) return;
  const control = (event.target as Element).closest(GUARDED_CONTROLS);
  // The system's own count also catches a double click that its owner has set slower than these times.
  if (isPressStale || (control && event.detail > 1)) {
    isPressStale = false;
    event.preventDefault();
    event.stopPropagation();
    return;
  }
  const size = 2 * THUMB_PX;
  lastTap = { left: event.clientX - THUMB_PX, top: event.clientY - THUMB_PX, width: size, height: size };
  if (control) guard(lastTap, lastTap);
}

if (typeof document !== 'undefined') {
  addEventListener(
    'pointerdown',
    ({ target }) => ([isPressed, isPressStale] = [true, target === cover]),
    true,
  );
  for (const name of ['pointerup', 'pointercancel']) addEventListener(name, () => (isPressed = false), true);
  // Left alone, it would take the focus, and the phone's keyboard, from the field that has just opened.
  addEventListener('mousedown', (event) => event.target === cover && event.preventDefault(), true);
  addEventListener('click', onClick, true);
}
