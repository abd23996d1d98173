const PAIR = String.raw`(-?\d+(?:\.\d+)?)\s*[,~]\s*(-?\d+(?:\.\d+)?)`;

/** Latitude comes first in all of them. A pin comes before the middle of the view, which may be far from it. */
const PLACES = [
  /!3d(-?[\d.]+)!4d(-?[\d.]+)(?!.*!3d)/,
  /[?&]m?lat=(-?[\d.]+).*?&m?(?:lon|lng)=(-?[\d.]+)/,
  new RegExp(`[?&](?:q|query|destination|daddr|coordinate)=(?:loc:)?\\s*${PAIR}`),
  new RegExp(`/(?:place|search)/${PAIR}`),
  new RegExp(`^geo:(?!0,0\\b(?!\\.))${PAIR}`, 'i'),
  new RegExp(`[?&](?:ll|cp|center)=${PAIR}`),
  new RegExp(`/@${PAIR}`),
  /#map=[\d.]+\/(-?[\d.]+)\/(-?[\d.]+)/,
];

function decoded(link: string): string {
  try {
    return decodeURIComponent(link);
  } catch {
    return link;
  }
}

/** The link in a pasted text, if it has one. */
export const linkIn = (text: string): string | undefined =>
  /(?:\bgeo:|https?:\/\/|\bwww\.|\bmaps\.).*/is.exec(text)?.[0];

/** The coordinates in a geo: URI (RFC 5870) or a link to a map, as a person would type them. */
export function coordinatesInLink(link: string): string | undefined {
  const text = decoded(link.replaceAll('+', ' '));
  const [pin, ...others] = PLACES.map((pattern) => pattern.exec(text)?.slice(1).map(Number));
  const spelledOut = /(?:\/place\/|\/search\/|[?&]q=)([^/&]*\d°[^/&]*°[^/&]*)/.exec(text)?.[1];
  if (!pin && spelledOut) return spelledOut;
  return (pin ?? others.find(Boolean))?.map((degrees) => `${degrees.toFixed(9)}°`).join(' ');
}
