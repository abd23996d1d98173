import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clearProgress, loadProgress } from '../../storage/quiz.ts';
import { select, topicsOf, type Selection } from '../../study/quiz/bank.ts';
import { NO_PROGRESS, standing } from '../../study/quiz/progress.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { Select } from '../shared/Select.tsx';
import type { Bank } from './load.ts';
import { useFocus } from './useFocus.ts';

type Props = {
  bank: Bank;
  selection: Selection;
  /** The reader comes back from a round. */
  returned: boolean;
  onSelect: (selection: Selection) => void;
  onStart: () => void;
};

export function Setup({
  bank: { plan, decks, questions },
  selection,
  returned,
  onSelect,
  onStart,
}: Props): JSX.Element {
  const [clearing, setClearing] = useState(false);
  const start = useFocus<HTMLButtonElement>(returned);
  const progress = loadProgress(plan.id);
  const chosen = select(questions, selection);
  const { fresh, due, known } = standing(
    chosen.map(({ id }) => id),
    progress ?? NO_PROGRESS,
    Date.now(),
  );
  const ofRole = select(questions, { ...selection, phase: '', topic: '' });

  // Each filter offers what the ones before it leave, and keeps its choice while that still has questions.
  const change = (changed: Partial<Selection>): void => {
    const next = { ...selection, ...changed };
    const tries = [next, { ...next, topic: '' }];
    onSelect(tries.find((each) => select(questions, each).length > 0) ?? { ...next, phase: '', topic: '' });
  };
  const clear = (): void => {
    clearProgress(plan.id);
    setClearing(false);
  };

  return (
    <>
      <div class="field-row quiz-filters">
        <Select
          label="Ruolo"
          all="Tutti i ruoli"
          value={selection.role}
          options={plan.roles.map(({ id, short }) => ({ id, name: short }))}
          onChange={(role) => change({ role })}
        />
        <Select
          label="Fase"
          all="Tutte le fasi"
          value={selection.phase}
          options={plan.phases.filter(({ id }) => ofRole.some(({ phase }) => phase === id))}
          onChange={(phase) => change({ phase })}
        />
        <Select
          label="Tipo di domande"
          all="Tutti i tipi"
          value={selection.topic}
          options={topicsOf(select(questions, { ...selection, topic: '' }), decks)}
          onChange={(topic) => change({ topic })}
        />
      </div>
      <div role="status">
        {chosen.length === 0 ? (
          <p class="notice">
            Per questa scelta non ci sono domande con una sola risposta giusta. Cambia ruolo.
          </p>
        ) : (
          <p class="standing">
            <span class="tone-warning">
              <b>{due}</b> da ripassare
            </span>{' '}
            <span class="tone-neutral">
              <b>{fresh}</b> mai viste
            </span>{' '}
            <span class="tone-ok">
              <b>{known}</b> già sapute
            </span>
          </p>
        )}
      </div>
      <div class="actions">
        <button
          ref={start}
          type="button"
          class="button primary"
          disabled={chosen.length === 0}
          onClick={onStart}
        >
          Inizia
        </button>
        {(!progress || Object.keys(progress.cards).length > 0) && (
          <button type="button" class="button quiet" onClick={() => setClearing(true)}>
            Azzera i progressi
          </button>
        )}
      </div>
      <p class="muted">
        Le domande sbagliate tornano subito; quelle che sai, dopo giorni e poi settimane. I progressi restano
        su questo dispositivo.
      </p>
      {!progress && (
        <p class="notice tone-warning">
          I progressi sono stati salvati da una versione più recente del sito. Aggiornalo: fino ad allora le
          nuove risposte non vengono registrate.
        </p>
      )}
      {clearing && (
        <Dialog title="Azzerare i progressi?" onClose={() => setClearing(false)}>
          <p>Tutte le domande di «{plan.short}» tornano come mai viste. I diari non vengono toccati.</p>
          <div class="actions">
            <button type="button" class="button danger" onClick={clear}>
              Azzera
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
