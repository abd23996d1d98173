// The link that makes a device an observer's. It carries the objectives and nothing of the script.
import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';
import { LIMITS } from '../../base/limits.ts';
import { encodeInvitation, readInvitation, type Invitation } from '../../diary/invitation.ts';
import type { Objective } from '../../diary/staff.ts';

export type ObserverInvitation = Invitation & { objectives: Objective[] };

const LONGEST_LINK = 100_000;

/** It says version 2, so that an earlier release asks to be updated and does not seat the observer at a post. */
export function encodeObserverLink({ objectives, ...invitation }: ObserverInvitation): string {
  const fields = new URLSearchParams(encodeInvitation(invitation));
  // Compressed, to keep the QR code coarse enough to scan.
  const packed = zlibSync(strToU8(JSON.stringify(objectives.map(({ id, text }) => [id, text]))), {
    level: 9,
  });
  fields.set('v', '2');
  fields.set(
    'osserva',
    btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''),
  );
  // It comes last, so that a link cut short is refused.
  fields.set('fine', '1');
  return fields.toString();
}

const fieldsOf = (link: string): URLSearchParams =>
  new URLSearchParams(
    link
      .slice(link.indexOf('#') + 1)
      .trim()
      .slice(0, LONGEST_LINK),
  );

export const isObserverLink = (link: string): boolean =>
  fieldsOf(link).get('v') === '2' && fieldsOf(link).has('osserva');

const isText = (value: unknown): boolean =>
  typeof value === 'string' && value.length <= LIMITS.fieldCharacters;

function unpackObjectives(packed: string): Objective[] | undefined {
  try {
    const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    const pairs: [string, string][] = JSON.parse(strFromU8(unzlibSync(bytes)));
    const objectives = pairs.map(([id, text]) => ({ id, text }));
    return objectives.every(({ id, text }) => isText(id) && isText(text)) ? objectives : undefined;
  } catch {
    return undefined;
  }
}

export function readObserverLink(link: string): ObserverInvitation | { problem: string } {
  const fields = fieldsOf(link);
  const objectives = fields.get('fine') === '1' && unpackObjectives(fields.get('osserva') ?? '');
  if (!objectives)
    return {
      problem: "Il link dell'osservatore è incompleto. Inquadra di nuovo il codice QR o fattelo rimandare.",
    };
  fields.set('v', '1');
  const invitation = readInvitation(fields.toString());
  return 'problem' in invitation ? invitation : { ...invitation, objectives };
}
