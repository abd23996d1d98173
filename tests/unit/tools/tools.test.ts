import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadFolders } from '../../../src/tools/load-plans.ts';
import { categoryAlone, routeCall, rulesFor } from '../../../src/tools/call-router/routing.ts';
import { assess, levelFor, modulesFor, readQuantity } from '../../../src/tools/dispatch/levels/levels.ts';

const levels = loadFolders(['content/bottone-rosso'])[0]!.tools['level-calculator']!;
const nue = loadFolders(['content/nue112'])[0]!;
const router = nue.tools['call-router']!;

describe('level-calculator', () => {
  test.each([
    ['0', 'Livello I', null],
    ['1', 'Livello II', 321],
    ['200.000', 'Livello II', 321],
    ['200001', 'Livello III', 621],
    ['400 000', 'Livello III', 621],
    ['400.001', 'Livello IV', 755],
  ])('%s is %s', (typed, name, contingent) => {
    expect(levelFor(levels, readQuantity(typed)!)).toMatchObject({ name, contingent });
  });

  test('gives no level from the population alone', () => {
    const [no, expected, certain] = levels.question.answers;
    expect(assess(levels, undefined, 150_000)).toBeUndefined();
    expect(assess(levels, no, 500_000)?.level.name).toBe('Livello I');
    expect(assess(levels, certain, undefined)).toBeUndefined();
    expect(assess(levels, expected, 200_000)).toEqual({ level: levels.levels[1], note: undefined });
    expect(assess(levels, expected, 200_001)?.note).toContain('⚑');
    expect(assess({ ...levels, question: undefined }, undefined, 1)?.level.name).toBe('Livello II');
  });

  test('reads a count however its thousands are grouped', async () => {
    const grouping = fc.constantFrom('', '.', ' ', '\u00a0', '\u202f');
    const property = fc.property(fc.nat(60_000_000), grouping, (value, mark) => {
      expect(readQuantity(` ${String(value).replace(/\B(?=(\d{3})+$)/g, mark)} `)).toBe(value);
    });
    await fc.assert(property, { seed: 3 });
  });

  test.each(['', '250,000', '250.00', '25.0000', '2,5', '-3', '1e6', 'molti'])('refuses "%s"', (typed) => {
    expect(readQuantity(typed)).toBeUndefined();
  });

  test('lists the modules that leave, both numbered 25 among them', () => {
    const [first, second, third, fourth] = levels.levels.map((level) => modulesFor(levels, level));
    expect([first, second, third, fourth].map((each) => each!.length)).toEqual([0, 18, 20, 23]);
    expect(third!.filter(({ number }) => number === 25).map(({ code, count }) => [code, count])).toEqual([
      ['MO.MCP', 4],
      ['MO.ACP', 2],
    ]);
  });
});

describe('call-router', () => {
  function call(name: string) {
    const category = router.categories.find(({ events }) => events.some((each) => each.name === name))!;
    return [router, category, category.events.find((each) => each.name === name)!] as const;
  }

  test('copies the other police force, except on the motorway', () => {
    expect(routeCall(...call('Furti'), [])).toMatchObject({ copy: ["L'altra Forza di polizia"] });
    expect(routeCall(...call('In autostrada'), ['soli-danni'])).toMatchObject({
      to: ['Polizia di Stato'],
      copy: [],
    });
  });

  test('asks a rule only for its events and categories', () => {
    const asked = (name: string) => rulesFor(...call(name)).map(({ id }) => id);
    expect(asked('Viabilità urbana')).toContain('soli-danni');
    expect(asked('Incendio')).toEqual(['altri-psap2', 'estrema-gravita', 'evento-significativo']);
    expect(asked('Scherzo')).toEqual([]);
    expect(asked('Chiamata per errore')).toEqual([]);
  });

  test('a rule adds a copy, only shows its note, or redirects the call and drops every copy', () => {
    expect(routeCall(...call('Incendio'), ['altri-psap2']).copy).toEqual(['Gli altri PSAP 2 da allertare']);
    expect(routeCall(...call('Incendio'), ['estrema-gravita'])).toEqual({
      to: ['Vigili del Fuoco'],
      copy: [],
      notes: [expect.stringContaining('(§ 3.5.2)')],
    });
    expect(routeCall(...call('Viabilità urbana'), ['altri-psap2', 'soli-danni'])).toEqual({
      to: ['Polizia Municipale'],
      copy: [],
      notes: [expect.stringContaining('non si inoltra')],
    });
  });

  test('a category is enough only when its events agree', () => {
    expect(categoryAlone(call('Malore')[1])?.to).toEqual(['emergenza-sanitaria']);
    expect(categoryAlone(call('In autostrada')[1])).toBeUndefined();
  });

  test('knows the same events as the contact sheet', () => {
    const onSheet = nue.forms[0]!.fields.find(({ id }) => id === 'evento')!.options;
    expect(router.categories.slice(0, 6).flatMap(({ events }) => events.map(({ name }) => name))).toEqual(
      onSheet,
    );
  });
});

