// The browser's Back closes the topmost dialog. Each level of dialog has one entry in the history, at the
// same address. A dialog that closes by its own button leaves its entry for the next one, because going
// back is asynchronous and could undo whatever the operator does next. Back then steps over such entries.

const closers: (() => void)[] = [];
const depthHere = (): number => history.state?.dialogDepth ?? 0;
let last = { depth: 0, address: '' };

function notePlace(): void {
  last = { depth: depthHere(), address: location.href };
}

function onTraversal(): void {
  const wentBack = depthHere() < last.depth && location.href === last.address;
  notePlace();
  if (!wentBack) return;
  if (closers.length > last.depth) for (const close of closers.slice(last.depth).reverse()) close();
  else history.back();
}

/** Has Back call `close`, until the function returned is called. */
export function closeOnBack(close: () => void): () => void {
  closers.push(close);
  while (depthHere() < closers.length) {
    // Back would otherwise scroll the page to where it was when this entry was made.
    history.scrollRestoration = 'manual';
    history.pushState({ dialogDepth: depthHere() + 1 }, '');
  }
  notePlace();
  return () => void closers.splice(closers.indexOf(close), 1);
}

if (typeof document !== 'undefined') {
  notePlace();
  addEventListener('popstate', onTraversal);
}
