import { globSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Index } from '../../src/study/search/search.ts';
import { ask, missesOf, openBuiltIndex, type Case } from '../search/built-index.ts';

let index: Index;
beforeAll(async () => {
  index = await openBuiltIndex();
});

const top = async (query: string) => (await ask(index, query)).hits.slice(0, 3).map(({ url }) => url);
const paths = async (query: string) => (await top(query)).map((url) => url.split('#')[0]);

test.each(globSync('tests/search/batches/*.json'))('nine in ten of %s are in the top three', async (file) => {
  const batch = JSON.parse(readFileSync(file, 'utf8')) as Case[];
  const misses = await missesOf(index, batch);
  expect(misses.length, JSON.stringify(misses, null, 1)).toBeLessThanOrEqual(batch.length / 10);
});

test.each([
  ['chi parla con i giornalisti', '/pea/capitoli/disposizioni/'],
  ['vigili urbani viabilità', '/pea/ruoli/polizia-municipale/'],
  ['differenza tra allarme ed emergenza', '/pea/capitoli/come-funziona/'],
  // Each of these is only in a tool's data, a form's hint, a tool's form or a guide.
  ['precedenze incidente con feriti', '/nue112/capitoli/chi-riceve/'],
  ['non scrivere nomi o dati sanitari rapporto', '/comunale/moduli/rapporto-operativo/'],
  ['missione condivisa lasciata incompleta', '/sar/moduli/registro/'],
  ['p7m', '/guida/dirigere/'],
])('"%s" finds %s', async (query, page) => {
  expect(await paths(query)).toContain(page);
});

test('a step that many checklists share leaves room for the chapter that explains it', async () => {
  expect(await paths('trascrivere i dati sulla check-list n. 1')).toContain('/pea/capitoli/schede/');
});

describe('a typing slip', () => {
  test.each([
    ['frequnza', 'frequenza'],
    ['ospedlae', 'ospedale'],
    ['esercitazzione', 'esercitazione'],
    ['trabboco', 'trabocco'],
    ['alertamento', 'allertamento'],
    ['viabilta', 'viabilità'],
    ['silenzioradio', 'silenzio radio'],
  ])('%s is searched as %s, and the reader is told', async (typed, meant) => {
    expect((await ask(index, typed)).corrections).toEqual([{ typed, meant }]);
    expect(await top(typed)).toEqual(await top(meant));
  });

  test.each([
    'pasta',
    'torta',
    'cantante',
    'aeroplanino',
    'ENAV',
    'enav',
    'NOTAR',
    'MO.CRAX',
    '417.026',
    'VF21334',
  ])('is not seen in the word, code or number %s', async (query) => {
    expect((await ask(index, query)).corrections).toEqual([]);
  });

  test('is not seen in a word that is still being typed', async () => {
    const { corrections, hits } = await ask(index, 'defibrillat');
    expect(corrections).toEqual([]);
    expect(hits.map(({ url }) => url)).toContain('/pea/capitoli/scorta-sanitaria/#rianimazione');
  });
});
