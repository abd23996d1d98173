import { globSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Element, Nodes } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { GUIDE_QUESTIONS } from '../site/guide-questions.ts';
import { NO_PLAN, type Block, type SearchRecord } from '../study/search/records.ts';

// The pages that belong to no plan have no data to be indexed from, so they are read as built.

const GUIDES = 'guida/*/index.html';
/** These are found by title and description. Their bodies are screens, or repeat the plans. */
const SCREENS = '{debriefing,diari,esercitazione,firma,note-di-lettura}/index.html';
const INLINE = new Set(['a', 'code', 'em', 'kbd', 'strong']);
const UNREAD = new Set(['nav', 'pre', 'script', 'style']);

function elementsOf(node: Nodes): Element[] {
  const inside = 'children' in node ? node.children.flatMap(elementsOf) : [];
  return node.type === 'element' ? [node, ...inside] : inside;
}

function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type !== 'element' || UNREAD.has(node.tagName)) return '';
  return node.children.map(textOf).join('') + (INLINE.has(node.tagName) ? '' : ' ');
}

function recordOf(dist: string, path: string, whole: boolean): SearchRecord {
  const elements = elementsOf(fromHtml(readFileSync(join(dist, path), 'utf8')));
  const url = `/${dirname(path).replaceAll(sep, '/')}/`;
  const description = elements.find(({ properties }) => properties.name === 'description')?.properties
    .content;
  const blocks: Block[] = [{ anchor: '', heading: '', text: String(description ?? '') }];
  const prose = elements.find(({ properties }) => String(properties.className) === 'prose');
  for (const node of whole ? (prose?.children ?? []) : []) {
    if (node.type === 'element' && /^h[23]$/.test(node.tagName)) {
      const anchor = node.properties.id ?? (node.tagName === 'h3' ? blocks.at(-1)!.anchor : '');
      blocks.push({ anchor: String(anchor), heading: textOf(node).trim(), text: '' });
    } else blocks.at(-1)!.text += ` ${textOf(node)}`;
  }
  const named = (tag: string): Element | undefined => elements.find(({ tagName }) => tagName === tag);
  const title = textOf(named('h1') ?? named('title')!)
    .split(' · ')[0]!
    .trim();
  const questions = GUIDE_QUESTIONS[url] ?? [];
  return {
    url,
    title,
    kind: whole ? 'Guida' : 'Pagina',
    plan: NO_PLAN,
    roles: [],
    phases: [],
    blocks,
    questions,
  };
}

export function siteRecords(dist: string): SearchRecord[] {
  const read = (pattern: string): SearchRecord[] =>
    globSync(pattern, { cwd: dist })
      .sort()
      .map((path) => recordOf(dist, path, pattern === GUIDES));
  return [GUIDES, SCREENS].flatMap(read);
}
