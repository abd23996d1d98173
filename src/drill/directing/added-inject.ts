import { randomId } from '../../diary/chain.ts';
import { Refusal } from '../../diary/rules.ts';
import type { ExpectedStep, ScriptedInject } from '../../diary/staff.ts';
import { readDuration } from './sheet/durations.ts';

/** An inject as the director types it during the exercise. */
export const BLANK_INJECT = {
  text: '',
  from: '',
  to: '',
  channel: '',
  step: '',
  response: '',
  within: '',
  objective: '',
};

/** `steps` are those that it may expect. Throws a Refusal. */
export function addedInject(typed: typeof BLANK_INJECT, steps: ExpectedStep[]): ScriptedInject {
  if (!typed.text.trim()) throw new Refusal('Scrivi il messaggio.');
  if (!typed.to) throw new Refusal('Scegli la postazione che lo riceve.');
  const within = readDuration(typed.within.trim());
  if (typed.within.trim() && !within) throw new Refusal('Scrivi i minuti della scadenza come 2 o 0,5.');
  return {
    id: `aggiunto-${randomId().slice(0, 8)}`,
    trigger: { kind: 'hand' },
    from: typed.from.trim(),
    to: typed.to,
    channel: typed.channel.trim(),
    text: typed.text.trim(),
    expects: steps.filter(({ step }) => step === typed.step).map(({ step, text }) => ({ step, text })),
    response: typed.response.trim() || undefined,
    within,
    objective: typed.objective || undefined,
  };
}
