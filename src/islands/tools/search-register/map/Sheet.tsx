import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

type Props = {
  /** The id of what `children` are about. With none, they are the list. */
  selected?: string;
  onList: () => void;
  /** Absent once the diary is closed. */
  onAdd?: () => void;
  children: ComponentChildren;
};

/** Beside the map on a laptop. On a phone it lies under the map, folded away until it has something to show. */
export function Sheet({ selected, onList, onAdd, children }: Props): JSX.Element {
  const [isListOpen, setListOpen] = useState(false);
  const [isTall, setTall] = useState(false);
  const isOpen = isListOpen || !!selected;
  const body = useRef<HTMLDivElement>(null);
  const listButton = useRef<HTMLButtonElement>(null);
  const previous = useRef<string>();
  // The control that had the focus has usually gone with what it showed. A tap on the map keeps it there.
  useEffect(() => {
    const focused = document.activeElement;
    const row =
      previous.current &&
      body.current!.querySelector<HTMLElement>(`[data-feature="${CSS.escape(previous.current)}"]`);
    if (!focused?.closest('.map-canvas'))
      (row || (focused === document.body ? body.current : undefined))?.focus();
    // A folded sheet cannot take it.
    if (document.activeElement === document.body) listButton.current!.focus();
    previous.current = selected;
    setTall(false);
  }, [selected]);
  const toggleList = (): void => {
    setListOpen(!isListOpen || !!selected);
    setTall(false);
    onList();
  };
  return (
    <>
      <div
        key={selected}
        ref={body}
        class={`map-sheet${isOpen ? ' is-open' : ''}${isTall ? ' is-tall' : ''}`}
        tabIndex={0}
        role="region"
        aria-label={selected ? 'Selezione' : 'Elenco'}
      >
        {children}
      </div>
      <div class="map-buttons">
        <button
          ref={listButton}
          type="button"
          class={selected ? 'button' : 'button map-narrow'}
          onClick={toggleList}
        >
          {isListOpen && !selected ? 'Solo mappa' : 'Elenco'}
        </button>
        {isOpen && (
          <button type="button" class="button map-narrow" onClick={() => setTall(!isTall)}>
            {isTall ? 'Abbassa' : 'Alza'}
          </button>
        )}
        {onAdd && (
          <button type="button" class="button primary" onClick={onAdd}>
            Aggiungi
          </button>
        )}
      </div>
    </>
  );
}
