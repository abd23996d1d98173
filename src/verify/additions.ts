// What a file gained after the post signed it, and how the reader is told.

/** `page` counts from 1. `rectangle` is left, bottom, right and top, in points. */
export type PageBox = { page: number; rectangle: [number, number, number, number] };

export type Addition = {
  /** `change` is the first thing that was refused. Whatever follows it in the PDF is not listed. */
  kind:
    | 'signature'
    | 'timestamp'
    | 'envelope'
    | 'empty-fields'
    | 'validation-data'
    | 'properties'
    | 'padding'
    | 'change';
  /** The name in the certificate of whoever signed this addition. Absent if nobody is known to have. */
  by?: string;
  /** Where it shows on the pages. */
  boxes?: PageBox[];
};

const NAMES: Record<string, string> = {
  signature: 'una controfirma',
  timestamp: 'una marca temporale',
  envelope: 'una busta firmata',
  'empty-fields': 'campi di firma vuoti',
  'validation-data': 'dati per convalidare le firme',
  properties: 'nuove proprietà del file',
  padding: 'fine riga o byte vuoti in coda',
};
const MAX_PAGES_NAMED = 5;

/** A signer chooses the name, which must not be able to close its quotes and speak for the verifier. */
const quoted = (name: string): string => `«${name.replace(/[«»]/g, '"')}»`;

function nameOf({ kind, boxes = [] }: Addition): string {
  const pages = [...new Set(boxes.map(({ page }) => page))];
  if (pages.length === 0) return NAMES[kind]!;
  const where = pages.length > MAX_PAGES_NAMED ? `su ${pages.length} pagine` : `a pagina ${pages.join(', ')}`;
  return `${NAMES[kind]} ${where}`;
}

/** One sentence for each author, in the order in which they first appear. */
export function describeAdditions(additions: Addition[]): string {
  const list = new Intl.ListFormat('it');
  const accepted = additions.filter(({ kind }) => kind !== 'change');
  const sentences = [...new Set(accepted.map(({ by }) => by))].map((author) => {
    const names = list.format(new Set(accepted.filter(({ by }) => by === author).map(nameOf)));
    return author === undefined
      ? `Aggiunte senza firma: ${names}.`
      : `${quoted(author)} ha aggiunto ${names}.`;
  });
  const changer = additions.find(({ kind }) => kind === 'change')?.by;
  return [...(changer ? [`La modifica è firmata da ${quoted(changer)}.`] : []), ...sentences].join(' ');
}
