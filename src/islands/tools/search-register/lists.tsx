import type { JSX } from 'preact';
import {
  openSortie,
  personName,
  fieldText,
  type Mission,
  type Team,
} from '../../../tools/search-register/fold.ts';
import { standingText } from '../../../tools/search-register/mission-standing.ts';
import { hasTeamOut } from '../../../tools/search-register/missions.ts';
import { sectorName } from '../../../tools/search-register/sectors.ts';
import { missionDescription, staysText, STATUSES, teamStatus } from '../../../tools/search-register/print.ts';
import { lacksPhones } from '../../../tools/search-register/teams.ts';
import { Card, Sorties, UndoButton } from './cards.tsx';
import { MissionOutputs } from './record/MissionOutputs.tsx';
import { departureTask, returnTask } from './sortieTasks.tsx';
import { TaskButton, type TabProps } from './Task.tsx';
import { Sectors } from './Sectors.tsx';
import {
  acceptTask,
  describeTask,
  dissolveTask,
  presenceTask,
  reopenTask,
  rescuerTask,
  withdrawTask,
} from './tasks.tsx';
import { teamTask } from './teamTask.tsx';

/** The procedure's colours: red, orange, yellow. */
const TONES = { DA_BATTERE: 'danger', IN_BATTUTA: 'warning', BATTUTA: 'notice' };

export const missionTone = ({ find, status }: Mission): string => (find ? 'neutral' : TONES[status]);

const joined = (parts: string[]): string => parts.filter(Boolean).join(' · ');

export function MissionCard({ tab, mission }: { tab: TabProps; mission: Mission }): JSX.Element {
  const { start, register, showMap } = tab;
  const { status, sorties, events, awaitsVerdict } = mission;
  const isOut = hasTeamOut(mission);
  const latest = events.at(-1)?.id;
  const verdict = register.verdicts.find(({ id }) => id === latest);
  const assign = (
    <TaskButton start={start} task={departureTask({ mission })}>
      {isOut ? "Aggiungi un'altra squadra" : `Assegna ${mission.name}`}
    </TaskButton>
  );
  const returns = sorties
    .filter(({ back }) => !back)
    .map((sortie) => (
      <TaskButton start={start} task={returnTask(sortie)}>
        Rientro di {sortie.team.name}
      </TaskButton>
    ));
  const reopen = (
    <TaskButton start={start} task={reopenTask(mission)}>
      Rimetti DA_BATTERE
    </TaskButton>
  );
  const verdicts = (
    <>
      <TaskButton start={start} task={acceptTask(mission)}>
        Il DTS la accetta
      </TaskButton>
      {reopen}
    </>
  );
  const more = (
    <>
      {status === 'IN_BATTUTA' && assign}
      {status !== 'DA_BATTERE' && !isOut && !awaitsVerdict && reopen}
      <TaskButton start={start} task={describeTask(mission)}>
        Correggi la descrizione
      </TaskButton>
      {sorties.map(
        (each) => (!each.back || each.back.id === latest) && <UndoButton tab={tab} sortie={each} />,
      )}
      {verdict && (
        <TaskButton start={start} task={withdrawTask(verdict)} tone="danger">
          Annulla {status === 'BATTUTA' ? 'il giudizio del DTS' : 'la riapertura'}
        </TaskButton>
      )}
    </>
  );
  const actions = awaitsVerdict
    ? verdicts
    : { DA_BATTERE: assign, IN_BATTUTA: returns, BATTUTA: null }[status];
  return (
    <Card
      tab={tab}
      item={mission}
      status={standingText(mission)}
      tone={missionTone(mission)}
      actions={actions}
      more={more}
    >
      <p>
        {joined([missionDescription(mission), fieldText(mission, 'ambiente'), `Battuta n. ${mission.count}`])}
      </p>
      {verdict && (
        <p>
          {status === 'BATTUTA' ? 'Accettata dal DTS' : 'Da ripetere'}: {fieldText(verdict, 'note')}
        </p>
      )}
      {awaitsVerdict && (
        <p class="notice tone-warning">
          Una squadra l'ha battuta, un'altra no. Decide il DTS. Per farne ribattere solo una parte, dividila
          sulla mappa.
        </p>
      )}
      {showMap && (start || mission.shape) && (
        <div class="actions">
          <button type="button" class="button quiet" onClick={() => showMap(mission.id)}>
            {mission.shape ? `${mission.name} sulla mappa` : `Disegna ${mission.name}`}
          </button>
        </div>
      )}
      <div class="actions">
        <MissionOutputs {...tab} mission={mission} />
      </div>
      <Sorties tab={tab} sorties={sorties} />
    </Card>
  );
}

export function Missions(tab: TabProps): JSX.Element {
  const { missions } = tab.register;
  if (missions.length === 0)
    return <p class="muted">Nessuna missione. Pianifica una zona, un percorso o un punto.</p>;
  return (
    <>
      <p class="form-chips">
        {STATUSES.map((status) => (
          <span class={`chip tone-${TONES[status]}`}>
            {status}: {missions.filter((mission) => mission.status === status && !mission.find).length}
          </span>
        ))}
      </p>
      <ul class="stack">
        {missions.toReversed().map((mission) => (
          <MissionCard key={mission.id} tab={tab} mission={mission} />
        ))}
      </ul>
    </>
  );
}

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
