import type { JSX } from 'preact';
import { Select as SelectById } from '../shared/Select.tsx';

type Props = { label: string; options: string[]; index: number; onChange: (index: number) => void };

/** For choices that have a position and no id. */
export function Select({ label, options, index, onChange }: Props): JSX.Element {
  const numbered = options.map((name, at) => ({ id: String(at), name }));
  return (
    <SelectById
      label={label}
      options={numbered}
      value={String(index)}
      onChange={(id) => onChange(Number(id))}
    />
  );
}
