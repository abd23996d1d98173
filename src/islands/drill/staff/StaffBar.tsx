import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { formatTime, stampAt } from '../../../base/time.ts';
import { MODE_BANNERS } from '../../../diary/mode.ts';
import { agendaOf } from '../../../drill/directing/agenda.ts';
import { setClock } from '../../../drill/directing/commands.ts';
import { clockAt, nextClockAction, runOfDiary } from '../../../drill/directing/run.ts';
import { clockText } from '../../../drill/directing/wording.ts';
import { ErrorText } from '../../shared/fields.tsx';
import { settle } from '../../shared/tapGuard.ts';
import { useAction } from '../../shared/useAction.ts';
import { useNow } from '../../shared/useNow.ts';
import { countdownText } from './InjectCard.tsx';
import type { StaffProps } from './staff-panel.ts';

const BUTTONS = { start: 'Avvia', pause: 'Pausa', resume: 'Riprendi' };
const STANDINGS = { start: 'Non avviata', pause: 'In corso', resume: 'IN PAUSA' };

function ExerciseClock({ session, now }: StaffProps & { now: number }): JSX.Element {
  const { closed } = session.state;
  const exercise = runOfDiary(session.state);
  const action = nextClockAction(exercise);
  const { due, next, watch } = agendaOf(exercise, now);
  const { run, error } = useAction();
  useLayoutEffect(() => settle(), [action]);
  const coming = next[0] ? `Prossimo ${countdownText(next[0].inSeconds!)}` : 'Nessun altro a orario';
  return (
    <>
      <div class={action === 'resume' && !closed ? 'top-row is-paused' : 'top-row'}>
        <p class="clock" role="timer">
          <small>
            {closed ? 'Conclusa' : STANDINGS[action]} · ore {formatTime(stampAt(now))}
          </small>{' '}
          {clockText(clockAt(exercise, now))}
        </p>
        {!closed && (
          <button
            class={action === 'pause' ? 'button' : 'button primary'}
            onClick={run(() => session.record(setClock(action)))}
          >
            {BUTTONS[action]}
          </button>
        )}
      </div>
      {!closed && (
        <p class={`countdown tone-${due.length > 0 ? 'danger' : 'neutral'}`}>
          <strong role="status">{due.length > 0 ? `Da consegnare: ${due.length}` : ''}</strong>
          {due.length === 0 && <span>{coming}</span>}
          {watch.length > 0 && <span>Da seguire: {watch.length}</span>}
        </p>
      )}
      <ErrorText>{error}</ErrorText>
    </>
  );
}

/** Always in view. An observer's device cannot know the exercise clock, and shows the time of day. */
export function StaffBar(props: StaffProps): JSX.Element {
  const { header, closed } = props.session.state;
  const ticking = useNow();
  const now = closed?.at ?? ticking;
  return (
    <div class="top-bar">
      <p class={`mode mode-${header.mode}`}>{MODE_BANNERS[header.mode]}</p>
      <h1 tabIndex={-1}>{header.role.name}</h1>
      {header.staff?.job === 'director' ? (
        <ExerciseClock {...props} now={now} />
      ) : (
        <div class="top-row">
          <p class="clock" role="timer">
            {formatTime(stampAt(now))}
          </p>
        </div>
      )}
    </div>
  );
}
