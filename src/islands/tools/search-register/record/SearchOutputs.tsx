import type { JSX } from 'preact';
import type { TabProps } from '../Task.tsx';
import { DialogButton } from './DialogButton.tsx';

/** One button, for the general map at A3 and A1 and the zip of the whole search. */
export function SearchOutputs(props: TabProps): JSX.Element {
  return (
    <DialogButton dialog={({ SearchDialog }, onClose) => <SearchDialog {...props} onClose={onClose} />}>
      Stampe e archivio
    </DialogButton>
  );
}
