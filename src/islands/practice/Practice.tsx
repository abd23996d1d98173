import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import { useOnDuty } from '../runner/useOnDuty.ts';
import { ErrorText } from '../shared/fields.tsx';
import { useDiaryState } from '../shared/useDiaryState.ts';
import { loadLibrary, openGame, type Game, type Library } from './load.ts';
import { Play } from './Play.tsx';
import { Result } from './Result.tsx';
import { Setup } from './Setup.tsx';

type RunningProps = { game: Game; library: Library; onStart: (game: Game) => void };

function Running({ game, library, onStart }: RunningProps): JSX.Element {
  const { closed } = useDiaryState(game.session);
  useOnDuty(game.session, routes.simulation(game.part.plan.id, game.session.slot));
  useEffect(() => () => game.session.close(), []);
  return closed ? <Result game={game} schedule={library.schedule} onStart={onStart} /> : <Play game={game} />;
}

/** Practising alone: choosing what to play, playing it, and the personal debrief. */
export function Practice({ plan }: { plan: string }): JSX.Element {
  const [slot] = useState(() => new URLSearchParams(location.search).get('diario'));
  const [library, setLibrary] = useState<Library>();
  const [game, setGame] = useState<Game>();
  const [problem, setProblem] = useState('');

  useEffect(() => {
    loadLibrary(plan)
      .then(async (loaded) => {
        if (slot) await openGame(loaded, slot).then(setGame, (error: Error) => setProblem(error.message));
        setLibrary(loaded);
      })
      .catch((error: Error) => setProblem(error.message));
  }, []);

  if (game && library)
    return <Running key={game.session.slot} game={game} library={library} onStart={setGame} />;
  if (!library) return problem ? <ErrorText>{problem}</ErrorText> : <p role="status">Preparo gli scenari…</p>;
  return (
    <>
      {problem && (
        <p class="notice tone-warning" role="alert">
          {problem} <a href={href(routes.diary(slot!))}>Apri il diario</a>
        </p>
      )}
      <Setup library={library} onStart={setGame} />
    </>
  );
}
