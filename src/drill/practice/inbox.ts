import { isRetracted, type DiaryState } from '../../diary/state.ts';
import type { EntryOf } from '../../diary/types.ts';
import { isReply } from './cues.ts';

export type Message = EntryOf<'message'>;

/** `read` and `unread` leave out the replies, and what the trainee wrote. `lastReply` lasts until the next entry. */
export type Inbox = { all: Message[]; read: Message[]; unread: Message[]; lastReply?: Message };

/** A simulation's messages, the oldest first. The trainee has seen those up to entry `upTo`. */
export function inboxOf(state: DiaryState, upTo: number): Inbox {
  const all = state.entries
    .filter((entry) => entry.kind === 'message')
    .filter((entry) => !isRetracted(state, entry));
  const news = all.filter(({ cue }) => cue && !isReply(cue));
  const last = state.entries.at(-1);
  return {
    all,
    read: news.filter(({ seq }) => seq <= upTo),
    unread: news.filter(({ seq }) => seq > upTo),
    lastReply: last?.kind === 'message' && isReply(last.cue) ? last : undefined,
  };
}
