import type { JSX } from 'preact';
import { datedNames, searchNames } from '../../../tools/search-register/names.ts';
import { shiftFigures, shiftTitle } from '../../../tools/search-register/print.ts';
import { shiftSummaries } from '../../../tools/search-register/shifts.ts';
import { stampAt } from '../../../base/time.ts';
import { Facts } from '../../forms/Facts.tsx';
import { Name } from './Name.tsx';
import { SearchOutputs } from './record/SearchOutputs.tsx';
import { TaskButton, type TabProps } from './Task.tsx';
import { searchTask, withdrawTask } from './tasks.tsx';

/** The summary of each shift, latest first, and the names of the search's folders and files. */
export function Shifts(tab: TabProps): JSX.Element {
  const { session, register, start } = tab;
  const { state } = session;
  const { search } = register;
  const names = [...(search ? searchNames(search) : []), ...(start ? datedNames(stampAt(Date.now())) : [])];
  return (
    <>
      {shiftSummaries(register)
        .reverse()
        .map((summary, index) => (
          <details key={summary.shift?.id} open={index === 0}>
            <summary>{shiftTitle(summary)}</summary>
            <Facts rows={shiftFigures(state, summary)} />
            {summary.shift && (
              <TaskButton start={start} task={withdrawTask(summary.shift)} tone="quiet">
                Turno aperto per errore?
              </TaskButton>
            )}
          </details>
        ))}
      <h3>Cartelle e file</h3>
      <div class="actions">
        <SearchOutputs {...tab} />
      </div>
      {!search && <p class="hint">Il nome della cartella nasce dalla località e dalla data di inizio.</p>}
      {names.map(([label, name]) => (
        <Name key={label} label={label} name={name} />
      ))}
      <div class="actions">
        <TaskButton start={start} task={searchTask(register, state.entries[0]!)}>
          Dati della ricerca
        </TaskButton>
      </div>
    </>
  );
}
