import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Named } from '../../plan/types.ts';

type Props = {
  label: string;
  /** The name of the empty choice, which filters nothing out. */
  all?: string;
  value: string;
  options: Named[];
  onChange: (value: string) => void;
};

/** A filter with too many choices for radio buttons. */
export function Select({ label, all, value, options, onChange }: Props): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {all && <option value="">{all}</option>}
        {options.map((option) => (
          <option key={option.id} value={option.id}>
            {option.name}
          </option>
        ))}
      </select>
    </div>
  );
}