describe('the plan loader', () => {
  function copyOf(plan: string) {
    const root = mkdtempSync(join(tmpdir(), 'diario-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    cpSync(`content/${plan}`, join(root, plan), { recursive: true });
    return join(root, plan);
  }
  const [LEVELS, ROUTER] = ['bottone-rosso/tools/level-calculator.yaml', 'nue112/tools/call-router.yaml'];
  const SHEET = 'nue112/forms/scheda-contatto.yaml';

  test.each([
    [LEVELS, 'upTo: 400000', 'upTo: 100000', 'rising order'],
    [LEVELS, '- phase: livello-1', '- phase: livello-9', 'Unknown phase "livello-9". Use one of: livello-1'],
    [LEVELS, 'code: MO.ACP', 'code: MO.MCP', '"MO.MCP" is repeated'],
    [LEVELS, 'livello-2: 12, ', '', 'The count for "livello-2" is missing'],
    [ROUTER, 'to: [carabinieri]', 'to: [gendarmi]', 'Unknown destination "gendarmi"'],
    [ROUTER, 'events: [Viabilità extraurbana,', 'events: [Sterrato,', 'Unknown event "Sterrato"'],
    [ROUTER, 'totals: { polizia-di-stato: 10', 'totals: { polizia-di-stato: 13', 'give 6 to 12'],
    [ROUTER, 'prefix: "030"', 'prefix: 030', 'in quotes'],
    [SHEET, 'tally: [macrocategoria', 'tally: [evento', 'not personal'],
    [SHEET, 'tally: [macrocategoria', 'tally: [assente', 'No field has the id "assente"'],
  ])('in %s, reports "%s" written as "%s" on its line', (path, good, bad, message) => {
    const folder = copyOf(path.split('/')[0]!);
    const file = join(folder, '..', path);
    const text = readFileSync(file, 'utf8');
    writeFileSync(file, text.replace(good, bad));
    const line = text.slice(0, text.indexOf(good)).split('\n').length;
    expect(() => loadFolders([folder])).toThrow(
      expect.objectContaining({ problems: [{ file, line, message: expect.stringContaining(message) }] }),
    );
  });

  test('refuses the dispatch without the table of what each level needs', () => {
    const folder = copyOf('bottone-rosso');
    rmSync(join(folder, 'tools/level-calculator.yaml'));
    expect(() => loadFolders([folder])).toThrow(
      'dispatch.yaml:1: This tool reads the data of "level-calculator"',
    );
  });

  test.each([
    ['      - Furti\n', '', 'writes "Furti" in "evento"'],
    ['id: sede,', 'id: centrale,', 'needs a field "sede"'],
    ['id: lingua,', 'id: lingua, personal: true,', 'count "lingua"'],
  ])('refuses a contact sheet where %j is %j', (good, bad, message) => {
    const folder = copyOf('nue112');
    const file = join(folder, '..', SHEET);
    writeFileSync(file, readFileSync(file, 'utf8').replace(good, bad));
    expect(() => loadFolders([folder])).toThrow(message);
  });

  test('refuses a tool that does not exist', () => {
    const folder = copyOf('nue112');
    renameSync(join(folder, 'tools/call-router.yaml'), join(folder, 'tools/smistatore.yaml'));
    expect(() => loadFolders([folder])).toThrow(
      'smistatore.yaml:1: Unknown tool "smistatore". Name the file after one of',
    );
  });
});
