// What the simulated posts say to the trainee.
import { isRetracted, routeOf, stepAt, type DiaryState } from '../../diary/state.ts';
import { progressOf } from '../../diary/steps.ts';
import type { EntryOf, Route } from '../../diary/types.ts';
import { parseRef } from '../../plan/refs.ts';
import type { Step, StepRef } from '../../plan/types.ts';
import { actionOf } from '../../study/quiz/likeness.ts';
import type { Inject } from '../scenario.ts';
import { expectedOption, partText, sendersOf, type Part, type Task } from './part.ts';
import type { Act, Timeline, Timing } from './timeline.ts';

/** A message, and when it is due on the practice clock. `cue` names it, so that it arrives once. */
export type Cue = Route & { cue: string; at: number; text: string };

/** A post that waits for the trainee says so this long before it gives up. */
const REMINDER_LEAD = 30;
const REPLY_DELAY = 1;

/** An answer to the trainee. It asks for nothing, so it need not interrupt. */
export const isReply = (cue: string | undefined): boolean => !!cue?.startsWith('reply:');

export const nameOf = ({ plan }: Part, role: string): string =>
  plan.roles.find(({ id }) => id === role)?.short ?? role;

function quoted(step: Step): string {
  const action = actionOf(step.text).replace(/\.$/, '');
  return `«${action.charAt(0).toUpperCase()}${action.slice(1)}»`;
}

/** The trainee also hears what gives them work, and how the story begins, changes phase and ends. */
const isHeard = ({ role, scenario }: Part, inject: Inject): boolean =>
  [inject.to, inject.from].includes(role) ||
  [...inject.expects, ...inject.values.map(({ step }) => step)].some((ref) => parseRef(ref).role === role) ||
  !!inject.phase ||
  inject === scenario.injects[0] ||
  inject === scenario.injects.at(-1);

function injectCues(part: Part, timeline: Timeline): Cue[] {
  return part.scenario.injects
    .filter((inject) => isHeard(part, inject))
    .map((inject) => ({
      cue: `inject:${inject.id}`,
      at: timeline.injects.get(inject) ?? Infinity,
      from: nameOf(part, inject.from),
      to: nameOf(part, inject.to),
      channel: inject.channel,
      text: inject.text,
    }));
}

/** The option and the values that the script gives to a simulated post's step. */
function contentOf({ scenario }: Part, ref: StepRef, step: Step): string[] {
  const option = partText(step, expectedOption(scenario, ref));
  const values = scenario.injects.flatMap((inject) => inject.values).filter((value) => value.step === ref);
  return [
    ...(option ? [`Esito: ${option}.`] : []),
    ...new Map(values.map(({ field, text }) => [field, `${partText(step, field)}: ${text}.`])).values(),
  ];
}

/** A sender that the script leaves out still speaks, unless its step depends on a case that may not apply. */
function unscriptedSender(part: Part, task: Task): Pick<Task, 'ref' | 'step'> | undefined {
  return sendersOf(task).flatMap((ref) => {
    const { phase, role, step: id } = parseRef(ref);
    const step = part.listOf(phase, role)?.steps.find((each) => each.id === id);
    return step && !step.conditional ? { ref, step } : [];
  })[0];
}

function linkCue(part: Part, task: Task, { sender, toldAt }: Timing): Cue[] {
  const source = sender ?? unscriptedSender(part, task);
  if (!source) return [];
  const { ref, step } = source;
  const { role } = parseRef(ref);
  return [
    {
      cue: `step:${ref}`,
      at: toldAt,
      from: nameOf(part, role),
      to: nameOf(part, part.role),
      channel: '',
      text: [`Ha eseguito ${quoted(step)}.`, ...contentOf(part, ref, step)].join(' '),
    },
  ];
}

const otherPosts = (part: Part, links: Step['answeredBy'] = []): string[] =>
  [...new Set(links.map(({ ref }) => parseRef(ref).role))]
    .filter((role) => role !== part.role)
    .map((role) => nameOf(part, role));

function reminderCue(part: Part, { ref, step }: Task, { endedAt }: Timing, act: Act | undefined): Cue[] {
  const [waiting] = otherPosts(part, step.answeredBy);
  const isScripted = part.scenario.injects.some(
    ({ trigger }) => trigger.kind === 'late' && trigger.step === ref,
  );
  if (!waiting || isScripted || act) return [];
  const text = 'Aspettiamo ancora una tua comunicazione.';
  const route = { from: waiting, to: nameOf(part, part.role), channel: '' };
  return [{ cue: `reminder:${ref}`, at: endedAt - REMINDER_LEAD, ...route, text }];
}

/** Every message of the story, past and foreseen, in time order. */
export function storyCues(part: Part, timeline: Timeline, acts: Map<StepRef, Act>): Cue[] {
  const ofTasks = part.own.flatMap((task) => {
    const timing = timeline.tasks.get(task);
    return timing
      ? [...linkCue(part, task, timing), ...reminderCue(part, task, timing, acts.get(task.ref))]
      : [];
  });
  const all = [...injectCues(part, timeline), ...ofTasks].filter(({ at }) => at < Infinity);
  return all
    .sort((a, b) => a.at - b.at)
    .filter(({ cue }, index) => all.findIndex((each) => each.cue === cue) === index);
}

type Reply = Pick<Cue, 'from' | 'channel' | 'text'>;

function replyToStep(part: Part, state: DiaryState, entry: EntryOf<'step'>): Reply | undefined {
  const step = stepAt(state, entry);
  if (!step?.answeredBy || entry.status !== 'done') return undefined;
  const { items, mark } = progressOf(state, entry.phase, step);
  const told = step.answeredBy.filter(({ item }) => (item ? items.get(item) : mark) === entry);
  const from = otherPosts(part, told).join(', ');
  return from ? { from, channel: '', text: `Ricevuto: ${quoted(step)}.` } : undefined;
}

function replyToMessage(part: Part, state: DiaryState, entry: EntryOf<'message'>): Reply | undefined {
  const { to, channel } = routeOf(state, entry);
  const isSent = !entry.cue && to && ![nameOf(part, part.role), state.header.role.name].includes(to);
  return isSent ? { from: to, channel, text: 'Ricevuto.' } : undefined;
}

/** The answers to what the trainee has sent. `times` holds each entry's time on the practice clock. */
export function replyCues(part: Part, state: DiaryState, times: number[]): Cue[] {
  return state.entries.flatMap((entry) => {
    if (isRetracted(state, entry)) return [];
    const reply =
      entry.kind === 'step'
        ? replyToStep(part, state, entry)
        : entry.kind === 'message' && replyToMessage(part, state, entry);
    const at = times[entry.seq - 1]! + REPLY_DELAY;
    return reply ? [{ ...reply, cue: `reply:${entry.seq}`, at, to: nameOf(part, part.role) }] : [];
  });
}
