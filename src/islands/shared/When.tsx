import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatHourAndMinute, formatStamp, stampAt } from '../../base/time.ts';
import type { Stamp } from '../../diary/types.ts';
import { interpretWhen, resolveWhen, typedWhenOf, type Clock, type TypedWhen } from '../../diary/when.ts';
import { Choices, TextField } from './fields.tsx';
import { useNow } from './useNow.ts';

const deviceClock = (corrected?: Stamp): Clock => ({ now: stampAt(Date.now()), zone: stampAt, corrected });

/** The instant typed, or undefined for now. Throws a Refusal that says what to fix. */
export const readWhen = (when: TypedWhen, corrected?: Stamp): Stamp | undefined =>
  resolveWhen(when, deviceClock(corrected));

type Props = { value: TypedWhen; onChange: (value: TypedWhen) => void };

/** The time at which something happened. It echoes its reading, and asks where that is in doubt. */
export function WhenFields({ value, onChange, corrected }: Props & { corrected?: Stamp }): JSX.Element {
  const reading = interpretWhen(value, deviceClock(corrected));
  const question = useRef<HTMLDivElement>(null);
  useEffect(() => question.current?.scrollIntoView({ block: 'nearest' }), [reading.kind]);
  return (
    <>
      <div class="field-row">
        <TextField
          label="Ora del fatto"
          hint="Es. 9:05 o 0905"
          inputMode="decimal"
          value={value.time}
          onInput={(time) => onChange({ time, date: value.date })}
        />
        <TextField
          label="Data"
          hint="Es. ieri o 19/12"
          value={value.date}
          onInput={(date) => onChange({ time: value.time, date })}
        />
      </div>
      {reading.kind === 'doubt' && (
        <div ref={question}>
          <Choices
            legend={reading.question}
            value={value.answer}
            onChange={(answer) => onChange({ ...value, answer })}
            options={reading.options}
          />
        </div>
      )}
      <p class="hint when-reading" role="status">
        {reading.kind === 'clear' &&
          value.time.trim() &&
          `Ora del fatto: ${reading.stamp ? formatStamp(reading.stamp) : 'adesso'}`}
      </p>
    </>
  );
}

const SLOW_TYPING_MS = 60_000;

/** The same fields, folded away until needed. `begunAt` is when the operator started to type the entry. */
export function When({ begunAt, ...props }: Props & { begunAt?: number }): JSX.Element {
  const [open, setOpen] = useState(!!props.value.time);
  const now = useNow();
  const begun =
    begunAt && now - begunAt >= SLOW_TYPING_MS && !props.value.time ? stampAt(begunAt) : undefined;
  return (
    <div class="when">
      {begun && (
        <button
          type="button"
          class="button toned tone-notice"
          onClick={() => {
            props.onChange(typedWhenOf(begun));
            setOpen(true);
          }}
        >
          <span>
            Usa le {formatHourAndMinute(begun)} <small>quando hai iniziato</small>
          </span>
        </button>
      )}
      <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>È successo prima?</summary>
        <WhenFields {...props} />
      </details>
    </div>
  );
}
