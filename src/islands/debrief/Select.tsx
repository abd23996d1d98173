import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

type Props = { label: string; options: string[]; index: number; onChange: (index: number) => void };

export function Select({ label, options, index, onChange }: Props): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={index} onChange={({ currentTarget }) => onChange(currentTarget.selectedIndex)}>
        {options.map((name, at) => (
          <option value={at}>{name}</option>
        ))}
      </select>
    </div>
  );
}
