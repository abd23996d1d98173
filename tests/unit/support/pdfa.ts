import { create } from '@cantoo/fontkit';
import { judge } from './pdf.ts';

// The parsed objects are whatever the file holds.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Value = any;

const OPERATORS = new Set('BT ET Tf Td Tj rg RG w d J j q Q cm re m l c h f S B W n Do'.split(' '));
const FORBIDDEN_KEYS = ['/JS', '/JavaScript', '/AA', '/A', '/XFA', '/NeedAppearances', '/SMask', '/TR'];

const unescapeXml = (text: string) =>
  text.replace(
    /&(lt|gt|quot|apos|amp);/g,
    (_, name) => ({ lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' })[name as 'lt'],
  );

/**
 * The rules of ISO 19005-3 level B that bear on what we write, checked on qpdf's reading of the file.
 * Returns the ones that it breaks. It is not a full validator.
 */
export function pdfaProblems(bytes: Uint8Array) {
  const problems: string[] = [];
  const rule = (holds: unknown, name: string) => void (holds || problems.push(name));
  const { stdout } = judge(bytes).run(
    'qpdf',
    '--json',
    '--json-stream-data=inline',
    '--decode-level=generalized',
    'in.pdf',
  );
  const { pages, qpdf } = JSON.parse(stdout);
  const objects = qpdf[1];
  const get = (ref: Value) => {
    const object = typeof ref === 'string' && objects[`obj:${ref}`];
    return object ? (object.value ?? object.stream.dict) : ref;
  };
  const data = (ref: string) => Buffer.from(objects[`obj:${ref}`].stream.data, 'base64');
  const text = (value: string) => value.replace(/^u:/, '');
  const raw = Buffer.from(bytes).toString('latin1');
  const trailer = objects.trailer.value;
  const catalog = get(trailer['/Root']);

  rule(/^%PDF-1\.[0-7]\n%[\x80-\xff]{4}/.test(raw), '6.1.2 header and binary comment');
  rule(trailer['/ID']?.length === 2 && !trailer['/Encrypt'], '6.1.3 trailer');
  rule(/%%EOF\r?\n?$/.test(raw), '6.1.3 nothing after the end');
  rule(!raw.includes('/LZWDecode'), '6.1.7 filters');
  for (const key of FORBIDDEN_KEYS) rule(!stdout.includes(`"${key}":`), `forbidden ${key}`);

  const intent = get(get(catalog['/OutputIntents'])?.[0]);
  const profile = intent && data(intent['/DestOutputProfile']).toString('latin1');
  rule(intent?.['/S'] === '/GTS_PDFA1' && profile.slice(12, 20) === 'mntrRGB ', '6.2.3 output intent');

  const xmp = catalog['/Metadata'] ? data(catalog['/Metadata']).toString() : '';
  const property = (name: string) =>
    unescapeXml(new RegExp(`<${name}>(.*?)</${name}>`, 's').exec(xmp)?.[1].replace(/<.*?>/g, '') ?? '');
  rule(property('pdfaid:part') === '3' && property('pdfaid:conformance') === 'B', '6.6.4 identification');
  // eslint-disable-next-line no-control-regex -- these are what XML forbids
  rule(!/[\0-\x08\x0b\x0c\x0e-\x1f]/.test(xmp), '6.6.2 well-formed XMP');
  const info = get(trailer['/Info']);
  const twins = {
    Title: 'dc:title',
    Author: 'dc:creator',
    Creator: 'xmp:CreatorTool',
    Producer: 'pdf:Producer',
  };
  for (const [key, name] of Object.entries(twins)) {
    rule(text(info[`/${key}`] ?? '') === property(name), `6.6.3 ${key} equals ${name}`);
  }

  const attached = get(get(catalog['/Names'])?.['/EmbeddedFiles'])?.['/Names'] ?? [];
  for (const ref of attached.filter((_: Value, index: number) => index % 2)) {
    const file = get(ref);
    const stream = get(file['/EF']['/F']);
    rule(file['/F'] && file['/UF'] && file['/AFRelationship'], '6.8 file specification');
    rule(get(catalog['/AF'])?.includes(ref), '6.8 associated with the document');
    rule(/^\/\w+\/[\w.+-]+$/.test(stream['/Subtype']) && stream['/Params']['/ModDate'], '6.8 type and date');
    rule(stream['/Params']['/Size'] === data(file['/EF']['/F']).length, '6.8 size');
  }

  // For each font, the character ids that have a real glyph, its true width and a Unicode value.

  const sound = new Map<string, Set<number>>();
  const soundIds = (ref: string) => {
    if (sound.has(ref)) return sound.get(ref)!;
    const descendant = get(get(ref)['/DescendantFonts'][0]);
    const program = create(data(get(descendant['/FontDescriptor'])['/FontFile2'])) as Value;
    const [map, unicode] = [data(descendant['/CIDToGIDMap']), data(get(ref)['/ToUnicode']).toString()];
    const widths = descendant['/W'];
    const ids = [...unicode.matchAll(/^<(\w{4})> <(\w{4})>$/gm)].flatMap((pair) => {
      const [id, code] = [parseInt(pair[1], 16), parseInt(pair[2], 16)];
      const glyph = program.getGlyph(map.readUInt16BE(2 * id));
      const width = (glyph.advanceWidth * 1000) / program.unitsPerEm;
      const same = glyph.id > 0 && glyph.id === program.glyphForCodePoint(code).id;
      return same && Math.abs(width - widths[widths.indexOf(id) + 1][0]) <= 1 ? [id] : [];
    });
    return sound.set(ref, new Set(ids)).get(ref)!;
  };

  for (const { object, contents } of pages) {
    const page = get(object);
    const fonts = get(page['/Resources'])['/Font'];
    let ids = new Set<number>();
    const tokens =
      contents
        .map(data)
        .join('\n')
        .match(/\/\w+|\(.*?\)|[A-Za-z]+/g) ?? [];
    for (const token of tokens) {
      if (get(page['/Resources'])['/XObject']?.[token]) {
        const image = get(get(page['/Resources'])['/XObject'][token]);
        rule(/^\/Device(RGB|Gray)$/.test(image['/ColorSpace']), '6.2.4.3 colours of the output intent');
        rule(!image['/Interpolate'] && !image['/Alternates'] && !image['/OPI'], '6.2.8 images');
      } else if (token[0] === '/') ids = soundIds(fonts[token]);
      else if (token[0] !== '(') rule(OPERATORS.has(token), `6.2.2 operator ${token}`);
      else {
        const codes = Buffer.from(token.slice(1, -1));
        for (let at = 0; at < codes.length; at += 2) rule(ids.has(codes.readUInt16BE(at)), '6.2.11 glyphs');
      }
    }
    for (const annotation of (get(page['/Annots']) ?? []).map(get)) {
      const [print, hidden] = [4, 1 | 2 | 32 | 256];
      rule(annotation['/F'] & print && !(annotation['/F'] & hidden), '6.3.2 annotation flags');
      rule(Object.keys(annotation['/AP'] ?? {}).join() === '/N', '6.3.3 appearance');
    }
  }
  return [...new Set(problems)];
}
