import type { JSX } from 'preact';
import { telHref } from '../../../site/phone.ts';
import { Dialog } from '../../shared/Dialog.tsx';
import { ErrorText, TextField } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { useDraft } from '../../shared/useDraft.ts';
import type { PanelProps } from '../panel.ts';

type Contact = { name: string; number: string };

/** The post's own numbers. They stay on the device, and enter no diary. */
export function ContactsDialog({ onClose }: PanelProps): JSX.Element {
  const [{ list }, store] = useDraft<{ list: Contact[] }>('contacts', { list: [] });
  const [draft, update, clear] = useDraft<Contact>('contact', { name: '', number: '' });
  const { run, error } = useAction();

  const add = run(() => {
    const contact = { name: draft.name.trim(), number: draft.number.trim() };
    if (!contact.name) throw new Error('Scrivi a chi appartiene il numero.');
    if (!/^\+?[\d\s./()-]*\d[\d\s]*$/.test(contact.number))
      throw new Error('Scrivi il numero in cifre, con il prefisso.');
    store({ list: [...list, contact] });
    clear();
  });

  return (
    <Dialog title="I tuoi numeri" onClose={onClose}>
      <p class="hint">Restano su questo dispositivo e non entrano nel diario.</p>
      <ul class="stack">
        {list.map(({ name, number }, index) => (
          <li class="contact">
            <a class="button" href={telHref(number)}>
              {name}: {number}
            </a>
            <button
              class="button quiet"
              aria-label={`Togli ${name}`}
              onClick={() =>
                confirm(`Togliere il numero di ${name}?`) &&
                store({ list: list.filter((_, at) => at !== index) })
              }
            >
              Togli
            </button>
          </li>
        ))}
      </ul>
      <form onSubmit={add}>
        <div class="field-row">
          <TextField label="Ente o ruolo" value={draft.name} onInput={(name) => update({ name })} />
          <TextField
            label="Numero"
            inputMode="tel"
            value={draft.number}
            onInput={(number) => update({ number })}
          />
        </div>
        <ErrorText>{error}</ErrorText>
        <div class="actions">
          <button class="button primary">Aggiungi</button>
        </div>
      </form>
    </Dialog>
  );
}
