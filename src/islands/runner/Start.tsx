import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { randomId } from '../../diary/chain.ts';
import { MODE_NAMES } from '../../diary/describe.ts';
import type { Invitation } from '../../diary/invitation.ts';
import { offerFor } from '../../diary/offers.ts';
import { eventFor, headerFor, moveTo, snapshotOf } from '../../diary/opening.ts';
import { formatDate, formatTime, stampAt } from '../../base/time.ts';
import type { Mode, Snapshot } from '../../diary/types.ts';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import type { Summary } from '../../storage/database.ts';
import { listDiaries } from '../../storage/diaries.ts';
import { joinedDrill, leaveDrill } from '../../storage/drill.ts';
import { Session } from '../../storage/session.ts';
import { startDiary } from '../../storage/start.ts';
import { Choices, ErrorText, TextField } from '../shared/fields.tsx';
import { settle } from '../shared/tapGuard.ts';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';
import { fetchPlan, usePlan } from '../shared/usePlan.ts';

export type Place = { plan: string; phase: string; role: string };

// The page's own radio buttons choose the variant, since they also work without JavaScript.
const variantInputs = (): HTMLInputElement[] => [
  ...document.querySelectorAll<HTMLInputElement>('[name=variante]'),
];

async function chosenList({ plan, phase, role }: Place): Promise<Snapshot> {
  const variant = variantInputs().find(({ checked }) => checked)?.value ?? null;
  const snapshot = snapshotOf(await fetchPlan(plan), role, phase, variant);
  if (!snapshot) throw new Error('Il piano è stato aggiornato. Ricarica la pagina.');
  return snapshot;
}

function joinedFor(plan: string): Invitation | undefined {
  const drill = joinedDrill();
  return drill?.plan === plan ? drill : undefined;
}

const about = ({ header, opened, listName }: Summary): string =>
  `dalle ${formatTime(opened)} del ${formatDate(opened)}: ${header.event.name} (${MODE_NAMES[header.mode]}), ${listName}`;

export function Start({ page, onStart }: { page: Place; onStart: (session: Session) => void }): JSX.Element {
  usePlan(page.plan);
  const [{ name }, remember] = useDraft('operator', { name: '' });
  const [{ eventName }, update, clear] = useDraft('event', { eventName: '' });
  const [mode, setMode] = useState<Mode>('esercitazione');
  const [drill, setDrill] = useState(() => joinedFor(page.plan));
  const [diaries, setDiaries] = useState<Summary[]>([]);
  const [storageProblem, setStorageProblem] = useState('');
  const { run, error } = useAction();
  const card = useRef<HTMLElement>(null);
  const shared = mode === 'esercitazione' ? drill : undefined;
  const { main: open, real, others } = offerFor(diaries, page, drill?.id, Date.now());

  useLayoutEffect(
    () => void listDiaries().then(setDiaries, (failure: Error) => setStorageProblem(failure.message)),
    [],
  );
  useLayoutEffect(() => {
    for (const input of variantInputs()) if (input.value === open?.variant) input.checked = true;
    settle(card.current!);
  }, [open?.slot, real?.slot]);

  const start = run(async () => {
    if (!name.trim()) throw new Error('Scrivi il tuo nome: va su ogni voce del diario.');
    const snapshot = await chosenList(page);
    const event = eventFor(mode, eventName, drill, stampAt(Date.now()));
    const header = headerFor(await fetchPlan(page.plan), page.role, { id: randomId(), mode, event });
    onStart(await startDiary(header, name.trim(), snapshot));
    clear();
  });

  const resume = run(async () => {
    const [session, snapshot] = await Promise.all([Session.open(open!.slot), chosenList(page)]);
    if (!session) throw new Error('Il diario è stato eliminato. Aprine uno nuovo.');
    await session.record((state) => moveTo(snapshot, state));
    onStart(session);
  });

  const form = (
    <form onSubmit={start}>
      <TextField label="Il tuo nome" value={name} onInput={(value) => remember({ name: value })} />
      <Choices
        legend="Tipo di evento"
        value={mode}
        onChange={setMode}
        options={(['esercitazione', 'reale'] as const).map((id) => ({ id, name: MODE_NAMES[id] }))}
      />
      <button class="button primary">Apri il diario</button>
      {shared ? (
        <p class="joined">
          <span>
            Partecipi a <strong>{shared.name}</strong>
          </span>
          <button type="button" class="button quiet" onClick={() => (leaveDrill(), setDrill(undefined))}>
            Lascia
          </button>
        </p>
      ) : (
        <details>
          <summary>Dai un nome all'evento</summary>
          <TextField
            label="Nome dell'evento"
            value={eventName}
            onInput={(value) => update({ eventName: value })}
          />
        </details>
      )}
    </form>
  );

  return (
    <section ref={card} class="card start" aria-label="Apri un diario">
      {!isSecureContext && (
        <p class="notice tone-warning" role="alert">
          Questo indirizzo non è sicuro (http): il diario funziona, ma il PDF non sarà firmato e il sito non
          andrà senza rete. Usa un indirizzo https.
        </p>
      )}
      {storageProblem && (
        <p class="notice tone-danger" role="alert">
          {storageProblem} Puoi iniziare lo stesso, ma esporta il PDF prima di chiudere la pagina.
        </p>
      )}
      <ErrorText>{error}</ErrorText>
      {real && (
        <div class="notice tone-danger">
          <p>
            <strong>Hai un evento reale in corso</strong> {about(real)}.
          </p>
          <a class="button danger" href={href(routes.diary(real.slot))}>
            Riprendi l'evento reale
          </a>
        </div>
      )}
      {open ? (
        <>
          <p>
            <strong>Hai un diario aperto</strong> {about(open)}.
          </p>
          <button class="button primary" onClick={resume}>
            {open.phase === page.phase ? 'Riprendi il diario' : 'Continua il diario in questa fase'}
          </button>
          {open.phase !== page.phase && (
            <a class="button" href={href(routes.diary(open.slot))}>
              Torna al diario senza cambiare fase
            </a>
          )}
          <details>
            <summary class="button">È un altro evento: nuovo diario</summary>
            {form}
          </details>
        </>
      ) : (
        form
      )}
      {others.length > 0 && (
        <details>
          <summary>Diari rimasti aperti: {others.length}</summary>
          {others.map((diary) => (
            <a class="button quiet left-open" href={href(routes.diary(diary.slot))}>
              Aperto {about(diary)}
            </a>
          ))}
        </details>
      )}
    </section>
  );
}
