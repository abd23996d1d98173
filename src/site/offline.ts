// Runs on every page: installs the offline copy, says when it is ready, and offers updates.
import { href } from './href.ts';
import { DIARY_LOCK } from './lock.ts';

function say(state: 'ready' | 'busy' | 'off', text: string): void {
  document.querySelectorAll<HTMLElement>('.offline').forEach((line) => {
    line.dataset.state = state;
    line.textContent = text;
  });
}

/** An update is applied only on request, and never while any tab shows a diary. */
function offerUpdate(registration: ServiceWorkerRegistration): void {
  const button = document.querySelector<HTMLButtonElement>('#update')!;
  button.hidden = false;
  button.onclick = async () => {
    if ((await navigator.locks.query()).held?.some(({ name }) => name === DIARY_LOCK)) {
      alert("C'è un diario aperto in una scheda. L'aggiornamento aspetta che tu l'abbia lasciata.");
    } else if (registration.waiting) {
      navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
      registration.waiting.postMessage({ type: 'SKIP_WAITING' });
    } else {
      location.reload();
    }
  };
}

async function install(): Promise<void> {
  const failed = (): void => say('off', 'Non è pronto senza rete: riapri il sito con la rete.');
  const registration = await navigator.serviceWorker
    .register(href('/sw.js'))
    .catch(() => navigator.serviceWorker.getRegistration());
  if (!registration) return failed();
  const report = (): void => {
    const { active, installing, waiting } = registration;
    for (const worker of [installing, waiting, active]) if (worker) worker.onstatechange = report;
    if (active?.state === 'activated') say('ready', 'Pronto anche senza rete');
    else if (active ?? installing ?? waiting) say('busy', "Preparo l'uso senza rete…");
    else failed();
    if (active && waiting) offerUpdate(registration);
  };
  registration.onupdatefound = report;
  report();
}

if (!('serviceWorker' in navigator)) {
  say(
    'off',
    isSecureContext ? 'Questo browser non lavora senza rete.' : 'Senza https il sito non va senza rete.',
  );
} else if (import.meta.env.PROD) {
  void install();
  // A download that lost the signal half-way resumes from the files that it has.
  addEventListener('online', () => void install());
}
