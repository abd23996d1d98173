import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Inbox } from '../../drill/practice/inbox.ts';
import { counted } from '../../study/words.ts';
import type { Show } from '../runner/panel.ts';
import { SaveStatus } from '../runner/SaveStatus.tsx';
import { ErrorText } from '../shared/fields.tsx';
import { settle } from '../shared/tapGuard.ts';
import type { Game } from './load.ts';
import { Messages } from './Messages.tsx';

/** `hint` goes on the line above the buttons. `idle` says that the thing to do is on the page, not here. */
export type MainAction = { text: string; act: () => void; hint?: string; idle?: boolean };

type Props = {
  game: Game;
  inbox: Inbox;
  main: MainAction;
  error?: string;
  show: Show;
  onPause: () => void;
  onMessages: () => void;
};

/** Under the thumb. New messages rise over the page, so that nothing in it moves. */
export function PlayDock({ game, inbox, main, error, show, onPause, onMessages }: Props): JSX.Element {
  const dock = useRef<HTMLDivElement>(null);
  const { unread, lastReply } = inbox;
  const unsaved = game.session.$unsaved.get();
  useLayoutEffect(() => settle(dock.current!), [unread.length, main.text]);
  return (
    <div class="dock" ref={dock}>
      <div
        class="arrivals"
        role="log"
        aria-label="Nuovi messaggi"
        tabIndex={unread.length > 0 ? 0 : undefined}
      >
        {unread.length > 0 && <Messages game={game} messages={unread} />}
      </div>
      <ErrorText>{error}</ErrorText>
      {unsaved.entries.length + unsaved.refused.length > 0 || unsaved.error ? (
        <SaveStatus session={game.session} show={show} />
      ) : (
        <p class="last-entry tone-ok" role="status">
          {lastReply ? (
            <>
              <strong>Ricevuto</strong> da {lastReply.from}
            </>
          ) : unread.length > 0 ? (
            counted(unread.length, 'messaggio nuovo', 'messaggi nuovi')
          ) : (
            main.hint
          )}
        </p>
      )}
      <div class="dock-buttons">
        <button onClick={onMessages}>Messaggi</button>
        <button onClick={onPause}>Pausa</button>
        <button class={main.idle ? 'main is-idle' : 'main'} onClick={main.act}>
          {main.text}
        </button>
      </div>
    </div>
  );
}
