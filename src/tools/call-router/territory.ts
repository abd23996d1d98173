// The look-up from a province, a town or a telephone prefix to its call centre and second-level centres.
import { wordsOf } from '../../study/words.ts';
import type { Centre, Province, RouterData, Seat } from './types.ts';

/** A province that answers a query. `seats` are those of its seats that the query names. */
export type Area = { centre: Centre; province: Province; seats: Seat[] };
export type Lookup = { areas: Area[]; message?: string };

export const areasOf = ({ centres = [] }: RouterData): Area[] =>
  centres.flatMap((centre) =>
    centre.provinces.map((province) => ({ centre, province, seats: province.seats })),
  );

export const hosts = ({ has, doubt }: Seat, service: string): boolean => [...has, ...doubt].includes(service);

export const seatsOf = (data: RouterData, service: string): Seat[] =>
  areasOf(data).flatMap(({ seats }) => seats.filter((seat) => hosts(seat, service)));

/** The province's other seats: those with a service that the named ones lack, such as the fire brigade, and the rest. */
export function otherSeats({ province, seats }: Area): { needed: Seat[]; rest: Seat[] } {
  const covered = seats.flatMap(({ has }) => has);
  const others = province.seats.filter((seat) => !seats.includes(seat));
  const needed = others.filter(({ has }) => has.some((service) => !covered.includes(service)));
  return { needed, rest: others.filter((seat) => !needed.includes(seat)) };
}

function byNumber(areas: Area[], typed: string): Lookup {
  const digits = typed.replace(/[^\d+]/g, '').replace(/^(\+|00)39/, '');
  if (/^(\+|00)/.test(digits))
    return { areas: [], message: 'Il numero non è italiano: cerca per provincia.' };
  if (/^[^0]/.test(digits)) {
    const message = 'Un prefisso comincia con 0. Un cellulare non dice la zona: cerca per provincia.';
    return { areas: [], message };
  }
  const dials = (prefix: string): boolean => digits.startsWith(prefix);
  const isOwn = ({ province }: Area): number => Number(province.prefixes.some(dials));
  const found = areas
    .map((area) => ({ ...area, seats: area.seats.filter(({ prefix }) => dials(prefix)) }))
    .filter((area) => isOwn(area) || area.seats.length > 0)
    .sort((one, other) => isOwn(other) - isOwn(one));
  if (found.length > 1) return { areas: found, message: 'Il prefisso copre più province: conta il comune.' };
  if (found.length > 0) return { areas: found };
  const isUnfinished = areas.some(({ province, seats }) =>
    [...province.prefixes, ...seats.map(({ prefix }) => prefix)].some((each) => each.startsWith(digits)),
  );
  const message = isUnfinished ? 'Scrivi il prefisso intero.' : 'Il prefisso non è negli allegati del piano.';
  return { areas: [], message };
}

const FILLERS = ['provincia', 'prov', 'di', 'della', 'delle'];

function byName(areas: Area[], typed: string): Lookup {
  const asked = wordsOf(typed).filter((word) => !FILLERS.includes(word));
  const matches = (name: string): boolean => {
    const words = wordsOf(name);
    const isStarted = (start: string): boolean => words.some((word) => word.startsWith(start));
    // The annexes shorten some words to their initial: Sesto S. Giovanni.
    const isShortened = (word: string): boolean => words.includes(word[0]!);
    return asked.some(isStarted) && asked.every((word) => isStarted(word) || isShortened(word));
  };
  const coded = areas.filter(({ province }) => province.code.toLowerCase() === asked.join(' '));
  if (coded.length > 0) return { areas: coded };
  const provinces = areas.filter(({ province }) => matches(province.name));
  const towns = areas
    .filter((area) => !provinces.includes(area))
    .map((area) => ({ ...area, seats: area.seats.filter(({ name }) => matches(name)) }))
    .filter(({ seats }) => seats.length > 0);
  const found = [...provinces, ...towns];
  const message = 'Gli allegati nominano solo le province e le sedi dei PSAP 2. Prova con la provincia.';
  return found.length > 0 ? { areas: found } : { areas: [], message };
}

/** `typed` is a province or its code, a town with a centre, a prefix, or a whole telephone number. */
export function lookUp(data: RouterData, typed: string): Lookup {
  if (wordsOf(typed).length === 0) return { areas: [] };
  return (/\p{L}/u.test(typed) ? byName : byNumber)(areasOf(data), typed);
}
