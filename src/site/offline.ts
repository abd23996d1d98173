// Runs on every page: installs the offline copy, says how it stands, and offers updates.
import { href } from './href.ts';
import { DIARY_LOCK } from './diary-lock.ts';
import type { Failure, PageMessage, WorkerMessage } from './service-worker/edition.ts';

/** Each fits one line of a phone, so that nothing moves when it appears. */
const FAILURES: Record<Failure, string> = {
  network: 'Non pronto senza rete: aspetto il segnale.',
  host: 'Non pronto senza rete: sito incompleto.',
  storage: 'Non pronto senza rete: libera spazio.',
};

const FIRST_RETRY_MS = 3000;
const LONGEST_RETRY_MS = 5 * 60_000;

let retryDelay = FIRST_RETRY_MS;
let retryTimer: ReturnType<typeof setTimeout> | undefined;

function say(state: 'ready' | 'busy' | 'off', text: string, percent?: number): void {
  document.querySelectorAll<HTMLElement>('.offline').forEach((line) => {
    line.dataset.state = state;
    // The style shows the figure. As text, a screen reader would announce its every change.
    if (percent === undefined) delete line.dataset.percent;
    else line.dataset.percent = String(percent);
    if (line.textContent !== text) line.textContent = text;
  });
}

const send = (worker: ServiceWorker, message: PageMessage): void => worker.postMessage(message);

/** An update is applied only on request, and never while any tab shows a diary. */
function offerUpdate(registration: ServiceWorkerRegistration): void {
  const button = document.querySelector<HTMLButtonElement>('#update')!;
  button.hidden = false;
  button.onclick = async () => {
    if ((await navigator.locks.query()).held?.some(({ name }) => name === DIARY_LOCK)) {
      alert("C'è un diario aperto in una scheda. L'aggiornamento aspetta che tu l'abbia lasciata.");
    } else if (registration.waiting) {
      navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
      send(registration.waiting, { type: 'SKIP_WAITING' });
    } else {
      location.reload();
    }
  };
}

/** A weak signal comes and goes with no `online` event, so a failed download is also tried again by the clock. */
function retryLater(): void {
  if (retryTimer) return;
  retryTimer = setTimeout(retry, retryDelay);
  retryDelay = Math.min(2 * retryDelay, LONGEST_RETRY_MS);
}

function retry(): void {
  clearTimeout(retryTimer);
  retryTimer = undefined;
  void install().then((registration) => registration?.active && registration.update().catch(retryLater));
}

function hear(message: WorkerMessage): void {
  if (message.state === 'failed') retryLater();
  // While an update downloads, or fails to, the edition in use is as ready as it was.
  if (message.update) return;
  if (message.state === 'ready') say('ready', 'Pronto anche senza rete');
  else if (message.state === 'failed') say('off', FAILURES[message.failure]);
  else say('busy', "Preparo l'uso senza rete…", message.percent);
}

function notReady(): void {
  // The worker may have named a cause already.
  if (!document.querySelector('.offline[data-state=off]')) say('off', FAILURES.network);
  retryLater();
}

function follow(registration: ServiceWorkerRegistration): void {
  const report = (): void => {
    const { active, installing, waiting } = registration;
    for (const worker of [installing, waiting, active]) if (worker) worker.onstatechange = report;
    if (active?.state === 'activated') send(active, { type: 'CHECK' });
    else if (![active, installing, waiting].some((worker) => worker && worker.state !== 'redundant'))
      notReady();
    if (active && waiting) offerUpdate(registration);
  };
  registration.onupdatefound = report;
  report();
}

async function install(): Promise<ServiceWorkerRegistration | undefined> {
  // Looked up first, because `register` waits for any download that is under way.
  let registration = await navigator.serviceWorker.getRegistration().catch(() => undefined);
  if (
    registration?.scope !== location.origin + href('/') ||
    !(registration.active ?? registration.installing)
  ) {
    if (!document.querySelector('.offline[data-state]')) say('busy', "Preparo l'uso senza rete…");
    registration = await navigator.serviceWorker.register(href('/sw.js')).catch(() => undefined);
  }
  if (registration) follow(registration);
  else notReady();
  return registration;
}

if (!('serviceWorker' in navigator)) {
  say(
    'off',
    isSecureContext ? 'Questo browser non lavora senza rete.' : 'Senza https il sito non va senza rete.',
  );
} else if (import.meta.env.PROD) {
  navigator.serviceWorker.onmessage = ({ data }) => hear(data);
  // The page's own files come first. This also fires for a page that Back restores, which missed the news.
  addEventListener('pageshow', () => void install());
  addEventListener('online', retry);
}
