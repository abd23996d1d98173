import { checklistOf } from '../plan/checklists.ts';
import { parseRef } from '../plan/refs.ts';
import type { Phase, Plan, Step } from '../plan/types.ts';

export type Place = { phase: string; role: string; step: Step };

/** One sending step and the steps that answer it. */
export type Message = Place & {
  receivers: Place[];
  /** Recipients that the step lists but that no checklist answers for. */
  unanswered: string[];
};

export type ChainNode = { role: string; depth: number; parent?: string; channel?: string };

export type Chain = {
  /** Depth first. A role hangs from the one that alerts it first. */
  nodes: ChainNode[];
  /** Every other pair of roles that a link joins. */
  others: { from: string; to: string }[];
  messages: Message[];
};

type Source = Pick<Plan, 'sheets' | 'roles' | 'phases' | 'channels'>;

export const phasesWithChain = (plan: Source): Phase[] =>
  plan.phases.filter(({ id }) =>
    plan.sheets.some(({ phase, steps }) => phase === id && steps.some((step) => step.answers)),
  );

function messagesOf(plan: Source, phase: string, variant: string | null): Message[] {
  const places = plan.sheets.flatMap((sheet) =>
    checklistOf(plan.sheets, sheet, variant).steps.map((step) => ({
      phase: sheet.phase,
      role: sheet.role,
      step,
    })),
  );
  return places.flatMap((sender) => {
    const links = (sender.step.answeredBy ?? []).map(({ ref, item }) => ({ ...parseRef(ref), item }));
    const receivers = places.filter(
      (each) =>
        each.phase === phase &&
        links.some((link) => link.phase === phase && link.role === each.role && link.step === each.step.id),
    );
    // A step's items are recipients only if a link names one of them. Otherwise they are data.
    const items = links.some(({ item }) => item) ? sender.step.parts : [];
    const unanswered = items
      .filter((part) => part.kind === 'item' && !links.some(({ item }) => item === part.id))
      .map(({ text }) => text);
    return receivers.length > 0 ? [{ ...sender, receivers, unanswered }] : [];
  });
}

/** The step by which a role is alerted. A role that sends before it hears anything has none. */
function alertOf(plan: Source, role: string, phase: string, messages: Message[]): Omit<ChainNode, 'depth'> {
  const steps = plan.sheets.find((sheet) => sheet.phase === phase && sheet.role === role)?.steps ?? [];
  for (const { id, text, conditional } of steps) {
    const isThis = (place: Place): boolean => place.role === role && place.step.id === id;
    const heard = messages.find((message) => message.role !== role && message.receivers.some(isThis));
    if (heard) {
      // A condition may name a channel only to say that it is down.
      const named = plan.channels.filter((name) => text.toLowerCase().includes(name.toLowerCase()));
      return { role, parent: heard.role, channel: !conditional && named.length === 1 ? named[0] : undefined };
    }
    if (messages.some(isThis)) break;
  }
  return { role };
}

/** Who alerts whom in a phase, read from the steps' `answers`. */
export function chainOf(plan: Source, phase: string, variant: string | null): Chain {
  const messages = messagesOf(plan, phase, variant);
  const pairs = messages.flatMap(({ role: from, receivers }) =>
    receivers.map(({ role: to }) => ({ from, to })),
  );
  const alerts = plan.roles
    .filter(({ id }) => pairs.some(({ from, to }) => id === from || id === to))
    .map(({ id }) => alertOf(plan, id, phase, messages));
  const relays = (role: string): number => Number(alerts.some(({ parent }) => parent === role));

  const nodes: ChainNode[] = [];
  const visit = (node: ChainNode): void => {
    if (nodes.some(({ role }) => role === node.role)) return;
    nodes.push(node);
    // Those who pass the alert on come last, so that each role's direct recipients stay close to it.
    const children = alerts.filter(({ parent }) => parent === node.role);
    for (const child of children.sort((a, b) => relays(a.role) - relays(b.role)))
      visit({ ...child, depth: node.depth + 1 });
  };
  // The second list catches roles that only alert each other, in a ring.
  for (const { role } of [...alerts.filter(({ parent }) => !parent), ...alerts]) visit({ role, depth: 0 });

  const others = pairs.filter(
    ({ from, to }, index) =>
      from !== to &&
      pairs.findIndex((pair) => pair.from === from && pair.to === to) === index &&
      !nodes.some(({ role, parent }) => role === to && parent === from),
  );
  const row = (place: Place): number => nodes.findIndex(({ role }) => role === place.role);
  return { nodes, others, messages: messages.sort((a, b) => row(a) - row(b)) };
}
