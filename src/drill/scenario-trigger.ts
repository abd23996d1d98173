import { MESSAGES } from './scenario-messages.ts';
import type { Source } from './scenario-source.ts';
import { findStep, type Setting } from './scenario-steps.ts';
import type { Inject, Trigger } from './scenario.ts';

/** The key that an author writes for each kind of trigger. */
const KEYS = { time: 'at', after: 'after', late: 'late', hand: 'hand' } as const;
const KINDS = Object.keys(KEYS) as Trigger['kind'][];

export const TRIGGER_KEYS = [...Object.values(KEYS), 'delay', 'trigger'];

/** `subject` holds the time or the step. */
type Written = { kind: Trigger['kind']; subject: Source; delay: Source };

function asAuthored(inject: Source): Written | undefined {
  const [kind, ...others] = KINDS.filter((each) =>
    each === 'hand' ? inject.get('hand').flag() : inject.get(KEYS[each]).given,
  );
  if (kind && others.length === 0)
    return { kind, subject: inject.get(KEYS[kind]), delay: inject.get('delay') };
  inject.report(MESSAGES.oneTrigger);
  return undefined;
}

function asPublished(inject: Source): Written | undefined {
  const trigger = inject.get('trigger');
  if (!trigger.hasShape(['kind', 'at', 'step', 'delay'])) return undefined;
  const kind = trigger.get('kind').oneOf('trigger', KINDS) as Trigger['kind'] | undefined;
  const at = inject.get('at');
  if (at.given && at.value !== trigger.get('at').value) at.report(MESSAGES.timesDiffer);
  if (['after', 'late', 'hand', 'delay'].some((key) => inject.get(key).given))
    inject.report(MESSAGES.oneTrigger);
  return kind && { kind, subject: trigger.get(kind === 'time' ? 'at' : 'step'), delay: trigger.get('delay') };
}

/** A trigger may wait only for a step that an earlier inject expects, which also rules out circles. */
export function readTrigger(inject: Source, earlier: Inject[], setting: Setting): Trigger {
  const written = inject.get('trigger').given ? asPublished(inject) : asAuthored(inject);
  if (!written) return { kind: 'hand' };
  const { kind, subject, delay } = written;
  if (delay.given && kind !== 'after') delay.report(MESSAGES.delayAlone);
  if (kind === 'hand') return { kind };
  if (kind === 'time') return { kind, at: subject.seconds() ?? 0 };

  const step = findStep(subject.text(), subject, setting)?.ref;
  if (!step) return { kind: 'hand' };
  const expecting = earlier.filter(({ expects }) => expects.includes(step));
  if (!expecting[0]) subject.report(MESSAGES.neverFires(step));
  else if (kind === 'late' && expecting.every(({ within }) => within === undefined))
    subject.report(MESSAGES.neverLate(step, expecting[0].id));
  return kind === 'late' ? { kind, step } : { kind, step, delay: (delay.given && delay.seconds()) || 0 };
}
