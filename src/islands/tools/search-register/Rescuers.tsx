import type { JSX } from 'preact';
import { personName, fieldText } from '../../../tools/search-register/fold.ts';
import { staysText } from '../../../tools/search-register/print.ts';
import { Card, joined } from './cards.tsx';
import { TaskButton, type TabProps } from './Task.tsx';
import { presenceTask, rescuerTask } from './tasks.tsx';

export function Rescuers(tab: TabProps): JSX.Element {
  const { session, start, register } = tab;
  const { rescuers } = register;
  return (
    <>
      <p class="muted">
        Registrati: {rescuers.length}. Presenti: {rescuers.filter(({ present }) => present).length}.
      </p>
      <ul class="stack">
        {rescuers.toReversed().map((rescuer) => (
          <Card
            key={rescuer.id}
            tab={tab}
            item={rescuer}
            title={personName(rescuer)}
            status={
              rescuer.team ? `In ${rescuer.team.name}` : rescuer.present ? 'Disponibile' : 'Non presente'
            }
            tone={rescuer.present && !rescuer.team ? 'ok' : 'neutral'}
            more={
              <>
                <TaskButton start={start} task={presenceTask(rescuer)}>
                  {rescuer.present ? 'Lascia la ricerca' : 'Torna nella ricerca'}
                </TaskButton>
                <TaskButton start={start} task={rescuerTask(rescuer)}>
                  Correggi i dati
                </TaskButton>
              </>
            }
          >
            <p>
              {joined(['ente', 'capacita', 'telefono'].map((id) => fieldText(rescuer, id)))}
              <span class="hint">Presente {staysText(session.state, rescuer)}</span>
            </p>
          </Card>
        ))}
      </ul>
    </>
  );
}
