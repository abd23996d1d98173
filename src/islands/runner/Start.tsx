import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { randomId } from '../../diary/chain.ts';
import { MODE_NAMES } from '../../diary/describe.ts';
import { headerFor, moveTo, snapshotOf } from '../../diary/opening.ts';
import { formatDate, formatTime, stampAt } from '../../diary/time.ts';
import type { Mode, Snapshot } from '../../diary/types.ts';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import type { Summary } from '../../storage/database.ts';
import { listDiaries } from '../../storage/diaries.ts';
import { joinedDrill, leaveDrill } from '../../storage/drill.ts';
import { Session } from '../../storage/session.ts';
import { startDiary } from '../../storage/start.ts';
import { Choices, ErrorText, TextField } from '../shared/fields.tsx';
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

export function Start({ page, onStart }: { page: Place; onStart: (session: Session) => void }): JSX.Element {
  usePlan(page.plan);
  const [{ name }, remember] = useDraft('operator', { name: '' });
  const [{ eventName }, update, clear] = useDraft('event', { eventName: '' });
  const [mode, setMode] = useState<Mode>('esercitazione');
  const [drill, setDrill] = useState(joinedDrill);
  const [open, setOpen] = useState<Summary>();
  const [storageProblem, setStorageProblem] = useState('');
  const { run, error } = useAction();
  const shared = mode === 'esercitazione' && drill?.plan === page.plan ? drill : undefined;

  useLayoutEffect(() => {
    listDiaries().then(
      (all) => {
        // A diary left open in another drill must not be offered as the way to go on with this one.
        const found = all.find(
          ({ closed, header }) =>
            !closed &&
            header.plan.id === page.plan &&
            header.role.id === page.role &&
            (!shared || header.event.id === shared.id),
        );
        for (const input of variantInputs()) if (input.value === found?.variant) input.checked = true;
        setOpen(found);
      },
      (failure: Error) => setStorageProblem(failure.message),
    );
  }, []);

  const start = run(async () => {
    if (!name.trim()) throw new Error('Scrivi il tuo nome: va su ogni voce del diario.');
    const snapshot = await chosenList(page);
    const title = eventName.trim() || `${MODE_NAMES[mode]} del ${formatDate(stampAt(Date.now()))}`;
    const event = { id: shared?.id ?? randomId(), name: shared?.name ?? title, shared: !!shared };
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
    <section class="card start" aria-label="Apri un diario">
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
      {open ? (
        <>
          <p>
            <strong>Hai un diario aperto</strong> dalle {formatTime(open.opened)} del{' '}
            {formatDate(open.opened)}: {open.header.event.name} ({MODE_NAMES[open.header.mode]}),{' '}
            {open.listName}.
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
            <summary>È un altro evento: nuovo diario</summary>
            {form}
          </details>
        </>
      ) : (
        form
      )}
    </section>
  );
}
