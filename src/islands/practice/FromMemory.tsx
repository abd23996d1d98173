import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { alternativesFor } from '../../drill/practice/alternatives.ts';
import { choiceFor, choose, isDoneByChoosing } from '../../drill/practice/choices.ts';
import type { Message } from '../../drill/practice/inbox.ts';
import type { Task } from '../../drill/practice/part.ts';
import { isOver, type Situation } from '../../drill/practice/situation.ts';
import { useFocus } from '../quiz/useFocus.ts';
import { ErrorText } from '../shared/fields.tsx';
import { settle } from '../shared/tapGuard.ts';
import { useAction } from '../shared/useAction.ts';
import { recordAll, type Game } from './load.ts';
import { Messages } from './Messages.tsx';
import { Perform } from './Perform.tsx';

type Props = { game: Game; situation: Situation; onChoose: () => void };

function NextAction({
  game: { part, session },
  situation,
  task,
  onChoose,
}: Props & { task: Task }): JSX.Element {
  const texts = useMemo(
    () => alternativesFor({ part, state: session.state, situation }, task, Math.random),
    [],
  );
  const heading = useFocus<HTMLHeadingElement>(!document.querySelector('dialog[open]'));
  const { run, error } = useAction();
  const answer = (text: string): Promise<void> => {
    onChoose();
    return recordAll(session, choose(session.state, task, text));
  };
  return (
    <>
      <h2 id="next-action" ref={heading} tabIndex={-1}>
        Che cosa fai adesso?
      </h2>
      <div class="stack" role="group" aria-labelledby="next-action">
        {texts.map((text) => (
          <button key={text} class="choice answer" onClick={run(() => answer(text))}>
            {text}
          </button>
        ))}
      </div>
      <ErrorText>{error}</ErrorText>
    </>
  );
}

/** The next action to choose, with no checklist in sight. The messages read so far follow it. */
export function FromMemory({ game, situation, read, onChoose }: Props & { read: Message[] }): JSX.Element {
  const { state } = game.session;
  const [task] = situation.pending;
  const choice = task && choiceFor(state, task);
  const asksMore = !!task && !!choice && !isDoneByChoosing(task, choice.right);
  const last = state.entries.filter((entry) => entry.kind === 'choice').findLast((each) => each !== choice);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    settle();
  }, [task, asksMore]);

  return (
    <>
      <section class="turn">
        {!asksMore && (
          <p class={`last-choice tone-${last?.right ? 'ok' : 'neutral'}`} role="status">
            {last?.right && (
              <>
                <strong>Giusto.</strong> {last.text}
              </>
            )}
          </p>
        )}
        {task && asksMore && <Perform key={task.ref} game={game} task={task} right={choice.right} />}
        {task && !asksMore && <NextAction key={task.ref} {...{ game, situation, task, onChoose }} />}
        {!task && <h2>{isOver(situation) ? 'Lo scenario è concluso.' : 'Resta in ascolto.'}</h2>}
      </section>
      {read.length > 0 && (
        <section aria-labelledby="heard">
          <h2 class="group" id="heard">
            Che cosa sai finora
          </h2>
          <Messages game={game} messages={read.toReversed()} />
        </section>
      )}
    </>
  );
}
