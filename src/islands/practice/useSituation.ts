import { useEffect, useRef } from 'preact/hooks';
import { PAUSE, readClock } from '../../drill/practice/clock.ts';
import { situationOf, type Situation } from '../../drill/practice/situation.ts';
import { useDiaryState } from '../shared/useDiaryState.ts';
import { useNow } from '../shared/useNow.ts';
import { recordAll, type Game } from './load.ts';

/** Keeps a simulation going: records each message as it falls due, and pauses when the page goes out of sight. */
export function useSituation({ part, session }: Game): Situation {
  const state = useDiaryState(session);
  const situation = situationOf(part, state, useNow());
  const recording = useRef(false);

  // The diary refuses an entry only if another tab has just closed it, and this screen then goes.
  useEffect(() => {
    if (recording.current || situation.arrivals.length === 0) return;
    recording.current = true;
    void recordAll(session, situation.arrivals)
      .catch(() => undefined)
      .then(() => (recording.current = false));
  });

  useEffect(() => {
    const pauseIfHidden = (): void => {
      if (document.hidden && !readClock(session.state, Date.now()).paused)
        session.record(PAUSE).catch(() => undefined);
    };
    document.addEventListener('visibilitychange', pauseIfHidden);
    return () => document.removeEventListener('visibilitychange', pauseIfHidden);
  }, []);
  return situation;
}
