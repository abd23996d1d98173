import type { ComponentProps, JSX } from 'preact';
import { Dialog } from '../../../shared/Dialog.tsx';
import { ErrorText } from '../../../shared/fields.tsx';
import { NOT_LOADED, useLoaded } from '../../../shared/useLoaded.ts';
import type { MapScreen } from './MapScreen.tsx';

/** The map's library is fetched only when the map is opened. */
export function LoadedMap(props: ComponentProps<typeof MapScreen>): JSX.Element | null {
  const loaded = useLoaded(() => import('./MapScreen.tsx'));
  if (loaded) return <loaded.MapScreen {...props} />;
  return loaded === null ? (
    <Dialog title="Mappa della ricerca" onClose={props.onClose}>
      <ErrorText>{NOT_LOADED}</ErrorText>
    </Dialog>
  ) : null;
}
