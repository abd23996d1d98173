import type { JSX } from 'preact';
import { routeOf, textOf } from '../../diary/state.ts';
import { nameOf } from '../../drill/practice/cues.ts';
import type { Message } from '../../drill/practice/inbox.ts';
import type { Game } from './load.ts';

export function Messages({
  game: { part, session },
  messages,
}: {
  game: Game;
  messages: Message[];
}): JSX.Element {
  const self = nameOf(part, part.role);
  return (
    <ul class="messages">
      {messages.map((message) => {
        const { from, to, channel } = routeOf(session.state, message);
        const isOwn = !message.cue || from === self;
        const isOverheard = !isOwn && to !== self;
        return (
          <li key={message.seq} class={isOwn || isOverheard ? 'is-aside' : undefined}>
            <p class="message-route">
              {isOverheard && 'Intanto: '}
              <strong>{from === self || !from ? 'Tu' : from}</strong>
              {to && ` a ${to === self ? 'te' : to}`}
              {channel && ` · ${channel}`}
            </p>
            <p>{textOf(session.state, message)}</p>
          </li>
        );
      })}
    </ul>
  );
}
