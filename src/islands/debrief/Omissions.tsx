import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import {
  countsOf,
  maybeMissed,
  type Conduct,
  type Counts,
  type JudgedStep,
  type Outcome,
} from '../../debrief/judge/conduct.ts';
import { isUncertain } from '../../debrief/judge/doubts.ts';
import { phaseChanges } from '../../debrief/judge/timeline.ts';
import { doubtNote } from '../../debrief/wording/doubts.ts';
import { rowText } from '../../debrief/wording/entries.ts';
import {
  absentText,
  COUNT_NAMES,
  countDoubts,
  COUNTS_HINT,
  OUTCOME_NAMES,
  outcomeText,
  stepNotes,
  UNOPENED_HINT,
} from '../../debrief/wording/steps.ts';
import { formatNear, formatStamp } from '../../base/time.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { Flag } from './Flag.tsx';
import { banded, Notes, Table } from './Table.tsx';

const TONES: Partial<Record<Outcome, string>> = { done: 'ok', missed: 'danger', 'not-done': 'warning' };

/** The dialog lists this many amended entries. The timeline's filter has them all. */
const MOST_AMENDED = 50;

function outcome(step: JudgedStep): JSX.Element {
  const tone = isUncertain(step) ? 'warning' : (TONES[step.outcome] ?? 'neutral');
  return (
    <>
      <span class={`chip tone-${tone}`}>{OUTCOME_NAMES[step.outcome]}</span>
      <Notes lines={stepNotes(step)} />
    </>
  );
}

function RoleDialog({
  conduct,
  debrief,
  onClose,
}: {
  conduct: Conduct;
  debrief: Debrief;
  onClose: () => void;
}): JSX.Element {
  const amended = [
    ...new Map([...conduct.corrected, ...conduct.late].map((row) => [row.entry, row])).values(),
  ];
  return (
    <Dialog title={`${conduct.log.label}, passo per passo`} onClose={onClose} wide>
      <p>Operatori: {[...conduct.log.state.operators].join(', ')}.</p>
      <Table
        label="Passi"
        columns={['Passo', 'Ora', 'Esito']}
        rows={banded(
          conduct.steps,
          ({ list }) => list.phaseName,
          (step) => ({
            cells: [
              step.step.text,
              step.row && <time>{formatNear(step.row, debrief.timeline[0]!)}</time>,
              outcome(step),
            ],
          }),
        )}
      />
      {amended.length > 0 && <h3>Voci corrette o registrate dopo</h3>}
      {amended.slice(0, MOST_AMENDED).map((row) => (
        <p>
          <b>
            n. {row.entry.seq}, {formatStamp(row)}.
          </b>{' '}
          {rowText(row)}
        </p>
      ))}
      {amended.length > MOST_AMENDED && (
        <p>Le altre sono nella cronologia, con il filtro «Corrette o registrate dopo».</p>
      )}
    </Dialog>
  );
}

export function Omissions({ debrief }: { debrief: Debrief }): JSX.Element {
  const { conducts, absent, unopened, rowOf } = debrief;
  const missed = [...debrief.missed, ...maybeMissed(conducts)];
  const [opened, setOpened] = useState<Conduct>();
  const flag = (judged: JudgedStep): JSX.Element => {
    const { row, log, list, step } = judged;
    // A missed step has no entry, so the finding cites the one that made it due.
    const shown = row ?? phaseChanges(log, rowOf).find((change) => change.list === list)?.row;
    const text = `${log.label}, ${list.phaseName}. ${outcomeText(judged)}: «${step.text}»`;
    return <Flag about={`${log.label}, ${step.text}`} rows={shown ? [shown] : []} text={text} />;
  };
  return (
    <>
      {missed.length === 0 ? (
        <p>Ogni passo dovuto ha una spunta.</p>
      ) : (
        <Table
          label="Passi omessi o non eseguiti"
          class="missed"
          columns={['Passo', 'Esito', '']}
          rows={banded(
            missed,
            ({ log, list }) => `${log.label} · ${list.phaseName}`,
            (step) => ({ cells: [step.step.text, outcome(step), flag(step)] }),
          )}
        />
      )}

      <h3>Ruolo per ruolo</h3>
      <Table
        label="Ruolo per ruolo"
        class="counts"
        columns={['Postazione', ...Object.values(COUNT_NAMES), '']}
        rows={conducts.map((conduct) => ({
          cells: [
            <b>{conduct.log.label}</b>,
            ...Object.entries(countsOf(conduct)).map(([name, count]) =>
              count === 0 ? (
                <span class="muted">0</span>
              ) : (
                <>
                  <b class={name === 'missed' ? 'toned tone-danger' : undefined}>{count}</b>
                  <Notes lines={[countDoubts(conduct)[name as keyof Counts]]} />
                </>
              ),
            ),
            <button
              type="button"
              class="button quiet"
              aria-label={`Dettagli: ${conduct.log.label}`}
              onClick={() => setOpened(conduct)}
            >
              Dettagli
            </button>,
          ],
        }))}
      />
      <p class="hint">{COUNTS_HINT}</p>
      {opened && <RoleDialog conduct={opened} debrief={debrief} onClose={() => setOpened(undefined)} />}

      {unopened.length > 0 && (
        <>
          <h3>Checklist previste e mai aperte</h3>
          <ul class="absent">
            {unopened.map((each) => (
              <li>
                <b>{each.log.label}</b>
                <Notes lines={[each.phaseName, doubtNote(each)]} />
              </li>
            ))}
          </ul>
          <p class="hint">{UNOPENED_HINT}</p>
        </>
      )}

      <h3>Postazioni previste ma senza diario</h3>
      {absent.length === 0 ? (
        <p>Nessuna.</p>
      ) : (
        <ul class="absent">
          {absent.map((each) => (
            <li>
              <b>{each.name}</b>
              <Notes lines={[absentText(each)]} />
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
