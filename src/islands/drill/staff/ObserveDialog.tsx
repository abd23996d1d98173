import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { formatNear, stampAt } from '../../../base/time.ts';
import { written } from '../../../diary/personal-text.ts';
import { RATING_NAMES, type Rating } from '../../../diary/staff.ts';
import { NOW } from '../../../diary/when.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Check, Choices, ErrorText, TextField } from '../../shared/fields.tsx';
import { Select } from '../../shared/Select.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import { readWhen, WhenFields } from '../../shared/When.tsx';
import type { StaffDialogProps } from './staff-panel.ts';

/** Written this quickly, an observation needs no time of its own. */
const AT_ONCE_MS = 5000;

const RATINGS = (Object.keys(RATING_NAMES) as Rating[]).map((id) => ({ id, name: RATING_NAMES[id] }));

/** An observation is timed when the observer reached for it, and not when the typing ended. */
export function ObserveDialog({
  session,
  cast,
  objective,
  onClose,
}: StaffDialogProps & { objective?: string }): JSX.Element {
  const [opened] = useState(Date.now);
  // An observer mostly stays by one post.
  const last = session.state.entries.findLast((entry) => entry.kind === 'observation');
  const [draft, update, clear] = useDraft(`${session.slot}:observation`, {
    text: '',
    post: last?.post ?? '',
    objective: '',
    rating: 'neutral' as Rating,
    personal: false,
    noticed: opened,
    when: NOW,
  });
  useLayoutEffect(() => {
    if (!draft.text.trim()) update({ noticed: opened, objective: objective ?? '' });
    else if (objective) update({ objective });
  }, []);
  const { run, error } = useAction();
  const save = run(async () => {
    if (!draft.text.trim()) throw new Error('Scrivi che cosa hai visto.');
    const noticed = Date.now() - draft.noticed > AT_ONCE_MS ? stampAt(draft.noticed) : undefined;
    await session.record({
      kind: 'observation',
      post: draft.post,
      objective: draft.objective,
      rating: draft.rating,
      happened: draft.when.time.trim() ? readWhen(draft.when) : noticed,
      ...written(draft.text.trim(), draft.personal),
    });
    clear();
    onClose();
  });
  const objectives = cast.objectives.map(({ id, text }, index) => ({ id, name: `${index + 1}. ${text}` }));
  return (
    <Dialog
      title={`Osservazione delle ${formatNear(stampAt(draft.noticed), stampAt(opened))}`}
      onClose={onClose}
    >
      <form onSubmit={save}>
        <TextField
          label="Che cosa hai visto"
          rows={3}
          autofocus
          value={draft.text}
          onInput={(text) => update({ text })}
        />
        <div class="field-row">
          <Select
            label="Postazione"
            all="Tutte"
            value={draft.post}
            options={cast.roles}
            onChange={(post) => update({ post })}
          />
          <Select
            label="Obiettivo"
            all="Nessuno"
            value={draft.objective}
            options={objectives}
            onChange={(id) => update({ objective: id })}
          />
        </div>
        <Choices
          legend="Giudizio"
          value={draft.rating}
          options={RATINGS}
          onChange={(rating) => update({ rating })}
        />
        <details open={!!draft.when.time || draft.personal}>
          <summary>Altra ora, dati personali</summary>
          <WhenFields value={draft.when} onChange={(when) => update({ when })} />
          <Check checked={draft.personal} onChange={(personal) => update({ personal })}>
            Contiene dati personali
          </Check>
        </details>
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Registra</button>
        </div>
      </form>
    </Dialog>
  );
}
