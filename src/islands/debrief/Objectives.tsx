import type { JSX } from 'preact';
import type { DirectedExercise, InjectVerdict, JudgedInject } from '../../debrief/exercise/judge.ts';
import {
  EXERCISE_CAVEAT,
  injectAccount,
  objectiveSummary,
  objectiveTitle,
  OBSERVATION_COLUMNS,
  observationCells,
  RESPONSE_COLUMNS,
} from '../../debrief/exercise/wording.ts';
import { isUncertain } from '../../debrief/judge/doubts.ts';
import { Flag } from './Flag.tsx';
import { Notes, Table } from './Table.tsx';

const TONES: Record<InjectVerdict, string> = {
  met: 'ok',
  late: 'danger',
  incomplete: 'danger',
  before: 'neutral',
  'not-judged': 'neutral',
  skipped: 'neutral',
  'not-sent': 'neutral',
};

function Inject({ judged }: { judged: JudgedInject }): JSX.Element {
  const { title, text, verdict, facts, lines } = injectAccount(judged);
  const rows = [
    judged.settled,
    ...lines.filter(({ flagged }) => flagged).map(({ measured }) => measured?.row),
  ];
  return (
    <article class={`card judged-inject tone-${isUncertain(judged) ? 'warning' : TONES[judged.verdict]}`}>
      <div class="milestone-head">
        <h4>{title}</h4>
        {judged.status === 'delivered' && (
          <Flag
            about={`messaggio ${judged.number}`}
            rows={rows.filter((row) => !!row)}
            text={`${title}: ${verdict}.`}
          />
        )}
      </div>
      <p>«{text}»</p>
      <p>
        <span class="chip">{verdict}</span>
      </p>
      <p class="hint">{facts.join(' ')}</p>
      {lines.length > 0 && (
        <Table
          label={`Risposte al messaggio ${judged.number}`}
          columns={RESPONSE_COLUMNS}
          rows={lines.map(({ post, expected, real, notes, delay, flagged }) => ({
            cells: [
              <b>{post}</b>,
              expected,
              <>
                {flagged ? <b class="falls-short">{real}</b> : real}
                <Notes lines={notes} />
              </>,
              delay && <b>{delay}</b>,
            ],
          }))}
        />
      )}
    </article>
  );
}

export function Objectives({ exercise }: { exercise: DirectedExercise }): JSX.Element {
  return (
    <>
      <p class="hint">{EXERCISE_CAVEAT}</p>
      {exercise.objectives.map((result, index) => (
        <section class="objective-result">
          <h3>{objectiveTitle(result, index)}</h3>
          {objectiveSummary(result).map((line) => (
            <p class="hint">{line}</p>
          ))}
          {result.injects.map((judged) => (
            <Inject judged={judged} />
          ))}
          {result.observations.length > 0 && (
            <Table
              label={`Osservazioni. ${objectiveTitle(result, index)}`}
              columns={[...OBSERVATION_COLUMNS, '']}
              rows={result.observations.map((row) => {
                const cells = observationCells(row);
                return { cells: [...cells, <Flag about={`osservazione delle ${cells[0]}`} rows={[row]} />] };
              })}
            />
          )}
        </section>
      ))}
    </>
  );
}
