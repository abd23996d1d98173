import type { JSX } from 'preact';
import { personName } from '../../../tools/search-register/fold.ts';
import { sectorName } from '../../../tools/search-register/sectors.ts';
import { Card } from './cards.tsx';
import { TaskButton, type TabProps } from './Task.tsx';
import { sectorTask } from './tasks.tsx';

/** The sectors, folded away above the teams. The summary says how many teams still have none. */
export function Sectors(tab: TabProps): JSX.Element {
  const { start, register } = tab;
  const active = register.teams.filter((team) => team.active);
  const unassigned = active.filter(({ sector }) => !sector).length;
  return (
    <details>
      <summary>
        Settori: {register.sectors.length}
        {unassigned > 0 && `. Squadre senza settore: ${unassigned}`}
      </summary>
      <p class="hint">
        Ogni squadra appartiene a un settore. Lo scegli quando la formi, o con «Cambia la squadra».
      </p>
      <ul class="stack">
        {register.sectors.map((sector) => (
          <Card
            key={sector.id}
            tab={tab}
            item={sector}
            title={`Settore ${sectorName(sector)}`}
            status={
              active
                .filter((team) => team.sector === sector)
                .map(({ name }) => name)
                .join(', ') || 'Nessuna squadra'
            }
            tone="neutral"
            more={
              <TaskButton start={start} task={sectorTask(sector)}>
                Cambia nome o responsabile
              </TaskButton>
            }
          >
            <p>Responsabile: {sector.leader && personName(sector.leader)}</p>
          </Card>
        ))}
      </ul>
      <TaskButton start={start} task={sectorTask()}>
        Nuovo settore
      </TaskButton>
    </details>
  );
}
