import type { JSX } from 'preact';
import { formatDuration } from '../../../base/time.ts';
import { routeText } from '../../../diary/describe.ts';
import type { Agenda, AgendaItem } from '../../../drill/directing/agenda.ts';
import { settleInject, withdraw } from '../../../drill/directing/commands.ts';
import { clockAt, type Run } from '../../../drill/directing/run.ts';
import {
  clockText,
  cueText,
  expectedLines,
  expectedTitle,
  namedRoute,
  roleName,
  objectiveLabel,
} from '../../../drill/directing/wording.ts';
import { ErrorText } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import type { StaffProps } from './staff-panel.ts';

export const countdownText = (seconds: number): string =>
  seconds > 0 ? `tra ${formatDuration(seconds)}` : "all'avvio";

type Props = StaffProps & { item: AgendaItem; group: keyof Agenda; exercise: Run };

function standing({
  item: { inSeconds, status, settled },
  group,
  exercise,
}: Props): [tone: string, text: string] | undefined {
  if (settled)
    return status === 'skipped'
      ? ['notice', 'Saltato']
      : ['ok', `Consegnato a ${clockText(clockAt(exercise, settled.at))}`];
  if (inSeconds === undefined) return undefined;
  if (group === 'next') return ['neutral', countdownText(inSeconds)];
  if (group === 'due') return ['danger', inSeconds < 0 ? `da ${formatDuration(-inSeconds)}` : 'adesso'];
  return inSeconds > 0
    ? ['neutral', `scade tra ${formatDuration(inSeconds)}`]
    : ['danger', 'scaduto: verifica'];
}

export function InjectCard(props: Props): JSX.Element {
  const { session, cast, item, group } = props;
  const { inject, number, settled, due, added } = item;
  const { run, error } = useAction();
  const [tone, chip] = standing(props) ?? [];
  const expected = expectedLines(cast, inject);
  const tags = [
    objectiveLabel(cast, inject.objective),
    inject.complication && 'Imprevisto',
    added && 'Aggiunto',
  ];
  const button = (text: string, style: string, source: Parameters<typeof session.record>[0]): JSX.Element => (
    <button
      class={`button ${style}`}
      aria-label={`${text}: messaggio ${number}`}
      onClick={run(() => session.record(source))}
    >
      {text}
    </button>
  );
  return (
    <li class={`card inject is-${group}`}>
      <p class="inject-head">
        <b>{`${number}. A ${roleName(cast, inject.to)}`}</b>
        {chip && <span class={`chip tone-${tone}`}>{chip}</span>}
      </p>
      {!settled && 'step' in inject.trigger && <p class="inject-cue">{cueText(cast, inject)}</p>}
      <p class="source">
        {[due !== undefined && clockText(due), routeText({ ...namedRoute(cast, inject), to: '' }), ...tags]
          .filter(Boolean)
          .join(' · ')}
      </p>
      <p class="spoken">{inject.text}</p>
      {!settled && cast.roles.some(({ id }) => id === inject.from) && (
        <p class="hint">
          Se {roleName(cast, inject.from)} partecipa, lascia che parli la postazione e segna quando la senti.
        </p>
      )}
      {expected.length > 0 && (
        <details>
          <summary>{expectedTitle(inject)}</summary>
          <ul>
            {expected.map((line) => (
              <li>{line}</li>
            ))}
          </ul>
        </details>
      )}
      <ErrorText>{error}</ErrorText>
      {!session.state.closed && (
        <div class="actions">
          {settled ? (
            button('Rimetti in attesa', 'quiet', withdraw(settled.entry))
          ) : (
            <>
              {button('Consegnato', group === 'due' ? 'primary' : '', settleInject(inject.id, 'delivered'))}
              {button('Salta', 'quiet', settleInject(inject.id, 'skipped'))}
            </>
          )}
        </div>
      )}
    </li>
  );
}
