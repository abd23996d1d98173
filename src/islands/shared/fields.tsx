import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { unprintableLetter } from '../../pdf/unprintable.ts';

type FieldProps = {
  label: string;
  value: string;
  onInput: (value: string) => void;
  hint?: string;
  error?: string;
  /** Makes it a text area. */
  rows?: number;
  suggestions?: string[];
  inputMode?: 'decimal' | 'tel';
  type?: 'password';
  /** For the main field of a dialog that the user has just opened. */
  autofocus?: boolean;
};

export function TextField({
  label,
  value,
  onInput,
  hint,
  error,
  rows,
  suggestions,
  inputMode,
  type,
  autofocus,
}: FieldProps): JSX.Element {
  const id = useId();
  const unprintable = type !== 'password' && unprintableLetter(value);
  const shared = {
    id,
    value,
    autofocus,
    autocomplete: 'off',
    'aria-invalid': error ? true : undefined,
    'aria-describedby': [hint && `${id}-hint`, error && `${id}-error`].filter(Boolean).join(' ') || undefined,
    onInput: (event: Event) => onInput((event.target as HTMLInputElement).value),
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {hint && (
        <p class="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
      {unprintable && (
        <p class="unprintable" role="alert">
          <span>
            Il PDF non stampa «<bdi>{unprintable}</bdi>». Scrivi il nome anche in lettere latine.
          </span>
        </p>
      )}
      {rows ? (
        <textarea rows={rows} {...shared} />
      ) : (
        <input type={type as 'text'} inputMode={inputMode} list={suggestions && `${id}-list`} {...shared} />
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((each) => (
            <option value={each} />
          ))}
        </datalist>
      )}
      {error && (
        <p class="error" role="alert" id={`${id}-error`}>
          {error}
        </p>
      )}
    </div>
  );
}

type ChoicesProps<T> = {
  legend: string;
  value: T | null | undefined;
  onChange: (value: T) => void;
  options: { id: T; name: ComponentChildren; hint?: string }[];
};

/** Radio buttons, as large as a thumb. */
export function Choices<T extends string>({
  legend,
  value,
  onChange,
  options,
}: ChoicesProps<T>): JSX.Element {
  const name = useId();
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div class="choices">
        {options.map((option) => (
          <label class="choice" key={option.id}>
            <input
              type="radio"
              name={name}
              checked={option.id === value}
              onChange={() => onChange(option.id)}
            />
            <span>
              {option.name}
              {option.hint && <span class="hint">{option.hint}</span>}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

type CheckProps = { checked: boolean; onChange: (checked: boolean) => void; children: ComponentChildren };

export function Check({ checked, onChange, children }: CheckProps): JSX.Element {
  return (
    <label class="choice">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}

export function ErrorText({ children }: { children: string | undefined }): JSX.Element | null {
  return children ? (
    <p class="error" role="alert">
      {children}
    </p>
  ) : null;
}
