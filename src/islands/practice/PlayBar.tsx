import type { JSX } from 'preact';
import { formatElapsed } from '../../base/time.ts';
import { MODE_BANNERS } from '../../diary/mode.ts';
import { isOver, type Situation } from '../../drill/practice/situation.ts';
import { counted } from '../../study/words.ts';
import type { Game } from './load.ts';

function standing(situation: Situation): [tone: string, text: string, time?: string] {
  const { pending, timeline, clock } = situation;
  if (pending.length === 0)
    return isOver(situation) ? ['ok', 'Scenario concluso'] : ['neutral', 'Niente da fare, per ora: aspetta'];
  const text = `Tocca a te: ${counted(pending.length, 'passo', 'passi')}`;
  const left = Math.min(...pending.map((task) => timeline.tasks.get(task)!.deadline)) - clock.now;
  if (left === Infinity) return ['notice', text];
  const time = formatElapsed(Math.abs(left) * 1000).replace(/^0:/, '');
  return left < 0 ? ['danger', text, `oltre di ${time}`] : ['notice', text, `restano ${time}`];
}

/** Always in view, and always the same height: the mark, the post, the clock, and whether it is the trainee's turn. */
export function PlayBar({
  game: { part, session },
  situation,
}: {
  game: Game;
  situation: Situation;
}): JSX.Element {
  const { header, current } = session.state;
  const [tone, text, time] = standing(situation);
  const done = situation.called.length - situation.pending.length;
  return (
    <div class="top-bar">
      <p class="mode mode-simulazione">{MODE_BANNERS.simulazione}</p>
      <div class="play-row">
        <div>
          <h1 tabIndex={-1}>{header.role.name}</h1>
          <p class="source">
            {current?.phaseName} · passi: {done} di {part.own.length}
          </p>
        </div>
        <p class="clock" role="timer">
          {formatElapsed(situation.clock.now * 1000)}
        </p>
      </div>
      <p class={`countdown tone-${tone}`}>
        <span role="status">{text}</span> <strong role="timer">{time}</strong>
      </p>
    </div>
  );
}
