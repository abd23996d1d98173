import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { href } from '../../site/href.ts';
import { isRight, type Turn } from '../../study/quiz/round.ts';
import { Options, Sequence } from './answers.tsx';
import { useFocus } from './useFocus.ts';

type Props = { turn: Turn; onAnswer: (right: boolean) => void; onNext: () => void };

export function TurnView({ turn: { question, options }, onAnswer, onNext }: Props): JSX.Element {
  const [given, setGiven] = useState<string[]>();
  const heading = useFocus<HTMLHeadingElement>();
  const verdict = useFocus<HTMLDivElement>(!!given);
  const recalled = question.form === 'recall';
  const right = !!given && isRight(question, given);

  const give = (answer: string[]): void => {
    if (given) return;
    setGiven(answer);
    onAnswer(isRight(question, answer));
  };
  const judge = (knew: boolean) => (): void => {
    onAnswer(knew);
    onNext();
  };

  return (
    <section class="turn">
      {question.context && <p class="chip">{question.context}</p>}
      <h2 ref={heading} tabIndex={-1}>
        {question.prompt}
      </h2>
      {question.quote && <blockquote>{question.quote}</blockquote>}
      {question.form === 'choice' && (
        <Options options={options} answer={question.answer} given={given} onGive={give} />
      )}
      {question.form === 'order' && (
        <Sequence options={options} steps={question.steps} given={given} onGive={give} />
      )}
      {recalled && !given && (
        <>
          <p class="muted">Rispondi a mente o a voce, poi controlla.</p>
          <button type="button" class="button primary" onClick={() => setGiven([])}>
            Mostra la risposta
          </button>
        </>
      )}
      {given && (
        <>
          <div
            ref={verdict}
            tabIndex={-1}
            class={`notice verdict tone-${recalled ? 'neutral' : right ? 'ok' : 'danger'}`}
          >
            <b>{recalled ? question.answer : right ? 'Giusto.' : 'Sbagliato.'}</b>{' '}
            {question.form === 'choice' && !right && `La risposta è: ${question.answer}`}
            {question.form === 'order' && !right && "Qui sopra c'è l'ordine giusto."}
            <a href={href(question.source.href)} target="_blank">
              Fonte: {question.source.text}
              <span class="visually-hidden"> (si apre in un'altra scheda)</span>
            </a>
          </div>
          <div class="actions">
            <button type="button" class="button primary" onClick={recalled ? judge(true) : onNext}>
              {recalled ? 'La sapevo' : 'Avanti'}
            </button>
            {recalled && (
              <button type="button" class="button" onClick={judge(false)}>
                Non la sapevo
              </button>
            )}
          </div>
        </>
      )}
    </section>
  );
}
