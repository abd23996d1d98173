import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { activationNotes } from '../../../tools/dispatch/notes.ts';
import {
  clashText,
  factsOf,
  fieldText,
  noteContextOf,
  recordedAt,
  teamsOut,
  type Dispatch,
} from '../../../tools/dispatch/record/fold.ts';
import { totalOf } from '../../../tools/dispatch/wording.ts';
import { Facts } from '../../forms/Facts.tsx';
import type { FormProps } from '../../forms/Screen.tsx';
import { ArrivalsChart } from './ArrivalsChart.tsx';
import { Disclosure } from './Disclosure.tsx';
import { Notes } from './Notes.tsx';
import { WithdrawDialog, type Withdrawing } from './RecordDialogs.tsx';
import { TeamRow } from './TeamRow.tsx';

type CardProps = { diary: FormProps; dispatch: Dispatch; withdraw?: (what: Withdrawing) => void };

function DispatchCard({ diary: { session }, dispatch, withdraw }: CardProps): JSX.Element {
  const { number, entry, teams, withdrawn } = dispatch;
  const { record } = entry;
  const details = (): JSX.Element => (
    <>
      <ul class="dispatch-list">
        {teams.map((team) => (
          <TeamRow
            key={team.key}
            team={team}
            minutes={team.minutes}
            why={team.module}
            action={
              withdraw && {
                text: 'Non parte',
                run: () =>
                  withdraw({ record, keys: [team.key], title: `${team.id} non parte`, unavailable: true }),
              }
            }
          />
        ))}
        {withdrawn.map(({ team, entry: by }) => (
          <TeamRow
            key={team.key}
            team={team}
            minutes={team.minutes}
            why={`Annullata: ${fieldText(by, 'motivo')}`}
          />
        ))}
      </ul>
      {withdraw && teams.length > 0 && (
        <div class="actions">
          <button
            type="button"
            class="button danger"
            onClick={() =>
              withdraw({
                record,
                keys: teams.map(({ key }) => key),
                title: `Annulla l'invio ${number}`,
                unavailable: false,
              })
            }
          >
            Annulla tutto l'invio
          </button>
        </div>
      )}
    </>
  );
  return (
    <section class="card form-card">
      <h3>
        Invio {number}: {teams.length > 0 ? totalOf(teams) : 'annullato'}
      </h3>
      <p class="hint">
        {fieldText(entry, 'scenario')} · {fieldText(entry, 'livello')} · {recordedAt(session.state, entry)}
        {withdrawn.length > 0 && ` · annullate: ${withdrawn.length}`}
      </p>
      {teams.length > 0 && (
        <Disclosure summary="Note di attivazione">
          {() => <Notes notes={activationNotes(teams, noteContextOf(session.state, dispatch))} />}
        </Disclosure>
      )}
      <Disclosure summary="Squadre e correzioni">{details}</Disclosure>
      <Disclosure summary="Arrivi e dati registrati">
        {() => (
          <>
            <ArrivalsChart teams={teams} />
            <Facts rows={factsOf(dispatch)} />
          </>
        )}
      </Disclosure>
    </section>
  );
}

/** Without `onUnavailable` nothing can be withdrawn. */
type Props = { diary: FormProps; dispatches: Dispatch[]; onUnavailable?: (keys: string[]) => void };

export function Recorded({ diary, dispatches, onUnavailable }: Props): JSX.Element {
  const [withdrawing, setWithdrawing] = useState<Withdrawing>();
  const clash = clashText(dispatches);
  return (
    <div class="stack dispatch">
      {dispatches.length === 0 && <p class="muted">Nessun invio registrato.</p>}
      {clash && <p class="notice tone-danger">{clash}</p>}
      {teamsOut(dispatches).some(({ members }) => members.length === 0) && (
        <p class="notice tone-warning">
          Questo diario è senza dati personali. Chi è già partito si riconosce solo dalla sigla della sua
          squadra nel servizio caricato.
        </p>
      )}
      {dispatches.toReversed().map((dispatch) => (
        <DispatchCard
          key={dispatch.number}
          diary={diary}
          dispatch={dispatch}
          withdraw={onUnavailable && setWithdrawing}
        />
      ))}
      {withdrawing && (
        <WithdrawDialog
          diary={diary}
          {...withdrawing}
          onClose={() => setWithdrawing(undefined)}
          onDone={() => {
            if (withdrawing.unavailable) onUnavailable?.(withdrawing.keys);
            setWithdrawing(undefined);
          }}
        />
      )}
    </div>
  );
}
