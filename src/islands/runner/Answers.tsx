import type { JSX } from 'preact';
import { formatNear, stampAt } from '../../base/time.ts';
import { timeOf } from '../../diary/state.ts';
import type { Entry, EntryOf } from '../../diary/types.ts';
import type { Question } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import type { Show } from './panel.ts';
import { Tick } from './Tick.tsx';
import { NOT_SAVED } from './StatusLine.tsx';

/** "Fatto 10:32:05", unless the entry is still waiting to be saved. */
export const recordedText = ({ saved, state }: Session, entry: Entry, name: string): string =>
  `${entry.seq > saved ? NOT_SAVED : name} ${formatNear(timeOf(state, entry), stampAt(Date.now()))}`;

type Props = {
  session: Session;
  phase: string;
  question: Pick<Question, 'id' | 'answers'>;
  chosen: EntryOf<'case'> | undefined;
  /** The step is marked already, so a tap opens it instead. */
  onBlocked?: () => void;
  show: Show;
};

/** The answers to a question. Another answer replaces the one given; a tap on that one offers to withdraw it. */
export function Answers({ session, phase, question, chosen, onBlocked, show }: Props): JSX.Element {
  return (
    <div class="case-answers">
      {question.answers.map(({ id, text }) => {
        const entry = chosen?.answer === id ? chosen : undefined;
        return (
          <Tick
            text={text}
            group={`${phase}/${question.id}?`}
            checked={!!entry}
            disabled={!!session.state.closed}
            status={entry && recordedText(session, entry, 'Scelto')}
            blocked={!!(entry ?? onBlocked)}
            onTick={() => session.record({ kind: 'case', phase, question: question.id, answer: id })}
            onBlocked={() => (entry ? show({ name: 'entry', seq: entry.seq }) : onBlocked?.())}
          />
        );
      })}
    </div>
  );
}
