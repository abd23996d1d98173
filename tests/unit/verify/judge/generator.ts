// Seeded files: a signed diary, a few updates, and mutations of those updates.
import * as fc from 'fast-check';
import { exportDiary } from '../../../../src/pdf/diary/export.ts';
import { after } from '../../support/diaries.ts';
import { judge, testFonts } from '../../support/pdf.ts';
import { postSigner, sampleDiary } from '../../support/signed.ts';
import { beginUpdate } from '../../support/updates.ts';
import { FORGERIES, HONEST } from './edits.ts';

export const signed = Buffer.from(
  await exportDiary(sampleDiary(), {
    signer: postSigner,
    fonts: await testFonts(),
    now: after(900),
    personal: true,
  }),
);

/** Just under the note that invites a countersignature, as poppler places it. */
const top = (() => {
  const words = judge(signed).run('pdftotext', '-bbox', '-f', '2', 'in.pdf', '-').stdout;
  return Math.round(841.89 - Number(/yMax="([\d.]+)">alterato\./.exec(words)![1]) - 10);
})();

export const boxAt = (slot: number) => [50 + 160 * slot, top - 50, 200 + 160 * slot, top] as const;

/** Where viewers' parsers are known or likely to part ways. */
const TOKENS = [
  ...[
    '',
    ' ',
    '\n',
    '\r',
    '\0',
    '\f',
    '\x80',
    '%',
    '% x\n',
    '0',
    '1',
    '-1',
    '+1',
    '1.0',
    '4294967297',
    '1e3',
  ],
  ...[
    'null',
    'true',
    'R',
    '1 R',
    '[]',
    '<<>>',
    '()',
    '(',
    ')',
    '<0>',
    '/',
    '/#41',
    '>>',
    ']',
    'Q',
    'QQ',
    'q',
    'BI',
    'Do',
  ],
  ...['obj', 'endobj', 'stream\n', 'endstream', 'xref', 'trailer', 'startxref', '%%EOF', 'f', 'n', '65535'],
  ...[
    '/Page',
    '/Catalog',
    '/XRef',
    '/ObjStm',
    '/Widget',
    '/Tx',
    '/Btn',
    '/Length',
    '/Prev',
    '/Kids',
    '/Parent',
    '/F',
  ],
];
const ENTRIES = [
  ...[
    '/F 0',
    '/F 2',
    '/F 28',
    '/Rotate 90',
    '/UserUnit 2',
    '/CropBox null',
    '/Kids []',
    '/Parent 1 0 R',
    '/AS /N',
  ],
  ...[
    '/Border [0 0 300]',
    '/BS << /W 300 >> /C [0]',
    '/MK << /R 90 >>',
    '/MK << /BC [0] /BG [0] >>',
    '/V (x)',
    '/Ff 65536',
  ],
  ...[
    '/Matrix [9 0 0 9 0 0]',
    '/Matrix [1 1 -1 1 0 0]',
    '/Group << /S /Transparency /K true >>',
    '/DA (/H 90 Tf)',
  ],
  ...[
    '/Filter /FlateDecode',
    '/F /FlateDecode',
    '/Type /Catalog',
    '/XRefStm 16',
    '/Encrypt << >>',
    '/Linearized 1',
  ],
];
const TOKEN = /<0{100,}>|\[ {40}\]|<<|>>|\/?[\w.%+-]+|\r\n|[^]/g;

type Mutation = {
  stage: 'object' | 'layout' | 'file';
  how: string;
  at: number;
  other: number;
  token: string;
  entry: string;
};

