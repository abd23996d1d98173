import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { recentRoutes, routeSuggestions } from '../../../diary/recent-routes.ts';
import type { DiaryState } from '../../../diary/state.ts';
import type { Route } from '../../../diary/types.ts';
import { TextField } from '../../shared/fields.tsx';
import { usePlan } from '../../shared/usePlan.ts';

const LABELS = { from: 'Da', to: 'A', channel: 'Canale' } as const;
const SHORTCUTS = 3;

export const trimmedRoute = ({ from, to, channel }: Route): Route => ({
  from: from.trim(),
  to: to.trim(),
  channel: channel.trim(),
});

const inBrief = ({ from, to, channel }: Route): string =>
  [from && `da ${from}`, to && `a ${to}`, channel && `via ${channel}`].filter(Boolean).join(' ');

type Props = { state: DiaryState; value: Route; onChange: (change: Partial<Route>) => void };

/** A message's sender, recipient and channel. One tap repeats a recent route. */
export function RouteFields({ state, value, onChange }: Props): JSX.Element {
  const { plan: carried } = state.header;
  const plan = usePlan(carried.id);
  // Read once, so that an entry from another tab does not move the buttons.
  const recent = useMemo(() => recentRoutes(state), []);
  const suggestions = routeSuggestions(
    recent,
    carried.roles.map(({ name }) => name),
    plan?.channels ?? [],
  );
  return (
    <>
      {recent.length > 0 && (
        <div class="shortcuts recent-routes" role="group" aria-label="Usati di recente">
          {recent.slice(0, SHORTCUTS).map((route) => (
            <button type="button" class="button" onClick={() => onChange(route)}>
              <span>{inBrief(route)}</span>
            </button>
          ))}
        </div>
      )}
      <div class="field-row route-fields">
        {(['from', 'to', 'channel'] as const).map((field) => (
          <TextField
            label={LABELS[field]}
            suggestions={suggestions[field]}
            value={value[field]}
            onInput={(text) => onChange({ [field]: text })}
          />
        ))}
      </div>
    </>
  );
}
