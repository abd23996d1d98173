import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fieldText, type Mission } from '../../../tools/search-register/fold.ts';
import { standingText } from '../../../tools/search-register/mission-standing.ts';
import { hasLateTrack, hasTeamOut } from '../../../tools/search-register/missions.ts';
import { missionDescription, STATUSES } from '../../../tools/search-register/print.ts';
import { Card, joined, Sorties, UndoButton } from './cards.tsx';
import { MissionOutputs } from './record/MissionOutputs.tsx';
import { departureTask, returnTask } from './sortieTasks.tsx';
import { TaskButton, type TabProps } from './Task.tsx';
import { acceptTask, describeTask, reopenTask, withdrawTask } from './tasks.tsx';

/** The procedure's colours: red, orange, yellow. */
const TONES = { DA_BATTERE: 'danger', IN_BATTUTA: 'warning', BATTUTA: 'notice' };

export const missionTone = ({ find, status }: Mission): string => (find ? 'neutral' : TONES[status]);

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
  const outputs = (
    <div class="actions">
      <MissionOutputs {...tab} mission={mission} />
      {showMap && (start || mission.shape) && (
        <button type="button" class="button" onClick={() => showMap(mission.id)}>
          {mission.shape ? `${mission.name} sulla mappa` : `Disegna ${mission.name}`}
        </button>
      )}
    </div>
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
      after={outputs}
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
      {hasLateTrack(mission) && (
        <div class="actions">
          <TaskButton start={start} task={acceptTask(mission)} tone="toned">
            La traccia è arrivata: il DTS la accetta
          </TaskButton>
        </div>
      )}
      <Sorties tab={tab} sorties={sorties} />
    </Card>
  );
}

/** In a long search, the missions that were finished before these last ones are shown on request. */
const RECENTLY_SEARCHED = 10;

function longFinished(missions: Mission[]): Mission[] {
  const lastChange = ({ events }: Mission): number => events.at(-1)!.time.at;
  const searched = missions.filter(({ status, find }) => status === 'BATTUTA' && !find);
  return searched.sort((a, b) => lastChange(b) - lastChange(a)).slice(RECENTLY_SEARCHED);
}

export function Missions(tab: TabProps): JSX.Element {
  const { missions } = tab.register;
  const [showsAll, setShowsAll] = useState(false);
  const folded = showsAll ? [] : longFinished(missions);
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
        {missions
          .toReversed()
          .map(
            (mission) =>
              !folded.includes(mission) && <MissionCard key={mission.id} tab={tab} mission={mission} />,
          )}
      </ul>
      {folded.length > 0 && (
        <button type="button" class="button" onClick={() => setShowsAll(true)}>
          Mostra anche le missioni battute prima: {folded.length}
        </button>
      )}
    </>
  );
}
