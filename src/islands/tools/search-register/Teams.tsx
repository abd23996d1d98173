import type { JSX } from 'preact';
import { openSortie, personName, fieldText, type Team } from '../../../tools/search-register/fold.ts';
import { sectorName } from '../../../tools/search-register/sectors.ts';
import { teamStatus } from '../../../tools/search-register/print.ts';
import { lacksPhones } from '../../../tools/search-register/teams.ts';
import { Card, joined, Sorties, UndoButton } from './cards.tsx';
import { departureTask, returnTask } from './sortieTasks.tsx';
import { TaskButton, type TabProps } from './Task.tsx';
import { Sectors } from './Sectors.tsx';
import { dissolveTask } from './tasks.tsx';
import { teamTask } from './teamTask.tsx';

function TeamCard({ tab, team }: { tab: TabProps; team: Team }): JSX.Element {
  const { start } = tab;
  const [out, last] = [openSortie(team), team.sorties.at(-1)];
  const actions = team.active && (
    <TaskButton start={start} task={out ? returnTask(out) : departureTask({ team })}>
      {out ? 'Rientro' : 'Partenza'} di {team.name}
    </TaskButton>
  );
  const more = team.active && (
    <>
      <TaskButton start={start} task={teamTask(team)}>
        Cambia la squadra
      </TaskButton>
      <TaskButton start={start} task={dissolveTask(team)}>
        Sciogli
      </TaskButton>
      {last && <UndoButton tab={tab} sortie={last} />}
    </>
  );
  const tone = out ? 'warning' : team.active ? 'ok' : 'neutral';
  return (
    <Card tab={tab} item={team} status={teamStatus(team)} tone={tone} actions={actions} more={more}>
      <ul class="form-personal">
        {team.members.map((each) => (
          <li>
            {joined([
              personName(each),
              each === team.leader ? 'responsabile' : '',
              fieldText(each, 'telefono'),
            ])}
          </li>
        ))}
      </ul>
      <p class="hint">
        {joined([
          `ENTE_SAR: ${fieldText(team.leader, 'ente')}`,
          team.sector ? `Settore ${sectorName(team.sector)}` : 'Senza settore',
          fieldText(team, 'materiale'),
        ])}
      </p>
      {team.active && team.members.length > 1 && lacksPhones(team.members) && (
        <p class="hint">Serve più di un contatto telefonico: aggiungili in «Soccorritori».</p>
      )}
      <Sorties tab={tab} sorties={team.sorties.filter((sortie) => !sortie.mission || sortie === last)} />
    </Card>
  );
}

export function Teams(tab: TabProps): JSX.Element {
  const { teams } = tab.register;
  return (
    <>
      <Sectors {...tab} />
      {teams.length === 0 && <p class="muted">Nessuna squadra. Registra i soccorritori, poi formane una.</p>}
      <ul class="stack">
        {teams.toReversed().map((team) => (
          <TeamCard key={team.id} tab={tab} team={team} />
        ))}
      </ul>
    </>
  );
}
