import type { JSX } from 'preact';
import { keyOf, textOf } from '../../diary/state.ts';
import { formatTime } from '../../base/time.ts';
import { HINTS, normalise } from '../../base/typed-values.ts';
import type { EntryOf, StepKey } from '../../diary/types.ts';
import { written } from '../../diary/personal-text.ts';
import type { Part, ValueType } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import { ErrorText, TextField } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';
import { NOT_SAVED, StatusLine } from './StatusLine.tsx';

type Props = { session: Session; at: StepKey; part: Part & { kind: 'value' }; entry?: EntryOf<'value'> };

function standard(type: ValueType, typed: string): string {
  if (type === 'text') return typed;
  const text = normalise(type, typed);
  if (text) return text;
  throw new Error(`«${typed}» non si legge. ${HINTS[type]} Per un testo libero usa una nota, da «Altro».`);
}

/** A value that a step asks for. Leaving the field records it, so typing and then ticking loses nothing. */
export function ValueField({ session, at, part, entry }: Props): JSX.Element {
  const [{ typed }, update, clear] = useDraft<{ typed?: string }>(
    `${session.slot}:value:${keyOf(at)}/${part.id}`,
    {},
  );
  const { run, error } = useAction();
  const recorded = entry ? textOf(session.state, entry) : '';
  if (session.state.closed) {
    return (
      <p class="written">
        {part.text}: {recorded || 'non registrato'}
      </p>
    );
  }

  const save = run(async () => {
    if (typed?.trim()) {
      const text = standard(part.type, typed.trim());
      await session.record({ kind: 'value', ...at, field: part.id, ...written(text, part.personal) });
    }
    clear();
  });

  const status = entry && `${entry.seq > session.saved ? NOT_SAVED : 'Registrato'} ${formatTime(entry)}`;
  return (
    <form class="value" onSubmit={save} onFocusOut={save}>
      <TextField
        label={part.personal ? `${part.text} (dato personale)` : part.text}
        inputMode={part.type === 'text' ? undefined : 'decimal'}
        value={typed ?? recorded}
        onInput={(value) => update({ typed: value })}
      />
      <button class="button">Registra</button>
      <StatusLine text={typed === undefined ? status : 'Non ancora registrato'} />
      <ErrorText>{error}</ErrorText>
    </form>
  );
}
