import { render } from 'preact';
import { Dialog } from '../shared/Dialog.tsx';
import { Search } from './Search.tsx';

const host = document.createElement('div');
host.className = 'search-host';

/** Opens search over the page. Where a search box is already showing, goes to that. */
export function openSearch(): void {
  const showing = document.querySelector<HTMLElement>('.search input');
  if (showing) return showing.focus();
  const close = (): void => render(null, host);
  document.body.append(host);
  render(
    <Dialog title="Cerca nei piani" onClose={close}>
      <Search onFollow={() => host.querySelector('dialog')?.close()} />
    </Dialog>,
    host,
  );
}
