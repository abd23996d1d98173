import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { callsOf, findCalls, isCategoryAlone, type Call } from '../../../tools/call-router/classify.ts';
import type { Category, RouterData } from '../../../tools/call-router/types.ts';
import { ErrorText } from '../../shared/fields.tsx';
import { settle } from '../../shared/tapGuard.ts';

type Props = {
  data: RouterData;
  call?: Call;
  error?: string;
  /** `call` is undefined when the operator leaves the event chosen for a category that is no call by itself. */
  onPick: (call: Call | undefined, byKeyboard: boolean) => void;
  /** The first key pressed in the search. */
  onBegin: () => void;
  /** Beside the search. */
  children: ComponentChildren;
};

const MOST_MATCHES = 6;
const nameOf = (call: Call): string => (isCategoryAlone(call) ? 'Solo la macrocategoria' : call.event.name);

/** Out of its category's list, a call has two lines, and the first is the more specific. */
const linesOf = (call: Call): string[] =>
  isCategoryAlone(call) ? [call.category.name, nameOf(call)] : [nameOf(call), call.category.name];

type ChosenProps = { lines: string[]; action: string; onAction: (event: UIEvent) => void };

function Chosen({ lines: [name, hint], action, onAction }: ChosenProps): JSX.Element {
  return (
    <div class="call-chosen">
      <p>
        <b>{name}</b>
        {hint && <span class="hint">{hint}</span>}
      </p>
      <button type="button" class="button quiet" onClick={onAction}>
        {action}
      </button>
    </div>
  );
}

/** Two taps, on a category and on its event; or a few letters and Enter. */
export function EventPicker({ data, call, error, onPick, onBegin, children }: Props): JSX.Element {
  const id = useId();
  const search = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [active, setActive] = useState(0);
  const [opened, setOpened] = useState<Category | 'all'>();
  const matches = findCalls(data, typed).slice(0, MOST_MATCHES);
  const shown = opened ?? (call ? undefined : 'all');
  useLayoutEffect(() => {
    // On a phone the focus would raise the keyboard over the buttons.
    if (matchMedia('(pointer: fine)').matches) search.current?.focus();
  }, []);

  const show = (next: typeof opened, event: UIEvent): void => {
    setOpened(next);
    setTyped('');
    settle();
    // The button that had the focus is about to go.
    if (next && event.detail === 0)
      setTimeout(() => document.querySelector<HTMLElement>('.call-options button')?.focus());
  };
  const pick = (chosen: Call, event: UIEvent): void => {
    onPick(chosen, event.detail === 0);
    show(undefined, event);
  };
  const open = (category: Category, event: UIEvent): void => {
    onPick(callsOf(category).find(isCategoryAlone), false);
    show(category, event);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (step === undefined || !typed) return;
    event.preventDefault();
    const match = matches[active];
    if (match && step === 0) pick(match, event);
    else if (match) setActive((active + step + matches.length) % matches.length);
  };
  const option = (each: Call, [name, hint]: string[], isActive?: boolean): JSX.Element => (
    <button type="button" class={isActive ? 'button toned' : 'button'} onClick={(event) => pick(each, event)}>
      {name} {hint && <small class="hint">{hint}</small>}
    </button>
  );
  return (
    <div class="call-picker">
      <div class="call-search field">
        <input
          ref={search}
          aria-label="Cerca l'evento"
          aria-describedby={id}
          placeholder="Cerca l'evento"
          autocomplete="off"
          enterkeyhint="next"
          value={typed}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => {
            setTyped(currentTarget.value);
            setActive(0);
            onBegin();
          }}
        />
        {children}
      </div>
      <p id={id} role="status" class={typed && matches.length === 0 ? 'hint' : 'visually-hidden'}>
        {typed &&
          (matches[active]
            ? `Invio sceglie: ${matches[active].category.name}, ${nameOf(matches[active])}`
            : 'Nessun evento ha questo nome. Scegli la macrocategoria.')}
      </p>
      <div role="group" aria-label="Evento">
        <ErrorText>{call ? undefined : error}</ErrorText>
        {/* Until another is chosen, this is the event that would be recorded. */}
        {call && (shown === 'all' || typed) && (
          <Chosen
            lines={[linesOf(call)[0]!, 'Vale finché non ne scegli un altro']}
            action="Tieni"
            onAction={(event) => show(undefined, event)}
          />
        )}
        {matches.length > 0 ? (
          <div class="call-options is-list">
            {matches.map((each, index) => option(each, linesOf(each), index === active))}
          </div>
        ) : shown === 'all' || typed ? (
          <div class="call-options">
            {data.categories.map((category) => (
              <button
                type="button"
                class="button"
                key={category.name}
                onClick={(event) => open(category, event)}
              >
                {/* A break may follow the slash, or a long name would not fit half a phone. */}
                {category.name.split('/').map((part, index) => (index > 0 ? ['/', <wbr />, part] : part))}
              </button>
            ))}
          </div>
        ) : (
          <>
            <Chosen
              lines={shown ? [shown.name] : linesOf(call!)}
              action="Cambia"
              onAction={(event) => show('all', event)}
            />
            {shown && (
              <div class="call-options">{callsOf(shown).map((each) => option(each, [nameOf(each)]))}</div>
            )}
          </>
        )}
      </div>
    </div>
  );
}
