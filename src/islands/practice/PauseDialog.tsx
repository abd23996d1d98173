import type { JSX } from 'preact';
import type { Part } from '../../drill/practice/part.ts';
import type { Situation } from '../../drill/practice/situation.ts';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import { Dialog } from '../shared/Dialog.tsx';

type Props = {
  part: Part;
  situation: Situation;
  onResume: () => void;
  onSkip: () => void;
  onFinish: () => void;
};

export function PauseDialog({ part, situation, onResume, onSkip, onFinish }: Props): JSX.Element {
  const isBehind = situation.pending.length > 0;
  return (
    <Dialog title="In pausa" onClose={onResume}>
      <details>
        <summary>Rileggi la situazione</summary>
        <p>{part.scenario.briefing}</p>
      </details>
      <div class="stack pause-actions">
        <a class="button quiet" href={href(routes.practice(part.plan.id))}>
          Esci e continua più tardi
        </a>
        <button class="button" onClick={onFinish}>
          Termina e vedi il debriefing
        </button>
        {situation.skip && isBehind && (
          <button class="button" onClick={onSkip}>
            Salta avanti, lasciando i passi aperti
          </button>
        )}
        <button class="button primary" autofocus onClick={onResume}>
          Riprendi
        </button>
      </div>
    </Dialog>
  );
}
