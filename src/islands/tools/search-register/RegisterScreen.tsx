import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { clashes, registerOf } from '../../../tools/search-register/fold.ts';
import { clashText } from '../../../tools/search-register/print.ts';
import { lastWithdrawal } from '../../../tools/search-register/withdraw.ts';
import { isExample } from '../../../debrief/example.ts';
import { stampAt } from '../../../base/time.ts';
import { Pane, Stored, type FormProps } from '../../forms/Screen.tsx';
import { ExampleOffer } from './ExampleOffer.tsx';
import { FindNotice } from './FindNotice.tsx';
import { Missions } from './Missions.tsx';
import { Rescuers } from './Rescuers.tsx';
import { Teams } from './Teams.tsx';
import { LoadedMap } from './map/LoadedMap.tsx';
import { Shifts } from './Shifts.tsx';
import { TaskButton, TaskScreen, type Task } from './Task.tsx';
import { missionTask, rescuerTask, searchTask, shiftTask, undoWithdrawalTask } from './tasks.tsx';
import { teamTask } from './teamTask.tsx';

const TABS = {
  Soccorritori: { Body: Rescuers, task: () => rescuerTask() },
  Squadre: { Body: Teams, task: () => teamTask() },
  Missioni: { Body: Missions, task: () => missionTask },
  Turno: { Body: Shifts, task: () => shiftTask(stampAt(Date.now())) },
};
type Tab = keyof typeof TABS;

/** The register of a search: rescuers, teams, missions and shifts. */
export function RegisterScreen(props: FormProps): JSX.Element {
  const { state } = props.session;
  const register = useMemo(
    () => registerOf(state, props.form.id),
    [props.session.$revision.get(), props.form.id],
  );
  const [tab, setTab] = useState<Tab>(register.teams.length > 0 ? 'Missioni' : 'Soccorritori');
  const [task, setTask] = useState<Task>();
  const start = state.closed ? undefined : setTask;
  const [map, setMap] = useState<{ selected?: string } | undefined>(isExample(state.header) ? {} : undefined);
  const showMap = (selected?: string): void => setMap({ selected });
  const tabProps = { ...props, register, start, showMap };
  const { Body } = TABS[tab];
  const creation = TABS[tab].task();
  const repeated = clashes(register);
  return (
    <>
      <Pane key={tab} readOnly={!start}>
        {repeated.length > 0 && <p class="notice tone-danger">{clashText(repeated)}</p>}
        <FindNotice {...tabProps} />
        {start && !register.search && tab !== 'Turno' && (
          <div class="actions">
            <TaskButton start={start} task={searchTask(register, state.entries[0]!)} tone="toned">
              Indica località e data, o riprendi la numerazione
            </TaskButton>
          </div>
        )}
        {start && lastWithdrawal(state, props.form.id) && (
          <div class="actions">
            <TaskButton start={start} task={undoWithdrawalTask(() => props.session.state, props.form.id)}>
              Annullata per sbaglio? Ripristina
            </TaskButton>
          </div>
        )}
        <Body {...tabProps} />
        {!state.forms.has(props.form.id) && <ExampleOffer {...props} />}
      </Pane>
      <div class="form-foot">
        <Stored {...props} />
        <div class="actions form-pair">
          <button type="button" class="button" onClick={() => showMap()}>
            Mappa
          </button>
          <TaskButton start={start} task={creation} tone="primary">
            {creation.title}
          </TaskButton>
        </div>
        <div class="form-tabs" role="group" aria-label="Parti del registro">
          {(Object.keys(TABS) as Tab[]).map((name) => (
            <button type="button" aria-pressed={name === tab} onClick={() => setTab(name)}>
              {name}
            </button>
          ))}
        </div>
      </div>
      {map && <LoadedMap {...props} {...map} register={register} onClose={() => setMap(undefined)} />}
      {start && task && (
        <TaskScreen {...props} register={register} task={task} onClose={() => setTask(undefined)} />
      )}
    </>
  );
}
