// The right results, worked out from what happened and from docs/debrief.md. No diary is read here.
import type { Step } from '../../../../src/plan/types.ts';
import { idsOf, type Deed, type List, type Stay } from './drill.ts';
import { canBeTimed } from './evidence.ts';
import type { Handed, Recording } from './record.ts';

/** A debrief must report a `shown` fact, and a `plain` one without doubt. It may report any other. */
export type Fact = { key: string; seconds?: number; shown: boolean; plain: boolean };

type Worked = { own: Handed; stay: Stay };

const staysOf = ({ handed }: Recording): Worked[] =>
  handed.flatMap((own) => own.post.stays.map((stay) => ({ own, stay })));
const deedOf = ({ deeds }: Stay, step: string): Deed | undefined =>
  deeds.find((deed) => deed.step.id === step);
const nameOf = ({ phase, role }: List, { id }: Step): string => `${phase}/${role}/${id}`;

/** Whether a step is always due, or the post declared every one of its conditions true. */
function isDue(stay: Stay, { id, conditional, optional, when }: Step): boolean {
  if (!conditional) return true;
  if (optional) return false;
  if (!when) return stay.cases.get(id) === 'yes';
  return when.every((condition) => {
    if (condition.kind === 'value') throw new Error('The simulator records no values. Teach it to.');
    const said =
      condition.kind === 'option' ? deedOf(stay, condition.on)?.option : stay.cases.get(condition.on);
    return !!said && condition.anyOf.includes(said);
  });
}

