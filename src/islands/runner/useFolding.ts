import { useEffect } from 'preact/hooks';

/** Moving the page while it still glides would stop it dead on iOS. */
const AT_REST_MS = 250;

/** A step that was only ruled out keeps its "Ricorre" in view, as the way back. */
export function foldDetails(row: HTMLElement): void {
  row.dataset.folded = row.matches('.is-open') ? 'yes' : 'yes answers';
}

function foldOutOfSight(): void {
  for (const row of document.querySelectorAll<HTMLElement>('.is-finished:not([data-folded])')) {
    const { top, bottom } = row.getBoundingClientRect();
    if (bottom > 0 && top < innerHeight) continue;
    foldDetails(row);
    // A browser with scroll anchoring has already made up for the lost height, and this adds nothing.
    const shift = row.getBoundingClientRect().bottom - bottom;
    if (top < 0 && Math.abs(shift) >= 1) scrollBy({ top: shift, behavior: 'instant' });
  }
}

/** Folds the details of finished steps once they have left the screen, so that nothing in view moves. */
export function useFolding(): void {
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const onScroll = (): void => {
      clearTimeout(timer);
      timer = setTimeout(foldOutOfSight, AT_REST_MS);
    };
    addEventListener('scroll', onScroll);
    return () => {
      clearTimeout(timer);
      removeEventListener('scroll', onScroll);
    };
  }, []);
}
