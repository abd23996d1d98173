import { useLayoutEffect } from 'preact/hooks';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import { DIARY_LOCK } from '../../site/diary-lock.ts';
import { onReturn } from '../../storage/page-life.ts';
import type { Session } from '../../storage/session.ts';

let reloading = false;

/** Reloads without the browser's warning, for an operator who has just been told that it is safe. */
export function reloadOnPurpose(): void {
  reloading = true;
  location.reload();
}

/**
 * Keeps the screen awake. A browser takes the lock back whenever the page is hidden, and WebKit grants it
 * only after a tap in this very document, so it is asked for again on each return and each tap until held.
 */
function keepAwake(): () => void {
  let lock: Promise<WakeLockSentinel | undefined> = Promise.resolve(undefined);
  let asking = false;
  let held: WakeLockSentinel | undefined;
  const ask = (): void => {
    if (!navigator.wakeLock || asking || (held && !held.released)) return;
    asking = true;
    lock = navigator.wakeLock
      .request()
      .then(
        (sentinel) => (held = sentinel),
        () => undefined,
      )
      .finally(() => (asking = false));
  };
  ask();
  const stopAskingOnReturn = onReturn(ask);
  addEventListener('click', ask, true);
  return () => {
    stopAskingOnReturn();
    removeEventListener('click', ask, true);
    void lock.then((sentinel) => sentinel?.release());
  };
}

/** What the page as a whole does while it shows a diary. */
export function useOnDuty(session: Session, path = routes.diary(session.slot)): void {
  const { header, closed } = session.state;

  useLayoutEffect(() => {
    // The diary's own address outlives any phase, and any revision of the plan.
    history.replaceState(history.state, '', href(path));
    document.title = `${header.role.name} · Diario di Sala`;
    document.querySelectorAll('[data-until-running]').forEach((part) => part.remove());
    // Held until the page goes, so that no tab swaps the site's files under this diary.
    void navigator.locks
      ?.request(DIARY_LOCK, { mode: 'shared' }, () => new Promise(() => undefined))
      .catch(() => undefined);
    onReturn(() => void session.refresh());
    addEventListener('beforeunload', (event) => {
      if (session.$unsaved.get().entries.length > 0 && !reloading) event.preventDefault();
    });
  }, [session]);

  useLayoutEffect(() => void (document.body.dataset.mode = header.mode), [header.mode]);
  useLayoutEffect(() => (closed ? undefined : keepAwake()), [!closed]);
}
