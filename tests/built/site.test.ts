import { readFileSync } from 'node:fs';
import { fromHtml } from 'hast-util-from-html';
import { visit } from 'unist-util-visit';
import { describe, expect, it } from 'vitest';
import { filesOf, pagesOf } from '../browser/support/site.ts';

const read = (path: string) => readFileSync(`dist${path.replace(/\/$/, '/index.html')}`, 'utf8');
const files = new Set(filesOf());

const pages = new Map(
  pagesOf().map((path) => {
    const page = { ids: [], links: [], inline: [] };
    visit(fromHtml(read(path)), 'element', ({ tagName, properties }) => {
      if (properties.id) page.ids.push(properties.id);
      page.links.push(...[properties.href, properties.src].filter(Boolean));
      if (tagName === 'style' || properties.style || (tagName === 'script' && !properties.src))
        page.inline.push(tagName);
    });
    return [path, page];
  }),
);

function leadsSomewhere(link: string, from: string) {
  const { origin, pathname, hash } = new URL(link, `https://sito.test${from}`);
  if (origin !== 'https://sito.test') return /^(tel|mailto|https?):/.test(link);
  if (!pages.has(pathname)) return files.has(pathname);
  return !hash || pages.get(pathname).ids.includes(decodeURIComponent(hash.slice(1)));
}

const plans = [...files]
  .filter((path) => /^\/dati\/[^/]+\.json$/.test(path))
  .map((path) => JSON.parse(read(path)));

describe('the built site', () => {
  it('has no broken link or anchor', () => {
    expect(pages.size).toBeGreaterThan(300);
    const broken = [...pages].flatMap(([path, { links }]) =>
      links.filter((link) => !leadsSomewhere(link, path)).map((link) => `${path} → ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it('has no repeated id, and no inline script or style', () => {
    expect(
      [...pages]
        .filter(([, { ids, inline }]) => new Set(ids).size < ids.length || inline.length > 0)
        .map(([path]) => path),
    ).toEqual([]);
  });

  it('has no mobile number', () => {
    const dialled = [...pages.values()].flatMap(({ links }) =>
      links.filter((link) => link.startsWith('tel:')),
    );
    expect(dialled.length).toBeGreaterThan(50);
    expect(dialled.filter((link) => /^tel:(\+39)?3\d{8,9}$/.test(link))).toEqual([]);
  });
});

describe('plan data', () => {
  it('is written for the five plans', () => {
    expect(plans.map(({ id }) => id)).toEqual(
      expect.arrayContaining(['bottone-rosso', 'comunale', 'nue112', 'pea', 'sar']),
    );
  });

  it('has the public shape, and a page and an anchor for every checklist and step', () => {
    const text = expect.stringMatching(/\S/);
    for (const plan of plans) {
      expect(plan).toMatchObject({ id: text, title: text, version: text, variants: expect.any(Array) });
      for (const named of [...plan.roles, ...plan.phases, ...plan.variants])
        expect(named).toMatchObject({ id: text, name: text });
      for (const list of plan.checklists) {
        const path = `/${plan.id}/${list.phase}/${list.role}/`;
        expect(list).toMatchObject({ involved: list.steps.length > 0, notes: expect.any(Array) });
        expect([null, ...plan.variants.map(({ id }) => id)]).toContain(list.variant);
        for (const step of list.steps) {
          expect(step).toMatchObject({ id: text, text, source: text, details: expect.any(Array) });
          expect(pages.get(path).ids).toContain(`passo-${step.id}`);
        }
        const links = [...list.asides, ...list.steps.flatMap((step) => [step, ...step.parts])].flatMap(
          ({ links = [] }) => links,
        );
        expect(links.filter(({ href }) => !leadsSomewhere(href, path))).toEqual([]);
      }
    }
  });
});
