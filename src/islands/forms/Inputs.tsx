import { Fragment, type JSX } from 'preact';
import { useId } from 'preact/hooks';
import { isPhoto } from '../../forms/photo.ts';
import { labelOf, optionsOf, sectionsOf } from '../../forms/rows.ts';
import { formatDate, formatHourAndMinute, stampAt } from '../../base/time.ts';
import type { Field } from '../../plan/types.ts';
import { Choices, ErrorText, TextField } from '../shared/fields.tsx';
import { PhotoInput } from './photo/PhotoInput.tsx';
import { colourOf } from './Totals.tsx';
import type { EntryDraft } from './useEntry.ts';

type Props = { field: Field; entry: EntryDraft };

const UNSET = 'Non indicato';
/** More options than this would fill a phone's screen with radio buttons. */
const MAX_RADIOS = 9;

const hintOf = ({ personal, hint }: Field): string | undefined =>
  personal ? `Dato personale. ${hint ?? ''}` : hint;

function Select({ field, entry }: Props): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{field.label}</label>
      <p class="hint" id={`${id}-hint`}>
        {hintOf(field)}
      </p>
      <select
        id={id}
        aria-describedby={`${id}-hint`}
        value={entry.value(field.id)}
        onChange={({ currentTarget }) => entry.set({ [field.id]: currentTarget.value })}
      >
        <option value="">{UNSET}</option>
        {optionsOf(field).map((option) => (
          <option value={option}>{option}</option>
        ))}
      </select>
      <ErrorText>{entry.errors.get(field.id)}</ErrorText>
    </div>
  );
}

function Radios({ field, entry }: Props): JSX.Element {
  const options = optionsOf(field).map((id) => ({
    id,
    name: field.colours ? <span class={`chip ${colourOf(field, id)}`}>{id}</span> : id,
  }));
  const hint = hintOf(field);
  return (
    <div class="form-choice">
      <Choices
        legend={field.label}
        value={entry.value(field.id)}
        onChange={(value) => entry.set({ [field.id]: value })}
        options={field.required ? options : [...options, { id: '', name: UNSET }]}
      />
      {hint && <p class="hint">{hint}</p>}
      <ErrorText>{entry.errors.get(field.id)}</ErrorText>
    </div>
  );
}

function Text({ field, entry }: Props): JSX.Element {
  const { id, type } = field;
  const input = (
    <TextField
      label={labelOf(field)}
      hint={hintOf(field)}
      error={entry.errors.get(id)}
      rows={type === 'long-text' ? 3 : undefined}
      inputMode={type === 'number' || type === 'time' ? 'decimal' : undefined}
      value={entry.value(id)}
      onInput={(value) => entry.set({ [id]: value })}
    />
  );
  if (type !== 'time' && type !== 'date') return input;
  const fill = (): void => {
    const now = stampAt(Date.now());
    entry.set({ [id]: type === 'date' ? formatDate(now) : formatHourAndMinute(now) });
  };
  return (
    <div class="form-inline">
      {input}
      <button type="button" class="button" onClick={fill}>
        {type === 'date' ? 'Oggi' : 'Adesso'}
      </button>
    </div>
  );
}

export function FieldInput({ field, entry }: Props): JSX.Element {
  const { length } = optionsOf(field);
  const Input = length === 0 ? Text : length > MAX_RADIOS ? Select : Radios;
  return (
    <div class={field.personal ? 'form-personal' : undefined}>
      {isPhoto(field) ? (
        <PhotoInput field={field} entry={entry} hint={hintOf(field)} />
      ) : (
        <Input field={field} entry={entry} />
      )}
    </div>
  );
}

export function Inputs({ fields, entry }: { fields: Field[]; entry: EntryDraft }): JSX.Element {
  return (
    <>
      {sectionsOf(fields).map((section) => (
        <Fragment key={section.fields[0]!.id}>
          {section.title && <h3>{section.title}</h3>}
          {section.fields.map((field) => (
            <FieldInput key={field.id} field={field} entry={entry} />
          ))}
        </Fragment>
      ))}
    </>
  );
}
