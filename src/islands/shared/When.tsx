import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Refusal } from '../../diary/rules.ts';
import { formatStamp, stampAt } from '../../diary/time.ts';
import { HINTS, parseDate, parseTime } from '../../diary/typed.ts';
import { pastInstants } from '../../diary/earlier.ts';
import type { Stamp } from '../../diary/types.ts';
import { Choices, TextField } from './fields.tsx';

/** An earlier time, as typed. `offset` tells the two passes of a repeated hour apart. */
export type TypedWhen = { time: string; date: string; offset: string };
export const NOW: TypedWhen = { time: '', date: '', offset: '' };

function candidates({ time, date }: TypedWhen): Stamp[] {
  const [clock, day] = [parseTime(time), parseDate(date)];
  return clock && (day || !date.trim()) ? pastInstants(clock, day, stampAt(Date.now()), stampAt) : [];
}

/** The instant typed, or undefined for "now". Throws a Refusal that says what to fix. */
export function readWhen(when: TypedWhen): Stamp | undefined {
  if (!when.time.trim() && !when.date.trim()) return undefined;
  if (!parseTime(when.time)) throw new Refusal(`L'ora «${when.time}» non si legge. ${HINTS.time}`);
  if (when.date.trim() && !parseDate(when.date))
    throw new Refusal(`La data «${when.date}» non si legge. ${HINTS.date}`);
  const found = candidates(when);
  if (found.length === 0)
    throw new Refusal("Quell'ora è nel futuro, o è saltata con l'ora legale. Controlla ora e data.");
  const chosen = found.length === 1 ? found[0] : found.find(({ offset }) => String(offset) === when.offset);
  if (!chosen) throw new Refusal("Con il cambio d'ora quell'ora c'è stata due volte. Scegli quale.");
  if (chosen.at < 0) throw new Refusal(`La data «${when.date}» è troppo lontana. Controlla l'anno.`);
  return chosen;
}

type Props = { value: TypedWhen; onChange: (value: TypedWhen) => void };

/** The time at which something happened. It echoes its reading, since 23:50 typed at 00:10 means yesterday. */
export function WhenFields({ value, onChange }: Props): JSX.Element {
  const found = candidates(value);
  return (
    <>
      <div class="field-row">
        <TextField
          label="Ora del fatto"
          hint="Es. 9:05 o 0905"
          inputMode="decimal"
          value={value.time}
          onInput={(time) => onChange({ ...value, time })}
        />
        <TextField
          label="Data"
          hint="Se non è oggi"
          value={value.date}
          onInput={(date) => onChange({ ...value, date })}
        />
      </div>
      {found.length > 1 && (
        <Choices
          legend="Quale delle due?"
          value={value.offset}
          onChange={(offset) => onChange({ ...value, offset })}
          options={found.map((stamp, index) => ({
            id: String(stamp.offset),
            name: index === 0 ? "Prima del cambio d'ora" : "Dopo il cambio d'ora",
            hint: formatStamp(stamp),
          }))}
        />
      )}
      <p class="hint" role="status">
        {found.length === 1 && `Ora del fatto: ${formatStamp(found[0]!)}`}
      </p>
    </>
  );
}

/** The same fields, folded away until needed. */
export function When(props: Props): JSX.Element {
  const [startsOpen] = useState(!!props.value.time);
  return (
    <details open={startsOpen}>
      <summary>È successo prima?</summary>
      <WhenFields {...props} />
    </details>
  );
}
