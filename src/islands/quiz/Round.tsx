import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { href } from '../../site/href.ts';
import type { Turn } from '../../study/quiz/round.ts';
import type { Question } from '../../study/quiz/types.ts';
import { TurnView } from './TurnView.tsx';
import { useFocus } from './useFocus.ts';

type Exits = { onAgain: () => void; onLeave: () => void };
type Props = Exits & { turns: Turn[]; onAnswer: (id: string, right: boolean) => void };

function Summary({
  missed,
  total,
  onAgain,
  onLeave,
}: Exits & { missed: Question[]; total: number }): JSX.Element {
  return (
    <section class="turn">
      <h2 ref={useFocus<HTMLHeadingElement>()} tabIndex={-1}>
        Risposte giuste: {total - missed.length} su {total}
      </h2>
      <div class="actions">
        <button type="button" class="button primary" onClick={onAgain}>
          Altre domande
        </button>
        <button type="button" class="button" onClick={onLeave}>
          Cambia argomento
        </button>
      </div>
      {missed.length > 0 && <p>Queste tornano per prime. Intanto rileggile:</p>}
      <div class="stack">
        {missed.map((question) => (
          <a key={question.id} class="card" href={href(question.source.href)}>
            <strong>{question.source.text}</strong>
            <span>
              {question.prompt} {question.quote && `«${question.quote}»`}
            </span>
            <b>{question.form === 'order' ? question.steps.join(' → ') : question.answer}</b>
          </a>
        ))}
      </div>
    </section>
  );
}

export function Round({ turns, onAnswer, ...exits }: Props): JSX.Element {
  const [index, setIndex] = useState(0);
  const [missed, setMissed] = useState<Question[]>([]);
  const turn = turns[index];
  if (!turn) return <Summary missed={missed} total={turns.length} {...exits} />;
  const position = `Domanda ${index + 1} di ${turns.length}`;
  const answer = (right: boolean): void => {
    onAnswer(turn.question.id, right);
    if (!right) setMissed([...missed, turn.question]);
  };
  return (
    <>
      <div class="round-head">
        <label>
          {position}
          <progress max={turns.length} value={index} />
        </label>
        <button type="button" class="button quiet" onClick={exits.onLeave}>
          Interrompi
        </button>
      </div>
      <TurnView key={index} turn={turn} onAnswer={answer} onNext={() => setIndex(index + 1)} />
    </>
  );
}
