import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { OFFSET_HINT, parseOffset } from '../../debrief/clocks/parse-offset.ts';
import { needsDirector } from '../../debrief/judge/doubts.ts';
import type { Clock } from '../../debrief/types.ts';
import { candidateText, CLOCK_CAVEAT, clockNote } from '../../debrief/wording/clocks.ts';
import { signed } from '../../debrief/wording/quantities.ts';
import { formatTime } from '../../base/time.ts';
import { choose } from '../../storage/debrief.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { TextField } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { Table } from './Table.tsx';

function OffsetDialog({ clock, onClose }: { clock: Clock; onClose: () => void }): JSX.Element {
  const [typed, setTyped] = useState(String(clock.offset));
  const { run, error } = useAction();
  const set = (seconds: number | undefined, reference?: string): void => {
    void choose(({ offsets: { [clock.key]: before, ...others } = {} }) => ({
      offsets: seconds === undefined ? others : { ...others, [clock.key]: seconds },
      ...(reference && { reference }),
    }));
    onClose();
  };
  const submit = run(() => {
    const seconds = parseOffset(typed);
    if (seconds === undefined) throw new Error(`Lo scarto «${typed}» non si legge. ${OFFSET_HINT}`);
    set(seconds);
  });
  return (
    <Dialog title={`Orologio di ${clock.label}`} onClose={onClose}>
      {clock.candidates.length > 1 && (
        <>
          <p>
            Non ha registrato tutte le chiamate dell'ora zero. Chiedi alla postazione a quale ha risposto, o
            confronta il suo orologio.
          </p>
          <div class="actions">
            {clock.candidates.map((seconds) => (
              <button type="button" class="button" onClick={() => set(seconds)}>
                {candidateText(seconds)}
              </button>
            ))}
          </div>
        </>
      )}
      <form onSubmit={submit}>
        <TextField
          label="Secondi da aggiungere"
          hint="Se l'orologio era avanti di 47 secondi scrivi -47. Se era indietro di un minuto e mezzo, 90 o 1:30."
          value={typed}
          onInput={setTyped}
          error={error}
        />
        <div class="actions">
          <button class="button primary">Applica</button>
          {clock.basis === 'manual' && (
            <button type="button" class="button" onClick={() => set(undefined)}>
              {clock.zero ? "Torna all'ora zero" : 'Togli lo scarto'}
            </button>
          )}
          {clock.candidates.length === 1 && clock.basis !== 'reference' && !clock.log.unverified && (
            <button type="button" class="button" onClick={() => set(undefined, clock.key)}>
              Usa come riferimento
            </button>
          )}
        </div>
      </form>
    </Dialog>
  );
}

export function Clocks({ clocks }: { clocks: Clock[] }): JSX.Element {
  const [opened, setOpened] = useState<Clock>();
  return (
    <>
      <p>{CLOCK_CAVEAT}</p>
      <Table
        label="Orologi"
        class="clocks"
        columns={['Orologio', 'Ora zero', 'Scarto applicato', 'Origine', '']}
        rows={clocks.map((clock) => ({
          class: needsDirector(clock) ? 'flagged tone-warning' : undefined,
          cells: [
            <b>{clock.label}</b>,
            clock.zero && <time>{formatTime(clock.zero)}</time>,
            <b>{signed(clock.offset)}</b>,
            clockNote(clock),
            <button
              type="button"
              class="button quiet"
              aria-label={`Regola: ${clock.label}`}
              onClick={() => setOpened(clock)}
            >
              Regola
            </button>,
          ],
        }))}
      />
      {opened && <OffsetDialog clock={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
