import type { JSX } from 'preact';
import { counted } from '../../../../base/counted.ts';
import { formatDate, formatNear, formatTime, formatZone, type Stamp } from '../../../../base/time.ts';
import { fieldText, type Register, type Sortie } from '../../../../tools/search-register/fold.ts';
import { situationAt, type SearchEvent } from '../../../../tools/search-register/replay.ts';

const RECENT_EVENTS = 3;

function Out({ sortie: { team, mission, time }, now }: { sortie: Sortie; now: Stamp }): JSX.Element {
  const place = fieldText(mission, 'descrizione');
  return (
    <li>
      <b>{team.name}</b>{' '}
      {mission ? (
        <>
          su <b>{mission.name}</b>
        </>
      ) : (
        'in missione non pianificata'
      )}
      {place && ` (${place})`}{' '}
      <span class="hint">
        {counted(team.members.length, 'persona', 'persone')}, partenza {formatNear(time, now)}
      </span>
    </li>
  );
}

type Props = { register: Register; events: SearchEvent[]; now: Stamp };

/** Who was out where at one moment, in words. */
export function Situation({ register, events, now }: Props): JSX.Element {
  const { out, missions } = situationAt(register, now.at);
  const recent = events.filter(({ time }) => time.at <= now.at).slice(-RECENT_EVENTS);
  return (
    <div class="search-situation" role="region" aria-label="Situazione della ricerca" tabIndex={0}>
      <p class="search-clock">
        <b>{formatTime(now)}</b> {formatDate(now)} {formatZone(now)}
      </p>
      <h3>Ultimi eventi</h3>
      <ul class="search-events">
        {recent.reverse().map(({ time, text }) => (
          <li>
            <time>{formatNear(time, now)}</time> {text}
          </li>
        ))}
      </ul>
      <h3>Squadre fuori: {out.length || 'nessuna'}</h3>
      <ul aria-label="Squadre fuori">
        {out.map((sortie) => (
          <Out key={sortie.id} sortie={sortie} now={now} />
        ))}
      </ul>
      <h3>Missioni{missions.length === 0 && ': nessuna'}</h3>
      <ul aria-label="Missioni">
        {missions.map(([standing, names]) => (
          <li>
            <b>{standing}:</b> {names.join(', ')}
          </li>
        ))}
      </ul>
    </div>
  );
}
