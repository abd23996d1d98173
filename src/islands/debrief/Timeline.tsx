import { useStore } from '@nanostores/preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Debrief } from '../../debrief/analyse.ts';
import { windowsOf } from '../../debrief/view/chart.ts';
import { filterRows, ROW_FILTERS, type Filter } from '../../debrief/view/filter.ts';
import { TextField } from '../shared/fields.tsx';
import { Entries } from './Entries.tsx';
import { Lanes } from './Lanes.tsx';
import { $moment } from './moment.ts';
import { Replay } from './Replay.tsx';
import { Select } from './Select.tsx';

const KINDS = Object.keys(ROW_FILTERS) as Filter['kind'][];

const setMoment = (at: number | undefined): void => $moment.set(at);

export function Timeline({ debrief }: { debrief: Debrief }): JSX.Element {
  const windows = useMemo(() => windowsOf(debrief), [debrief]);
  // Kept by name, because the debrief is computed afresh whenever a file or an offset changes.
  const [view, setView] = useState({ window: '', post: '', kind: KINDS[0]!, text: '' });
  const window = windows.find(({ name }) => name === view.window) ?? windows[0]!;
  const shared = useStore($moment);
  // A tool's replay may go outside the interval on the chart.
  const isOnChart = shared !== undefined && shared >= window.from && shared < window.to + 1000;
  const moment = isOnChart ? shared : undefined;
  useEffect(() => () => setMoment(undefined), []);
  const log = debrief.logs.find(({ label }) => label === view.post);
  const logs = useMemo(() => log && [log], [log]);
  const rows = useMemo(() => {
    const inside =
      window === windows[0]
        ? debrief.timeline
        : debrief.timeline.filter(({ at }) => at >= window.from && at <= window.to);
    return filterRows(inside, { log, kind: view.kind, text: view.text });
  }, [window, log, view.kind, view.text]);
  return (
    <>
      <div class="filters">
        <Select
          label="Intervallo"
          options={windows.map(({ name }) => name)}
          index={windows.indexOf(window)}
          onChange={(index) => {
            setView({ ...view, window: windows[index]!.name });
            setMoment(undefined);
          }}
        />
        <Select
          label="Postazione"
          options={['Tutte', ...debrief.logs.map(({ label }) => label)]}
          index={log ? debrief.logs.indexOf(log) + 1 : 0}
          onChange={(index) => setView({ ...view, post: debrief.logs[index - 1]?.label ?? '' })}
        />
      </div>
      <Replay debrief={debrief} span={window} moment={moment} onMoment={setMoment}>
        <Lanes debrief={debrief} span={window} logs={logs} moment={moment} onMoment={setMoment} />
      </Replay>
      <h3>Le voci, in ordine di tempo</h3>
      <div class="filters">
        <Select
          label="Tipo di voce"
          options={KINDS.map((kind) => ROW_FILTERS[kind].name)}
          index={KINDS.indexOf(view.kind)}
          onChange={(index) => setView({ ...view, kind: KINDS[index]! })}
        />
        <TextField
          label="Cerca nelle voci"
          value={view.text}
          onInput={(text) => setView({ ...view, text })}
        />
      </div>
      <Entries rows={rows} moment={moment} />
      {debrief.clocks.some(({ offset }) => offset !== 0) && (
        <p class="hint">Sotto un'ora allineata ci sono l'ora del dispositivo e lo scarto applicato.</p>
      )}
    </>
  );
}
