import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { stampAt } from '../../../base/time.ts';
import type { Input } from '../../../diary/recorder.ts';
import { fieldOf, rowName, valueOf, type Row } from '../../../forms/rows.ts';
import type { Field, Form } from '../../../plan/types.ts';
import type { Call } from '../../../tools/call-router/classify.ts';
import { FIELD, type Values } from '../../../tools/call-router/fields.ts';
import { saveCall } from '../../../tools/call-router/save-call.ts';
import { choose, redirectsOf, reroutes, routingOf } from '../../../tools/call-router/sheet-routing.ts';
import type { RouterData } from '../../../tools/call-router/types.ts';
import { EntryForm } from '../../forms/EntryForm.tsx';
import { FieldInput } from '../../forms/Inputs.tsx';
import { NEW_ROW } from '../../forms/RowScreen.tsx';
import { Stored, type FormProps } from '../../forms/Screen.tsx';
import { useEntry } from '../../forms/useEntry.ts';
import { AreaLookup } from './AreaLookup.tsx';
import { CallClock } from './CallClock.tsx';
import { EventPicker } from './EventPicker.tsx';
import { RoutingFields } from './RoutingFields.tsx';

type Props = FormProps & {
  data: RouterData;
  rows: Row[];
  /** Absent for a new call. */
  row?: Row;
  onDone: (input: Input) => void;
  after?: ComponentChildren;
};

/** The fields that the routing leaves to the operator. Those that fill themselves come last. */
function otherFields(form: Form, data: RouterData, isNew: boolean): Field[] {
  const own: string[] = [...Object.values(FIELD), ...redirectsOf(data).map(({ id }) => id)];
  const automatic = [FIELD.date, FIELD.time, FIELD.seconds].map((id) => fieldOf(form, id)!);
  return [
    fieldOf(form, FIELD.language)!,
    ...form.fields.filter(({ id }) => !own.includes(id)),
    ...automatic.map((field) =>
      isNew ? { ...field, hint: 'Se non scrivi nulla, si compila da sé.' } : field,
    ),
  ];
}

const PROMPTS: Partial<Record<string, string>> = {
  [FIELD.category]: "Scegli l'evento",
  [FIELD.force]: 'Scegli la Forza di polizia',
  [FIELD.recipient]: 'Scegli il destinatario',
  [FIELD.reason]: 'Scrivi il motivo',
};

function RouteLine({ value, waiting }: { value: Values; waiting?: string }): JSX.Element {
  const recipient = [value(FIELD.recipient), value(FIELD.seat)].filter(Boolean).join(', ');
  const copies = value(FIELD.copies);
  return (
    <p role="status" class="call-route">
      <b>{recipient ? `Destinatario: ${recipient}` : waiting}</b>
      {recipient &&
        (waiting ?? `${value(FIELD.closure) || 'Chiusura non indicata'} · in copia: ${copies || 'nessuno'}`)}
    </p>
  );
}

/** One call, from its event to its routing. */
export function CallForm(props: Props): JSX.Element {
  const { session, form, data, rows, row, after } = props;
  const routingPart = useRef<HTMLDivElement>(null);
  const entry = useEntry({
    ...props,
    name: row?.id ?? NEW_ROW,
    make: (state, making): Input => {
      const begun = entry.begunAt ? stampAt(entry.begunAt) : undefined;
      return saveCall(state, form, data, { ...making, record: row?.id, begun });
    },
  });
  const routing = routingOf(data, entry.value);
  const saved: Values = (id) => valueOf(row, id);
  const isAsSaved = !!row && !reroutes(data, saved, entry.typed);
  const disagrees =
    isAsSaved && (!routing.call || routing.values[FIELD.recipient] !== saved(FIELD.recipient));

  const pick = (call: Call | undefined, byKeyboard: boolean): void => {
    entry.set(choose(data, entry.value, call));
    // After the redraw that brings the routing's controls.
    if (byKeyboard) setTimeout(() => focusNext(routingPart.current));
  };
  // An empty field is enough to make a draft, whose time is the start of the call.
  const begin = (): void => {
    if (!row && !entry.begunAt) entry.set({ [FIELD.seconds]: '' });
  };
  const last = rows.at(-1);
  const isUnsaved = (session.state.forms.get(form.id)?.entries.at(-1)?.seq ?? 0) > session.saved;
  const isIdle = !row && !entry.dirty && last && !last.removed;
  const status = (
    <>
      {isUnsaved && <Stored {...props} />}
      {isIdle && !isUnsaved ? (
        <p role="status" class="call-route is-saved">
          <b>{rowName(form, last)} salvata nel diario</b>
          {valueOf(last, FIELD.time)} · {valueOf(last, FIELD.recipient)}
        </p>
      ) : (
        <RouteLine
          value={isAsSaved ? saved : (id) => routing.values[id] ?? ''}
          waiting={isAsSaved && saved(FIELD.recipient) ? undefined : PROMPTS[routing.errors[0]?.[0] ?? '']}
        />
      )}
    </>
  );
  return (
    <EntryForm entry={entry} label={row ? 'Registra' : 'Registra la chiamata'} status={status} after={after}>
      {disagrees && (
        <p class="notice tone-warning">
          Questa scheda è incompleta o non segue le regole di smistamento. Resta com'è finché non scegli di
          nuovo l'evento.
        </p>
      )}
      <EventPicker
        data={data}
        call={routing.call}
        error={entry.errors.get(FIELD.category)}
        onPick={pick}
        onBegin={begin}
      >
        {!row && data.quality && <CallClock begunAt={entry.begunAt} onBegin={begin} />}
      </EventPicker>
      <div ref={routingPart}>
        {routing.call && (
          <RoutingFields form={form} data={data} entry={entry} routing={routing} rows={rows} />
        )}
      </div>
      {data.centres && (
        <details>
          <summary>Cerca per provincia o prefisso</summary>
          <AreaLookup data={data} />
        </details>
      )}
      <h3>Altri dati, se servono</h3>
      {otherFields(form, data, !row).map((field) => (
        <FieldInput key={field.id} field={field} entry={entry} />
      ))}
    </EntryForm>
  );
}

/** The police force if it is asked, and otherwise the button that records the call. */
function focusNext(routingPart: HTMLElement | null): void {
  const force = routingPart?.querySelector<HTMLElement>('.call-force');
  const radio = force?.querySelector<HTMLElement>(':checked') ?? force?.querySelector<HTMLElement>('input');
  (radio ?? routingPart?.closest('form')?.querySelector<HTMLElement>('.form-foot .primary'))?.focus();
}