/** The sheets whose documents state a sequence: the PEA's numbered ones but for two, and NUE 112's two procedures. */
function comesBefore({ plan }: Recording['drill'], { phase, role, steps }: List, a: Step, b: Step): boolean {
  if (a.conditional || b.conditional) return false;
  if (plan.id === 'nue112')
    return role === 'operatore' && a.source !== b.source && steps.indexOf(a) < steps.indexOf(b);
  if (plan.id !== 'pea' || phase === 'assistenza' || ['coe', 'vettore'].includes(role)) return false;
  const [first, second] = [a, b].map(({ source }) => Number(source.replace(/ \(.*/, '')));
  return first < second;
}

function omissionsIn(recording: Recording, { own, stay }: Worked): Fact[] {
  const { drill } = recording;
  const { list, deeds, from, left } = stay;
  const later = own.post.stays.slice(own.post.stays.indexOf(stay) + 1);
  const gravity = (phase: string): number =>
    ['neutral', 'notice', 'warning', 'danger'].indexOf(
      drill.plan.phases.find(({ id }) => id === phase)!.tone,
    );
  const interrupted =
    deeds.length > 0 && later.some((next) => gravity(next.list.phase) > gravity(list.phase));
  const excused = interrupted || (left !== undefined && left - from <= 120);
  const plain =
    own.complete && (!later[0] || interrupted || canBeTimed(recording, [own, stay], [own, later[0]]));
  return list.steps
    .filter((step) => isDue(stay, step) && !deedOf(stay, step.id))
    .filter(
      (step) =>
        !excused || deeds.some((deed) => !deed.step.answers && comesBefore(drill, list, step, deed.step)),
    )
    .map((step) => ({ key: `missed ${nameOf(list, step)}`, shown: own.complete, plain }));
}

type Sending = { own: Handed; deed: Deed; at: number };

function sendingsOf(recording: Recording, ref: string): Sending[] {
  const [phase, role, step, part] = ref.split(/[/#]/);
  return staysOf(recording).flatMap(({ own, stay }) => {
    const deed = stay.list.phase === phase && own.post.role === role && deedOf(stay, step);
    if (!deed || (idsOf(deed.step, 'option').includes(part) && deed.option !== part)) return [];
    return [{ own, deed, at: deed.items?.get(part) ?? deed.at }];
  });
}

const isSoleHolder = ({ post }: Handed): boolean => !post.hasTwin;

function linksTo(recording: Recording, own: Handed, list: List, step: Step): Fact[] {
  const stay = own.post.stays.find((each) => each.list === list);
  const receipt = stay && deedOf(stay, step.id);
  const sendings = (step.answers ?? []).flatMap((ref) => sendingsOf(recording, ref));
  const complete = own.complete && sendings.every((sending) => sending.own.complete);
  if (!receipt) {
    if (stay && own.complete && !own.post.hasTwin && !isDue(stay, step)) return [];
    const shown = complete && !!stay && isDue(stay, step);
    return sendings.length > 0 ? [{ key: `unacknowledged ${nameOf(list, step)}`, shown, plain: shown }] : [];
  }
  if (sendings.length === 0) return [{ key: `unsent ${nameOf(list, step)}`, shown: false, plain: false }];
  return sendings.map((sent) => {
    const seconds = Math.min(receipt.at, ...(receipt.items?.values() ?? [])) - sent.at;
    const timed =
      canBeTimed(recording, [own, receipt], [sent.own, sent.deed]) && seconds > 3 * recording.slowestReaction;
    return {
      key: `handoff ${sent.own.post.role}/${sent.deed.step.id} ${nameOf(list, step)}`,
      seconds,
      shown: complete && (sendings.length === 1 || timed),
      plain: timed && isSoleHolder(sent.own),
    };
  });
}

function milestonesIn(recording: Recording, { own, stay }: Worked, omissions: Fact[]): Fact[] {
  return stay.list.steps.flatMap((step) =>
    step.parts.flatMap((target): Fact[] => {
      if (target.kind !== 'target') return [];
      const [key, deed] = [`milestone ${nameOf(stay.list, step)}`, deedOf(stay, step.id)];
      const omission = omissions.find((fact) => fact.key === `missed ${nameOf(stay.list, step)}`);
      if (!deed) return omission ? [{ ...omission, key: `${key} not-reached` }] : [];
      const starts = sendingsOf(recording, target.from!);
      const start = starts.find((each) => each.own === own || each.own.post.role !== own.post.role);
      if (!start) return [{ key: `${key} no-start`, shown: own.complete, plain: false }];
      const seconds = deed.at - start.at;
      const plain =
        canBeTimed(recording, [own, deed], [start.own, start.deed]) &&
        seconds > 3 * recording.slowestReaction;
      return [{ key, seconds, shown: own.complete && start.own.complete, plain }];
    }),
  );
}

/** Which steps to blame for a disorder is a choice. Each must be one of a pair done the wrong way round. */
function disorderIn(recording: Recording, { own, stay }: Worked): Fact[] {
  const { list, deeds } = stay;
  const pairs = deeds.flatMap((a) =>
    deeds
      .filter((b) => comesBefore(recording.drill, list, a.step, b.step) && a.at >= b.at)
      .map((b) => [a, b]),
  );
  const plain =
    pairs.some(([a, b]) => a.at - b.at > 3 * recording.slowestReaction) &&
    canBeTimed(recording, ...deeds.map((deed): [Handed, Deed] => [own, deed]));
  return [
    ...[...new Set(pairs.flat())].map(({ step }) => ({
      key: `out-of-order ${nameOf(list, step)}`,
      shown: false,
      plain: false,
    })),
    ...(pairs.length > 0 ? [{ key: `disorder ${list.phase}/${list.role}`, shown: plain, plain }] : []),
  ];
}

/** A post that the plan involves in a phase of the drill either has no diary, or may lack that phase. */
function gapsOf({ drill: { plan, variant }, handed }: Recording): Fact[] {
  const opened = new Set(
    handed.flatMap(({ acts }) => [...acts.keys()].flatMap(({ opens }) => opens?.list.phase ?? [])),
  );
  const due = plan.checklists.filter(
    (list) => opened.has(list.phase) && list.involved && [null, variant].includes(list.variant),
  );
  const absent = new Set(
    due.map(({ role }) => role).filter((role) => !handed.some(({ post }) => post.role === role)),
  );
  return [
    ...[...absent].map((role) => ({ key: `absent ${role}`, shown: true, plain: true })),
    ...handed.flatMap(({ post, complete }) =>
      due
        .filter((list) => list.role === post.role && !post.stays.some((stay) => stay.list === list))
        .map(({ phase, role }) => ({ key: `unopened ${phase}/${role}`, shown: true, plain: complete })),
    ),
  ];
}

export function factsOf(recording: Recording): Fact[] {
  const { plan, variant } = recording.drill;
  const links = recording.handed.flatMap((own) =>
    plan.checklists
      .filter((list) => list.role === own.post.role && [null, variant].includes(list.variant))
      .flatMap((list) =>
        list.steps.filter(({ answers }) => answers).flatMap((step) => linksTo(recording, own, list, step)),
      ),
  );
  const conduct = staysOf(recording).flatMap((worked) => {
    const omissions = omissionsIn(recording, worked);
    return [...omissions, ...milestonesIn(recording, worked, omissions), ...disorderIn(recording, worked)];
  });
  return [...links, ...conduct, ...gapsOf(recording)];
}
