import type { JSX } from 'preact';
import { linesFor } from '../../../tools/dispatch/choice/allocate.ts';
import {
  dispatchEntry,
  withdrawalEntry,
  type Proposal,
  type Withdrawal,
} from '../../../tools/dispatch/record/entries.ts';
import { scenarioTitle, teamCount, totalOf } from '../../../tools/dispatch/wording.ts';
import { EntryForm } from '../../forms/EntryForm.tsx';
import { Facts } from '../../forms/Facts.tsx';
import { Screen, type FormProps } from '../../forms/Screen.tsx';
import { useEntry } from '../../forms/useEntry.ts';
import { TextField } from '../../shared/fields.tsx';

type Props = { diary: FormProps; onClose: () => void; onDone: () => void };

export function ConfirmDispatch({
  diary,
  proposal,
  onClose,
  onDone,
}: Props & { proposal: Proposal }): JSX.Element {
  const entry = useEntry({
    ...diary,
    name: 'dispatch',
    make: (state, { happened }) => dispatchEntry(state, diary.form, proposal, happened),
    onDone,
  });
  const { data, allocation, scenario, file, roster } = proposal;
  const lines = linesFor(allocation, scenario.id);
  const teams = lines.flatMap(({ chosen }) => chosen);
  const missing = lines.reduce((sum, line) => sum + line.missing, 0);
  return (
    <Screen session={diary.session} title="Registra l'invio" onClose={onClose}>
      <EntryForm entry={entry}>
        {roster.madeUp && <p class="notice tone-simulated">Il servizio è inventato, e il diario lo dirà.</p>}
        <Facts
          rows={[
            [
              scenarioTitle(scenario.id, scenario.name),
              `${data.levels.find(({ phase }) => phase === scenario.level)!.name} · ${scenario.struck.join(', ')}`,
            ],
            ['Partono', totalOf(teams)],
            ['Mancano', missing > 0 ? teamCount(missing) : 'Nessun modulo'],
            ['Servizio del giorno', file.name],
          ]}
        />
        <p class="hint">
          Nomi e targhe sono dati personali: restano fuori dalla «copia senza dati personali».
        </p>
      </EntryForm>
    </Screen>
  );
}

/** `unavailable` keeps the teams out of the next choice too. */
export type Withdrawing = Omit<Withdrawal, 'reason'> & { title: string; unavailable: boolean };

export function WithdrawDialog({
  diary,
  record,
  keys,
  title,
  unavailable,
  onClose,
  onDone,
}: Props & Withdrawing): JSX.Element {
  const entry = useEntry({
    ...diary,
    name: `withdrawal-${record}-${unavailable ? keys[0] : 'all'}`,
    make: (state, { typed, happened }) =>
      withdrawalEntry(state, diary.form, { record, keys, reason: typed.motivo ?? '' }, happened),
    onDone,
  });
  return (
    <Screen session={diary.session} title={title} onClose={onClose}>
      <EntryForm entry={entry} label="Registra l'annullamento">
        <p>
          {unavailable
            ? 'La squadra risulterà non partita ed esclusa a mano. In «Squadre» troverai chi la sostituisce.'
            : 'Le squadre risulteranno non partite, e si potranno scegliere di nuovo.'}{' '}
          L'invio originale resta nel diario.
        </p>
        <TextField label="Motivo" value={entry.value('motivo')} onInput={(motivo) => entry.set({ motivo })} />
      </EntryForm>
    </Screen>
  );
}
