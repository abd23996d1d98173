import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { MapFeature } from '../../../../tools/search-register/map/types.ts';
import { lastWithdrawal } from '../../../../tools/search-register/withdraw.ts';
import { BaseMapDialog } from '../../../map/base/BaseMapDialog.tsx';
import { Select } from '../../../shared/Select.tsx';
import { SearchOutputs } from '../record/SearchOutputs.tsx';
import { TaskButton, type TabProps } from '../Task.tsx';
import { undoWithdrawalTask } from '../tasks.tsx';

const NO_TRACKS = 'none';

/** `tracks` is the group of one day, or empty for all. */
export const isShown = ({ kind, group }: MapFeature, tracks: string): boolean =>
  kind !== 'track' || !tracks || group === tracks;

export function BaseMapButton(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="button" onClick={() => setOpen(true)}>
        Carta di base
      </button>
      {isOpen && <BaseMapDialog onClose={() => setOpen(false)} />}
    </>
  );
}

type Props = { tab: TabProps; features: MapFeature[]; tracks: string; onTracks: (tracks: string) => void };

/** What concerns the whole map. */
export function MapTools({ tab, features, tracks, onTracks }: Props): JSX.Element {
  const { session, form, start } = tab;
  const days = new Set(features.filter(({ kind }) => kind === 'track').map(({ group }) => group));
  const options = [...days].map((id) => ({
    id,
    name: id.replace(/^TRACCE_(\d\d)(\d\d)$/, 'Solo del $1/$2'),
  }));
  return (
    <>
      <div class="actions">
        <BaseMapButton />
        <SearchOutputs {...tab} />
        {lastWithdrawal(session.state, form.id) && (
          <TaskButton start={start} task={undoWithdrawalTask(() => session.state, form.id)}>
            Annullata per sbaglio? Ripristina
          </TaskButton>
        )}
      </div>
      {(days.size > 0 || tracks) && (
        <Select
          label="Tracce sulla mappa"
          all="Tutte"
          value={tracks}
          options={[...options, { id: NO_TRACKS, name: 'Nessuna' }]}
          onChange={onTracks}
        />
      )}
    </>
  );
}
