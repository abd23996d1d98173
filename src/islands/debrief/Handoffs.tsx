import type { JSX } from 'preact';
import type { Debrief } from '../../debrief/analyse.ts';
import { isClockProblem, isSlow, type Handoff, type Unacknowledged } from '../../debrief/judge/handoffs.ts';
import type { End } from '../../debrief/judge/step-index.ts';
import { doubtNote, markIfUncertain } from '../../debrief/wording/doubts.ts';
import { isUncertain } from '../../debrief/judge/doubts.ts';
import type { Row } from '../../debrief/types.ts';
import {
  CLOCK_PROBLEM,
  handoffNotes,
  missingReceiptText,
  SLOW_CAVEAT,
  waitText,
} from '../../debrief/wording/timings.ts';
import { formatNear } from '../../base/time.ts';
import { Flag } from './Flag.tsx';
import { Milestones } from './Milestones.tsx';
import { banded, Notes, Table, type TableRow } from './Table.tsx';

export function Handoffs({ debrief }: { debrief: Debrief }): JSX.Element {
  const { handoffs, unacknowledged, unsent, timeline } = debrief;
  const longest = Math.max(1, ...handoffs.map(({ seconds }) => seconds));
  const time = (row: Row): JSX.Element => <time class="muted">{formatNear(row, timeline[0]!)}</time>;
  const end = (row: Row, { text }: End): JSX.Element => (
    <>
      <b>{row.log.label}</b> {time(row)}
      <Notes lines={[text]} />
    </>
  );

  const receipt = (each: Handoff): TableRow => {
    const { sent, received, seconds, to } = each;
    const flagged = isSlow(each) || isClockProblem(each);
    const about = `da ${sent.log.label} a ${received.log.label}, ${each.phaseName}`;
    return {
      class: flagged ? 'flagged tone-warning' : undefined,
      cells: [
        end(received, to),
        <>
          <div class="wait">
            <b>{waitText(each)}</b>
            <svg height={12} aria-hidden="true">
              <rect width={`${Math.max(1, (100 * seconds) / longest)}%`} height={12} rx={3} />
            </svg>
          </div>
          <Notes
            lines={[handoffNotes(each).join(' ')]}
            tone={flagged || isUncertain(each) ? 'warning' : undefined}
          />
        </>,
        <Flag
          about={about}
          rows={[sent, received]}
          text={`Passaggio ${about}: ${markIfUncertain(waitText(each), each)}.`}
        />,
      ],
    };
  };

  const missingReceipt = (each: Unacknowledged): TableRow => {
    const { sent, from, receiver, phaseName } = each;
    const text = `${receiver.label} non ha confermato l'avviso di ${sent.log.label} (${phaseName})`;
    return {
      cells: [
        end(sent, from),
        <>
          <b>{receiver.label}</b>
          <Notes lines={[missingReceiptText(each)]} tone="danger" />
          <Notes lines={[doubtNote(each)]} tone="warning" />
        </>,
        <Flag
          about={`avviso a ${receiver.label}, ${phaseName}`}
          rows={[sent]}
          text={`${markIfUncertain(text, each)}.`}
        />,
      ],
    };
  };

  return (
    <>
      <Milestones milestones={debrief.milestones} />
      <h3>Passaggi tra le postazioni</h3>
      {handoffs.some(isClockProblem) && (
        <p class="notice tone-warning">
          {CLOCK_PROBLEM} <a href="#orologi">Vai agli orologi</a>
        </p>
      )}
      {handoffs.length === 0 ? (
        <p>
          Nessun passaggio ha una spunta sia in chi invia sia in chi riceve. Aggiungi i diari delle altre
          postazioni.
        </p>
      ) : (
        <Table
          label="Passaggi tra le postazioni"
          class="handoffs"
          columns={['Chi riceve', 'Attesa', '']}
          rows={banded(
            handoffs,
            ({ sent, from, phaseName }) =>
              `${formatNear(sent, timeline[0]!)} · ${phaseName} · ${sent.log.label}: ${from.text}`,
            receipt,
          )}
        />
      )}
      {handoffs.some(isSlow) && <p class="hint">{SLOW_CAVEAT}</p>}

      <h3>Avvisi senza conferma</h3>
      {unacknowledged.length === 0 ? (
        <p>Nessuno, tra le postazioni di cui c'è il diario.</p>
      ) : (
        <Table
          label="Avvisi senza conferma"
          columns={['Chi invia', 'Chi doveva ricevere', '']}
          rows={unacknowledged.map(missingReceipt)}
        />
      )}
      {unsent.length > 0 && (
        <>
          <h3>Ricezioni senza spunta di invio</h3>
          <Table
            label="Ricezioni senza spunta di invio"
            columns={['Chi riceve', 'Chi doveva inviare']}
            rows={unsent.map(({ received, from, to, doubts }) => ({
              cells: [
                end(received, to),
                <>
                  <b>{from.name}</b>
                  <Notes lines={[from.text]} />
                  <Notes lines={[doubtNote({ doubts })]} tone="warning" />
                </>,
              ],
            }))}
          />
        </>
      )}
    </>
  );
}
