import { Parser } from 'saxen';

/** Elements are named in lower case and without prefix, since files declare their namespaces in every wrong way. */
export type XmlReader = {
  open(name: string, parent: string, attributes: () => Record<string, string>): void;
  /** `text` is what the element holds after its last child. It is not `whole` if the file ends inside it. */
  close(name: string, parent: string, text: string, whole: boolean): void;
};

export type XmlFault = { kind: 'cut' } | { kind: 'damaged'; line: number };

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }));
const ENDS_TOO_SOON = /^(unexpected end|unclosed)/;

/** The tokenizer's own decoder breaks characters beyond U+FFFF. Entities that a DOCTYPE defines stay as text. */
function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x?[\da-f]{1,7})|(\w{2,4}));/gi, (written, code?: string, name?: string) => {
    const point = Number(`0${code}`);
    return ENTITIES.get(name ?? '') ?? (point <= 0x10ffff ? String.fromCodePoint(point) : written);
  });
}

/** XML allows spaces round "=" and accents in names, and the tokenizer does not. Nor do NULs belong anywhere. */
const forTokenizer = (xml: string): string =>
  xml
    .replaceAll('\0', '')
    .replace(/(lat|lon)(?:\s+=\s*|=\s+)(?=["'])/g, '$1=')
    .replace(/<\/?[\w:.-]{0,60}[\u00c0-\uffff][^\s<>/]{0,60}/g, (tag) => tag.replace(/[^ -~]/g, '_'));

/**
 * Walks a document once, building no tree. `readerFor` is given the name of its root. If the document
 * is cut or damaged, the elements still open are closed, so that the reader keeps what it has.
 */
export function walkXml(source: string, readerFor: (root: string) => XmlReader): XmlFault | undefined {
  const xml = forTokenizer(source);
  const parser = new Parser();
  const path: string[] = [];
  const localNames = new Map<string, string>();
  let reader: XmlReader | undefined;
  let text = '';
  let fault: XmlFault | undefined;
  const close = (whole: boolean): void => {
    const name = path.pop()!;
    reader!.close(name, path.at(-1) ?? '', text, whole);
    text = '';
  };
  parser.on('openTag', (written, attributes) => {
    let name = localNames.get(written);
    if (!name) localNames.set(written, (name = written.slice(written.indexOf(':') + 1).toLowerCase()));
    reader ??= readerFor(name);
    reader.open(name, path.at(-1) ?? '', attributes);
    path.push(name);
    text = '';
  });
  parser.on('closeTag', () => close(true));
  parser.on('text', (written) => (text += decodeEntities(written)));
  parser.on('cdata', (written) => (text += written));
  parser.on('error', ({ message }, context) => {
    // What follows a whole document is no loss, unless it starts another.
    if (reader && path.length === 0 && !/<[^>]*(gpx|kml|xml)[^>]*$/.test(xml.slice(-2000))) return;
    fault = ENDS_TOO_SOON.test(message) ? { kind: 'cut' } : { kind: 'damaged', line: context().line + 1 };
    // The tokenizer holds back a text that no tag follows, and in KML that may be a whole line.
    if (message.startsWith('unexpected end')) text += xml.slice(xml.lastIndexOf('>') + 1);
  });
  parser.parse(xml);
  while (path.length > 0) close(false);
  return fault;
}
