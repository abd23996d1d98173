// A script in Italian. The console, the printed script, the diary's PDF and the debrief all say the same.
import { formatDuration, formatElapsed } from '../../base/time.ts';
import { routeText } from '../../diary/describe.ts';
import type { ExpectedStep, Objective, ScriptedInject } from '../../diary/staff.ts';
import type { Route } from '../../diary/types.ts';
import { parseRef } from '../../plan/refs.ts';
import type { Named } from '../../plan/types.ts';

/** What turns an inject's ids into words. */
export type Cast = { roles: Named[]; objectives: Objective[]; injects: ScriptedInject[] };

export const roleName = ({ roles }: Pick<Cast, 'roles'>, role: string): string =>
  roles.find(({ id }) => id === role)?.name ?? role;

/** T+0:05:00, so that it is never taken for a time of day. */
export const clockText = (seconds: number): string => `T+${formatElapsed(seconds * 1000)}`;

export const namedRoute = (cast: Pick<Cast, 'roles'>, { from, to, channel }: Route): Route => ({
  from: roleName(cast, from),
  to: roleName(cast, to),
  channel,
});

export const injectRoute = (cast: Pick<Cast, 'roles'>, inject: ScriptedInject): string =>
  routeText(namedRoute(cast, inject));

/** A step's text without the full stop or colon that would end a quotation badly. */
const quoted = (text: string): string => `«${text.replace(/[.:]$/, '')}»`;

/** When to speak an inject: its time, or what to watch for. */
export function cueText(cast: Cast, { trigger }: ScriptedInject): string {
  if (trigger.kind === 'time') return clockText(trigger.at);
  if (trigger.kind === 'hand') return 'Quando lo decidi tu';
  const isAwaited = ({ step }: ExpectedStep): boolean => step === trigger.step;
  const asking = cast.injects.filter(({ expects }) => expects.some(isAwaited));
  const post = roleName(cast, parseRef(trigger.step).role);
  const step = quoted(asking[0]?.expects.find(isAwaited)?.text ?? trigger.step);
  if (trigger.kind === 'after')
    return `${trigger.delay > 0 ? `${formatDuration(trigger.delay)} dopo che` : 'Appena'} ${post} ha fatto ${step}`;
  const timed = asking.find(({ within }) => within !== undefined);
  const deadline = timed
    ? ` entro ${formatDuration(timed.within!)} dal messaggio ${cast.injects.indexOf(timed) + 1}`
    : '';
  return `Solo se ${post} non ha fatto ${step}${deadline}`;
}

/** The right alternative and the values to record. */
export const expectedDetails = ({ option, values = [] }: ExpectedStep): string[] => [
  ...(option ? [`Scelta: ${option.name}`] : []),
  ...values.map(({ name, text }) => `${name}: ${text}`),
];

/** One line for each thing that the inject should bring about. */
export const expectedLines = (cast: Cast, { response, opens, expects }: ScriptedInject): string[] => [
  ...(response ? [response] : []),
  ...(opens ? [`Si passa alla fase ${opens}.`] : []),
  ...expects.map((each) => {
    const details = expectedDetails(each).join('; ');
    return `${roleName(cast, parseRef(each.step).role)}: ${each.text}${details && ` (${details})`}`;
  }),
];

export const expectedTitle = ({ within }: ScriptedInject): string =>
  within === undefined ? 'Risposta attesa' : `Risposta attesa entro ${formatDuration(within)}`;

/** "Obiettivo 2", or nothing. */
export function objectiveLabel(
  { objectives }: Pick<Cast, 'objectives'>,
  objective: string | undefined,
): string {
  const index = objectives.findIndex(({ id }) => id === objective);
  return index < 0 ? '' : `Obiettivo ${index + 1}`;
}
