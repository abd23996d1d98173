import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { agendaOf } from '../../../drill/directing/agenda.ts';
import { runOfDiary } from '../../../drill/directing/run.ts';
import { readDuration } from '../../../drill/directing/sheet/durations.ts';
import { clockText } from '../../../drill/directing/wording.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { Choices, ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import type { StaffDialogProps } from './staff-panel.ts';

const DIRECTIONS = [
  { id: 'later', name: 'Più tardi' },
  { id: 'earlier', name: 'Prima' },
];

export function ShiftDialog({ session, onClose }: StaffDialogProps): JSX.Element {
  const [direction, setDirection] = useState('later');
  const [minutes, setMinutes] = useState('2');
  const { run, error } = useAction();
  const { due, next } = agendaOf(runOfDiary(session.state), Date.now());
  const timed = [...due, ...next];
  const seconds = (readDuration(minutes.trim()) ?? 0) * (direction === 'later' ? 1 : -1);
  const save = run(async () => {
    if (!seconds) throw new Error('Scrivi i minuti come 2 o 0,5.');
    await session.record({ kind: 'shift', seconds });
    onClose();
  });
  return (
    <Dialog title="Sposta i messaggi rimasti" onClose={onClose}>
      {timed[0] ? (
        <form onSubmit={save}>
          <Choices legend="Quando" value={direction} options={DIRECTIONS} onChange={setDirection} />
          <TextField label="Di quanti minuti" inputMode="decimal" value={minutes} onInput={setMinutes} />
          <p>
            Messaggi a orario da spostare: {timed.length}. Il primo passa da {clockText(timed[0].due!)} a{' '}
            <b>{clockText(timed[0].due! + seconds)}</b>. L'orologio e le scadenze in corso non cambiano.
          </p>
          <ErrorText>{error}</ErrorText>
          <div class="actions">
            <button class="button primary">Sposta</button>
          </div>
        </form>
      ) : (
        <p>Non resta nessun messaggio a orario.</p>
      )}
    </Dialog>
  );
}
