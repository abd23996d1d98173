import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { formatTime } from '../../../base/time.ts';
import { timeOf, zeroOf } from '../../../diary/state.ts';
import type { Script } from '../../../diary/staff.ts';
import { agendaOf, type Agenda } from '../../../drill/directing/agenda.ts';
import { runOfDiary } from '../../../drill/directing/run.ts';
import { IMPROVISED } from '../../../drill/directing/script.ts';
import { settle } from '../../shared/tapGuard.ts';
import { useNow } from '../../shared/useNow.ts';
import { Objectives } from '../Objectives.tsx';
import { PrintedScript } from '../PrintedScript.tsx';
import { InjectCard } from './InjectCard.tsx';
import type { StaffProps } from './staff-panel.ts';

/** `shown` is how many cards a group has until the director asks for all. */
const GROUPS: Record<keyof Agenda, { title: string; hint?: string; shown: number }> = {
  due: { title: 'Da consegnare ora', shown: 20 },
  watch: {
    title: 'Da seguire',
    hint: 'La console non vede le spunte delle postazioni. Ascolta la radio o chiedi a un controllore, poi consegna o salta.',
    shown: 20,
  },
  next: { title: 'Prossimi', shown: 2 },
  byHand: { title: 'Quando lo decidi tu', shown: 5 },
  later: {
    title: 'Più avanti',
    hint: 'Aspettano un passo che nessun messaggio ha ancora chiesto.',
    shown: 0,
  },
  settled: { title: 'Fatti', shown: 1 },
};

function Preparation({ session, show, script }: StaffProps & { script: Script }): JSX.Element {
  const zero = zeroOf(session.state);
  return (
    <section class="card preparation">
      <h2>Prima di avviare</h2>
      <ol>
        <li>
          Fai aprire i diari
          {script.start && (
            <>
              , in <b>{script.start}</b>
            </>
          )}
          .
          <div class="actions">
            <button class="button" onClick={() => show({ name: 'invite-posts' })}>
              Invita le postazioni
            </button>
            <button class="button" onClick={() => show({ name: 'invite-observers' })}>
              Invita gli osservatori
            </button>
          </div>
        </li>
        <li>
          Chiama via radio l'ora zero, e registrala anche tu.
          <div class="actions">
            <button class="button" onClick={() => show({ name: 'zero' })}>
              {zero ? `Ora zero: ${formatTime(timeOf(session.state, zero))} ✓` : 'Ora zero'}
            </button>
          </div>
        </li>
        <li>
          {script.briefing ? 'Leggi a tutti la situazione, poi tocca «Avvia».' : 'Tocca «Avvia».'}
          <p class="spoken">{script.briefing}</p>
        </li>
      </ol>
    </section>
  );
}

export function Console(props: StaffProps): JSX.Element {
  const { session, cast, show } = props;
  const { state } = session;
  const ticking = useNow();
  const exercise = useMemo(() => runOfDiary(state), [session.$revision.get()]);
  const agenda = agendaOf(exercise, state.closed?.at ?? ticking);
  const [unfolded, setUnfolded] = useState<string[]>([]);
  const groups = (Object.keys(GROUPS) as (keyof Agenda)[]).filter((group) => agenda[group].length > 0);
  // A card that falls due moves by itself.
  useLayoutEffect(
    () => settle(),
    [groups.map((group) => group + agenda[group].map(({ number }) => number).join()).join()],
  );
  const script = exercise.script ?? IMPROVISED.script;
  const running = !!exercise.start && !state.closed;
  return (
    <>
      {!exercise.start && !state.closed && <Preparation {...props} script={script} />}
      {running && !zeroOf(state) && (
        <div class="notice tone-warning">
          <p>Manca l'ora zero: senza, i ritardi saranno incerti. Chiamala per tutti, anche adesso.</p>
          <button class="button" onClick={() => show({ name: 'zero' })}>
            Ora zero
          </button>
        </div>
      )}
      {running && agenda.settled.length === exercise.injects.length && (
        <div class="notice">
          <p>Nessun messaggio in attesa. Aggiungine uno o, a esercitazione finita, chiudi il diario.</p>
          <button class="button" onClick={() => show({ name: 'close' })}>
            Concludi
          </button>
        </div>
      )}
      {groups.map((group) => {
        const { title, hint, shown } = GROUPS[group];
        const items = unfolded.includes(group) ? agenda[group] : agenda[group].slice(0, shown);
        return (
          <section key={group} class="agenda" aria-label={title}>
            <h2>
              {title} <span class="muted">({agenda[group].length})</span>
            </h2>
            {hint && <p class="hint">{hint}</p>}
            <ul>
              {items.map((item) => (
                <InjectCard key={item.inject.id} {...props} item={item} group={group} exercise={exercise} />
              ))}
            </ul>
            {agenda[group].length > shown && (
              <button
                class="button quiet"
                onClick={() =>
                  setUnfolded(
                    unfolded.includes(group)
                      ? unfolded.filter((each) => each !== group)
                      : [...unfolded, group],
                  )
                }
              >
                {unfolded.includes(group) ? 'Mostra meno' : 'Mostra tutti'}
              </button>
            )}
          </section>
        );
      })}
      {(script.briefing || cast.objectives.length > 0) && (
        <details>
          <summary>Situazione e obiettivi: {script.name}</summary>
          <p class="spoken">{script.briefing}</p>
          <Objectives objectives={cast.objectives} />
        </details>
      )}
      <PrintedScript event={state.header.event.name} script={script} cast={cast} />
    </>
  );
}
