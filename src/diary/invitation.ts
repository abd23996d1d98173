/** A drill that a director has set up. Posts that join it share its id. */
export type Invitation = { id: string; name: string; plan: string };

/** Keeps the link short enough for a QR code that scans from across a table. */
export const MAX_EVENT_NAME = 120;

/** The link's fragment, which no server ever sees. */
export function encodeInvitation({ id, name, plan }: Invitation): string {
  return new URLSearchParams({ v: '1', piano: plan, nome: name, id }).toString();
}

/** Reads a join link, or its fragment. The id comes last, so a link cut short is refused. */
export function readInvitation(link: string): Invitation | { problem: string } {
  const fields = new URLSearchParams(
    link
      .trim()
      .slice(link.trim().indexOf('#') + 1)
      .slice(0, 2000),
  );
  const [version, plan, name, id] = ['v', 'piano', 'nome', 'id'].map((key) => fields.get(key) ?? '') as [
    string,
    string,
    string,
    string,
  ];
  if (/^\d+$/.test(version) && Number(version) > 1) {
    return { problem: 'Il link è di una versione più recente del sito. Aggiorna la pagina e riprova.' };
  }
  const whole =
    version === '1' &&
    /^[a-z0-9-]+$/.test(plan) &&
    /^[0-9a-f]{32}$/.test(id) &&
    name.trim() &&
    name.length <= MAX_EVENT_NAME;
  return whole
    ? { id, name, plan }
    : {
        problem:
          "Il link è incompleto o non è quello di un'esercitazione. Inquadra di nuovo il codice QR o fattelo rimandare.",
      };
}
