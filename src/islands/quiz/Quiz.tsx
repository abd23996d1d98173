import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { changeProgress, loadProgress } from '../../storage/quiz.ts';
import { select, type Selection } from '../../study/quiz/bank.ts';
import { NO_PROGRESS } from '../../study/quiz/progress.ts';
import { dealRound, type Turn } from '../../study/quiz/round.ts';
import { ErrorText } from '../shared/fields.tsx';
import { loadBank, type Bank } from './load.ts';
import { Round } from './Round.tsx';
import { Setup } from './Setup.tsx';

const FAILED = 'Le domande non si sono caricate. Controlla la connessione e ricarica la pagina.';

export function Quiz({ plan }: { plan: string }): JSX.Element {
  const [bank, setBank] = useState<Bank | 'failed'>();
  const [selection, setSelection] = useState<Selection>({ role: '', phase: '', topic: '' });
  const [round, setRound] = useState<{ turns: Turn[]; number: number }>();
  const [returned, setReturned] = useState(false);

  useEffect(() => {
    loadBank(plan).then(
      (loaded) => {
        const role = new URLSearchParams(location.search).get('ruolo');
        if (loaded.plan.roles.some(({ id }) => id === role)) setSelection({ ...selection, role: role! });
        setBank(loaded);
      },
      () => setBank('failed'),
    );
  }, []);

  if (bank === 'failed') return <ErrorText>{FAILED}</ErrorText>;
  if (!bank) return <p role="status">Preparo le domande…</p>;

  const start = (): void => {
    const progress = loadProgress(plan) ?? NO_PROGRESS;
    const turns = dealRound(select(bank.questions, selection), progress, Date.now(), Math.random);
    setRound({ turns, number: (round?.number ?? 0) + 1 });
  };
  if (!round) return <Setup {...{ bank, selection, returned }} onSelect={setSelection} onStart={start} />;
  return (
    <Round
      key={round.number}
      turns={round.turns}
      onAnswer={(id, right) =>
        changeProgress(plan, (progress) => bank.review(progress, id, right, Date.now()))
      }
      onAgain={start}
      onLeave={() => {
        setRound(undefined);
        setReturned(true);
      }}
    />
  );
}
