import { useLayoutEffect } from 'preact/hooks';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import { DIARY_LOCK } from '../../site/lock.ts';
import type { Session } from '../../storage/session.ts';

/** Keeps the screen awake, and asks again whenever the page comes back, as the browser requires. */
function keepAwake(): () => void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  const ask = (): void => {
    if (!document.hidden) lock = navigator.wakeLock?.request().catch(() => undefined);
  };
  ask();
  document.addEventListener('visibilitychange', ask);
  return () => {
    document.removeEventListener('visibilitychange', ask);
    void lock?.then((sentinel) => sentinel?.release());
  };
}

/** What the page as a whole does while it shows a diary. */
export function useOnDuty(session: Session): void {
  const { header, closed } = session.state;

  useLayoutEffect(() => {
    // The diary's own address outlives any phase, and any revision of the plan.
    history.replaceState(history.state, '', href(routes.diary(session.slot)));
    document.title = `${header.role.name} · Diario di Sala`;
    document.querySelectorAll('[data-until-running]').forEach((part) => part.remove());
    // Held until the page goes, so that no tab swaps the site's files under this diary.
    void navigator.locks
      ?.request(DIARY_LOCK, { mode: 'shared' }, () => new Promise(() => undefined))
      .catch(() => undefined);
    document.addEventListener('visibilitychange', () => void session.refresh());
    addEventListener('beforeunload', (event) => {
      if (session.$unsaved.get().entries.length > 0) event.preventDefault();
    });
  }, [session]);

  useLayoutEffect(() => void (document.body.dataset.mode = header.mode), [header.mode]);
  useLayoutEffect(() => (closed ? undefined : keepAwake()), [!closed]);
}