function mutate(text: string, { how, at, other, token, entry }: Mutation) {
  const tokens: string[] = text.match(TOKEN) ?? [''];
  const among = (wanted: RegExp, pick: number) => {
    const places = tokens.flatMap((each, index) => (wanted.test(each) ? index : []));
    return places[pick % places.length] ?? 0;
  };
  const [word, blank, number] = [among(/\S/, at), among(/^\s+$/, at), among(/^\d+$/, at)];
  if (how === 'replace') tokens[word] = token;
  if (how === 'insert') tokens[blank] = ` ${token} `;
  if (how === 'respace') tokens[blank] = ' \n\r\t\0\f'[other % 6];
  if (how === 'copy') tokens[word] = tokens[among(/\S/, other)];
  if (how === 'nudge')
    tokens[number] = String(Number(tokens[number]) + [-1, 1, 2, 30, 700][other % 5]).padStart(
      tokens[number].length,
      '0',
    );
  if (how === 'real') tokens[number] += '.0';
  if (how === 'entry') tokens[among(/^<<$/, at)] += ` ${entry} `;
  if (how === 'drop') tokens.splice(among(/^\//, at), 1, '/Xx');
  // The end of an update is where viewers start reading.
  if (how === 'tail') tokens.splice(Math.max(0, tokens.length - 1 - (at % 60)), other % 2, token);
  return tokens.join('');
}

const mutation = fc.record({
  stage: fc.constantFrom('object', 'object', 'object', 'layout', 'file'),
  how: fc.constantFrom(
    'replace',
    'insert',
    'respace',
    'copy',
    'nudge',
    'real',
    'entry',
    'entry',
    'drop',
    'tail',
  ),
  at: fc.nat(9999),
  other: fc.nat(9999),
  token: fc.constantFrom(...TOKENS),
  entry: fc.constantFrom(...ENTRIES),
});

const update = (edits: string[], mutations: number) =>
  fc.record({
    edit: fc.constantFrom(...edits),
    packed: fc.boolean(),
    mutations: fc.array(mutation, { minLength: Math.min(1, mutations), maxLength: mutations }),
  });

const [honest, forgeries] = [Object.keys(HONEST), Object.keys(FORGERIES)];

const recipe = fc.record({
  first: fc.array(update(honest, 0), { maxLength: 2 }),
  last: fc.oneof(
    { weight: 1, arbitrary: update(honest, 0) },
    { weight: 6, arbitrary: update(honest, 2) },
    { weight: 1, arbitrary: update(forgeries, 0) },
    { weight: 2, arbitrary: update(forgeries, 2) },
  ),
  padding: fc.constantFrom('', '', '', '', '\n', '\r\n', '\0'.repeat(900), '\0'.repeat(5000)),
});

export type Recipe = {
  first?: { edit: string; packed?: boolean }[];
  last: { edit: string; packed?: boolean; mutations?: Mutation[] };
  padding?: string;
};

export const recipes = (seed: number, numRuns: number): Promise<Recipe[]> =>
  fc.sample(fc.noBias(recipe), { seed, numRuns });

/** A mutation acts on an object before the xref is written, on the layout before it is signed, or on the file. */
export async function make({ first = [], last, padding = '' }: Recipe) {
  let file = signed;
  for (const [slot, step] of [...first, last].entries()) {
    const { edit, packed, mutations = [] } = step as Recipe['last'];
    const at = (stage: string) => (text: string) =>
      mutations.filter((each) => each.stage === stage).reduce(mutate, text);
    const update = await beginUpdate(file);
    const { rewrite = String, ...options } =
      { ...HONEST, ...FORGERIES }[edit](update, boxAt(slot).join(' ')) ?? {};
    for (const each of mutations.filter(({ stage }) => stage === 'object')) {
      const [number, body] = [...update.objects][each.other % update.objects.size];
      // With its length kept true, a changed stream reaches the code that reads it.
      const length = (_: string, before: string, data: string) =>
        `/Length ${data.length}${before}${data}\nendstream`;
      update.objects.set(
        number,
        mutate(body, each).replace(/\/Length \d+( >>\nstream\n)(.*)\nendstream$/s, length),
      );
    }
    const saved = await update.save({ packed, ...options, rewrite: (text) => at('layout')(rewrite(text)) });
    const appended = saved.toString('latin1', file.length);
    file = Buffer.concat([file, Buffer.from(at('file')(appended), 'latin1')]);
  }
  return Buffer.concat([file, Buffer.from(padding)]);
}
