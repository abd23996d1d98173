import type { JSX } from 'preact';
import { fieldOf, type Row } from '../../../forms/rows.ts';
import type { Field, Form } from '../../../plan/types.ts';
import { FIELD, YES } from '../../../tools/call-router/fields.ts';
import {
  joinNames,
  namesIn,
  recipientsOf,
  sheetName,
  type SheetRouting,
} from '../../../tools/call-router/sheet-routing.ts';
import { seatsOf } from '../../../tools/call-router/territory.ts';
import type { RouterData } from '../../../tools/call-router/types.ts';
import { FieldInput } from '../../forms/Inputs.tsx';
import type { EntryDraft } from '../../forms/useEntry.ts';
import { Check } from '../../shared/fields.tsx';
import { Select } from '../../shared/Select.tsx';
import { ForceChoice } from './ForceChoice.tsx';

export type RoutingProps = {
  form: Form;
  data: RouterData;
  entry: EntryDraft;
  routing: SheetRouting;
  rows: Row[];
};

function YesCheck({ id, entry, children }: { id: string; entry: EntryDraft; children: string }): JSX.Element {
  return (
    <Check checked={entry.value(id) === YES} onChange={(on) => entry.set({ [id]: on ? YES : '' })}>
      {children}
    </Check>
  );
}

function Copies({ form, data, entry, routing }: RoutingProps): JSX.Element {
  const { recipient, requiredCopies, values } = routing;
  const ticked = namesIn(values[FIELD.copies]!);
  const added = namesIn(entry.value(FIELD.copies));
  const toggle = (name: string, on: boolean): void =>
    entry.set({ [FIELD.copies]: joinNames(on ? [...added, name] : added.filter((each) => each !== name)) });
  return (
    <fieldset>
      <legend>{fieldOf(form, FIELD.copies)!.label}</legend>
      <div class="call-options">
        {recipientsOf(data)
          .filter((each) => each.psap2 && each !== recipient)
          .map(sheetName)
          .map((name) => (
            <fieldset key={name} disabled={requiredCopies.includes(name)}>
              <Check checked={ticked.includes(name)} onChange={(on) => toggle(name, on)}>
                {name}
              </Check>
            </fieldset>
          ))}
      </div>
    </fieldset>
  );
}

function SeatChoice({ form, data, entry, routing }: RoutingProps): JSX.Element | null {
  const service = routing.recipient?.id ?? '';
  const seats = seatsOf(data, service).sort((one, other) => one.name.localeCompare(other.name));
  const options = seats.map(({ name, doubt }) => ({
    id: name,
    name: doubt.includes(service) ? `${name} ⚑ incerta` : name,
  }));
  return seats.length === 0 ? null : (
    <Select
      label={fieldOf(form, FIELD.seat)!.label}
      value={routing.values[FIELD.seat]!}
      onChange={(seat) => entry.set({ [FIELD.seat]: seat })}
      options={[{ id: '', name: 'Non indicata' }, ...options]}
    />
  );
}

/** What follows from the event, and the deliberate way to depart from it. */
export function RoutingFields(props: RoutingProps): JSX.Element {
  const { form, entry, routing } = props;
  const field = (id: string): Field => fieldOf(form, id)!;
  const departs = entry.value(FIELD.departs) === YES;
  // A departure starts from what the rules say, so that only what differs has to be changed.
  const depart = (on: boolean): void =>
    entry.set({
      [FIELD.departs]: on ? YES : '',
      [FIELD.recipient]: routing.values[FIELD.recipient],
      [FIELD.copies]: on ? routing.values[FIELD.copies] : '',
    });
  return (
    <div class="call-routing">
      {routing.questions.map(({ id, question }) => (
        <YesCheck key={id} id={id} entry={entry}>
          {question}
        </YesCheck>
      ))}
      {routing.asksForce && <ForceChoice {...props} />}
      {routing.notes.map((note) => (
        <p class="hint">{note}</p>
      ))}
      {(!routing.recipient || routing.recipient.psap2 || entry.value(FIELD.priority) === YES) && (
        <YesCheck id={FIELD.priority} entry={entry}>
          {field(FIELD.priority).label}
        </YesCheck>
      )}
      {!departs && routing.recipient?.psap2 && <Copies {...props} />}
      {!departs && <SeatChoice {...props} />}
      {routing.reminders.length > 0 && (
        <details>
          <summary>Casi che chiedono altri avvisi</summary>
          {routing.reminders.map(({ id, question, note, source }) => (
            <p key={id}>
              <b>{question}</b> {note} ({source})
            </p>
          ))}
        </details>
      )}
      <Check checked={departs} onChange={depart}>
        {field(FIELD.departs).label}
        <span class="hint">{field(FIELD.departs).hint}</span>
      </Check>
      {departs && (
        <>
          <p class="notice tone-warning">
            {field(FIELD.expected).label}: <b>{routing.values[FIELD.expected]}</b>
          </p>
          <FieldInput field={{ ...field(FIELD.recipient), required: true }} entry={entry} />
          {routing.recipient?.psap2 && <Copies {...props} />}
          <SeatChoice {...props} />
          <FieldInput field={field(FIELD.reason)} entry={entry} />
        </>
      )}
    </div>
  );
}
