import type { JSX } from 'preact';
import { currentSteps, tallyOf } from '../../diary/checklist-progress.ts';
import { MODE_BANNERS } from '../../diary/mode.ts';
import { timeOf, type DiaryState } from '../../diary/state.ts';
import { countdowns, type Countdown } from '../../diary/targets.ts';
import { formatDuration, formatElapsed } from '../../base/time.ts';
import { useNow } from '../shared/useNow.ts';
import type { Show } from './panel.ts';

function remaining(
  { within, from, metAt, dropped, ruledOut }: Countdown,
  now: number,
): [tone: string, text: string] {
  if (ruledOut) return ['neutral', 'non ricorre'];
  if (dropped) return ['neutral', 'non eseguito'];
  const left = from + within * 1000 - (metAt ?? now);
  if (metAt !== undefined)
    return [
      left < 0 ? 'danger' : 'ok',
      `${left < 0 ? 'oltre, ' : 'fatto '}in ${formatElapsed(metAt - from)}`,
    ];
  return left < 0
    ? ['danger', `oltre di ${formatElapsed(-left)}`]
    : ['notice', `restano ${formatElapsed(left)}`];
}

/** Always in view: drill or real, the post, the progress, the phase, the running clock and any time limit. */
export function TopBar({ state, show }: { state: DiaryState; show: Show }): JSX.Element {
  const { header, current, closed } = state;
  const ticking = useNow();
  const now = closed?.at ?? ticking;
  const { settled, total } = tallyOf(state, currentSteps(state));

  return (
    <div class="top-bar">
      <p class={`mode mode-${header.mode}`}>{MODE_BANNERS[header.mode]}</p>
      <div class="top-title">
        <h1 tabIndex={-1}>{header.role.name}</h1>
        {total > 0 && (
          <p class="tally" title="Passi segnati">
            {settled} di {total}
          </p>
        )}
      </div>
      <div class="top-row">
        <button
          class={`button toned phase tone-${current?.tone}`}
          disabled={!!closed}
          onClick={() => show({ name: 'phase' })}
        >
          <span>
            {current?.phaseName}
            <small>{current?.variantName}</small>
          </span>
          <u>{closed ? 'Chiuso' : 'Cambia'}</u>
        </button>
        <p class="clock" role="timer">
          <small>{closed ? 'Durata' : "Dall'inizio"}</small>{' '}
          {formatElapsed(now - timeOf(state, state.entries[0]!).at)}
        </p>
      </div>
      {countdowns(state).map((countdown) => {
        const [tone, text] = remaining(countdown, now);
        return (
          <p class={`countdown tone-${tone}`} role="timer">
            <span>
              Entro {formatDuration(countdown.within)}: {countdown.name}
            </span>{' '}
            <strong>{text}</strong>
          </p>
        );
      })}
    </div>
  );
}
