import type { JSX } from 'preact';
import type { Mission } from '../../../../tools/search-register/fold.ts';
import type { TabProps } from '../Task.tsx';
import { DialogButton } from './DialogButton.tsx';

/** One button, for what a team leaves with: the mission's GPX or KMZ, and its sheet. */
export function MissionOutputs(props: TabProps & { mission: Mission }): JSX.Element {
  return (
    <DialogButton dialog={({ MissionDialog }, onClose) => <MissionDialog {...props} onClose={onClose} />}>
      File GPS e scheda <span class="visually-hidden">di {props.mission.name}</span>
    </DialogButton>
  );
}
