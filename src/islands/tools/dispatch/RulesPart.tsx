import type { JSX } from 'preact';
import { defaultChoices, FIXES, priorityOf, readHours, readShare } from '../../../tools/dispatch/choices.ts';
import { READINGS } from '../../../tools/dispatch/rules-text.ts';
import { Callout } from '../../shared/Callout.tsx';
import { TextField } from '../../shared/fields.tsx';
import type { PartProps } from './props.ts';

/** The share, the hours and the order of the modules, which hold for every scenario. */
export function RulesPart({ data, choices, change }: PartProps): JSX.Element {
  const priority = priorityOf(data, choices.priority);
  const move = (code: string, to: number): void =>
    change({ priority: priority.filter((each) => each !== code).toSpliced(to, 0, code) });
  const { share, hours } = defaultChoices(data);
  return (
    <>
      <h3>Regole, per tutti gli scenari</h3>
      <div class="field-row">
        <TextField
          label="Quota dell'organico (%)"
          hint={`⚑ Un tetto. La nota dice circa ${share}.`}
          inputMode="decimal"
          value={choices.share}
          error={readShare(choices.share) === undefined ? FIXES.share : undefined}
          onInput={(typed) => change({ share: typed })}
        />
        <TextField
          label="Limite di ore di viaggio"
          hint={`⚑ Per squadra. La nota dice ${hours}.`}
          inputMode="decimal"
          value={choices.hours}
          error={readHours(choices.hours) === undefined ? FIXES.hours : undefined}
          onInput={(typed) => change({ hours: typed })}
        />
      </div>
      <details>
        <summary>⚑ Priorità dei moduli</summary>
        <p class="hint">
          Chi è in più squadre parte con il modulo più in alto. Per spostare un modulo scegli il suo posto.
        </p>
        <ol class="dispatch-list">
          {priority.map((code, at) => (
            <li key={code} class="dispatch-row field">
              <span>
                <b>{code}</b>{' '}
                <span class="hint">{data.modules.find((each) => each.code === code)!.name}</span>
              </span>
              <select
                aria-label={`Posto di ${code}`}
                value={at}
                onChange={({ currentTarget }) => move(code, Number(currentTarget.value))}
              >
                {priority.map((_, place) => (
                  <option value={place}>{place + 1}°</option>
                ))}
              </select>
            </li>
          ))}
        </ol>
      </details>
      <details>
        <summary>⚑ Come si sceglie: le nostre letture</summary>
        {READINGS.map((reading) => (
          <Callout kind="reading">{reading}</Callout>
        ))}
      </details>
      {(choices.share !== share || choices.hours !== hours || choices.priority.length > 0) && (
        <div class="actions">
          <button type="button" class="button" onClick={() => change({ share, hours, priority: [] })}>
            Torna alle regole iniziali
          </button>
        </div>
      )}
    </>
  );
}
