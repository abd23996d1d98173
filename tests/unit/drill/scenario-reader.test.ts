import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { loadScenarios } from '../../../src/drill/load/scenarios.ts';
import { readScenarioFile } from '../../../src/drill/scenario-file.ts';
import { readScenario } from '../../../src/drill/scenario-reader.ts';
import { publishScenario } from '../../../src/drill/scenario.ts';
import { planData } from '../../../src/plan/checklists.ts';
import { loadFolders } from '../../../src/tools/load-plans.ts';

const pea = planData(loadFolders(['content/pea'])[0]);
// The manual's example is the sample, so that it cannot go stale.
const SAMPLE = /```yaml\n(.*?)```/s.exec(readFileSync('docs/scenarios.md', 'utf8'))[1];
const [sample] = readScenarioFile(SAMPLE, pea).scenarios;

const lineOf = (text: string, needle: string) =>
  text.split('\n').findIndex((line) => line.includes(needle)) + 1;

describe('a scenario as authors write it', () => {
  it('gives full step names, seconds and typed triggers', () => {
    expect(sample).toMatchObject({ plan: 'pea', phase: 'allarme', variant: 'oltre-due' });
    expect(sample.injects.map(({ trigger }) => trigger)).toEqual([
      { kind: 'time', at: 0 },
      { kind: 'late', step: 'allarme/twr/dirama-stato' },
      { kind: 'after', step: 'allarme/twr/trasmetti-dati', delay: 90 },
    ]);
    expect(sample.injects[0]).toMatchObject({
      within: 120,
      values: [{ step: 'allarme/twr/trasmetti-dati', field: 'persone-a-bordo', text: '132' }],
    });
    expect(sample.injects[2]).toMatchObject({
      expects: ['allarme/twr/dirama-fine', 'emergenza/twr/dirama-stato'],
      options: [{ step: 'allarme/twr/dirama-fine', option: 'emergenza' }],
    });
  });

  it('keeps a number as it was typed', () => {
    const text = SAMPLE.replace('bordo: 132', 'bordo: 1.200').replace('to: twr', 'to: 118');
    const [first] = readScenarioFile(text, pea).scenarios[0].injects;
    expect([first.to, first.values[0].text]).toEqual(['118', '1.200']);
  });

  // The text to replace, its replacement, the message, and the line to blame if it is not the replacement's.
  it.each([
    ['to: twr', 'to: torre', /^Unknown role "torre". Use one of: twr, /],
    ['from: APP-Radar', 'from: radar', /^Unknown role "radar"/],
    ['phase: allarme', 'phase: allerta', /^Unknown phase "allerta". Use one of: allarme, /],
    ['variant: oltre-due', 'variant: tanti', /^Unknown variant "tanti"/],
    ['variant: oltre-due', '', /^The variant is missing/, 'name:'],
    ['phase: allarme', 'plan: sar\nphase: allarme', /is for the plan "sar"/, 'plan: sar'],
    ['avvisa-comando]', 'avvisa]', /^Unknown step "allarme\/vvf\/avvisa". Use one of: conferma-avviso, /],
    [
      'vvf: [conferma-avviso, avvisa-comando]',
      'coe: informa-sale',
      /"coe" has no sheet in the phase "allarme"/,
    ],
    ['vvf: [conferma-avviso, avvisa-comando]', '118: conferma-avviso', /^Unknown step/],
    ['vvf: [conferma-avviso, avvisa-comando]', 'avvisa-comando', /names no step/, '- avvisa-comando'],
    ['vvf: [conferma-avviso, avvisa-comando]', 'vvf: []', /^The list is empty/],
    ['avvisa-comando]', 'conferma-avviso]', /is repeated/],
    ['- twr: dirama-stato', '- 118: resta-in-attesa', /absent from the variant "oltre-due"/],
    ['- twr: dirama-stato', '- incidente/twr: dirama-stato', /^No inject has opened the phase "incidente"/],
    ['fine: emergenza', 'fine: crash', /^Unknown option "crash". Use one of: fine, emergenza, incidente/],
    ['allarme/twr/dirama-fine: emergenza', '', /has alternatives/, '- allarme/twr'],
    ['#persone-a-bordo', '#persone', /^Unknown field "persone". Use one of: persone-a-bordo/],
    ['#persone-a-bordo: 132', ': 133', /names no field/],
    ['bordo: 132', 'bordo: tante', /^"tante" is not a number/],
    ['trasmetti-dati#persone-a-bordo', 'trasmetti-radio#pista-comunicata', /does not expect/],
    ['objective: allertamento', 'objective: altro', /^Unknown objective "altro"/],
    ['after: twr/trasmetti-dati', 'after: twr/trasmetti-radio', /never be sent: no earlier one expects/],
    ['after: twr/trasmetti-dati', 'after: twr/dirama-fine', /never be sent: no earlier one expects/],
    ['within: 2m', '', /never be sent: .* has no deadline. Add "within" to "spia"/, 'late:'],
    ['expects: twr/dirama-stato', 'within: 1m', /a deadline but no expected step/],
    ['at: 0:00', 'at: 5', /^Write the time as 4:30/],
    ['at: 0:00', 'at:', /exactly one of: at, after, late, hand/, 'id: spia'],
    ['delay: 90s', 'hand: true', /exactly one of/, 'id: mayday'],
    ['after: twr/trasmetti-dati', 'at: 3:00', /"delay" goes only with "after"/, 'delay:'],
    ['complication: true', 'complicazione: true', /^Unknown key "complicazione"/],
    ['complication: true', 'complication: sì', /^Write true or false/],
    ['id: sollecito', 'id: spia # again', /^"spia" is repeated/],
    ['id: sollecito', 'id: Il sollecito', /is not an id/],
    ['channel: Telefono punto-punto', '', /^"channel" is missing/, 'id: sollecito'],
    ['channel: Telefono punto-punto', 'channel: ""', /^"channel" is missing/],
    ['Hai diramato?', 'Dimmi: hai diramato?', /quote text that has ": "/],
  ])('refuses "%s" changed to "%s"', (from, to, message, blamed = to) => {
    const text = SAMPLE.replace(from, to);
    const english = readScenarioFile(text, pea, { language: 'en' });
    expect(english.scenarios).toEqual([]);
    expect(english.problems).toMatchObject([
      { line: lineOf(text, blamed), message: expect.stringMatching(message) },
    ]);
    const [italian] = readScenarioFile(text, pea).problems;
    expect(italian.message).not.toBe(english.problems[0].message);
  });

  it('refuses a timed inject that comes before its phase opens', () => {
    const timed = SAMPLE.replace(/after: .*\n.*delay: 90s/, 'at: 5:00');
    const extra = (at: string) =>
      `${timed}  - { id: x, at: "${at}", from: Pilota, to: vvf, channel: Radio, text: X, expects: vvf/avvisa-comando }`;
    expect(readScenarioFile(extra('5:00'), pea).problems).toEqual([]);
    expect(readScenarioFile(extra('4:59'), pea).problems).toMatchObject([
      { message: expect.stringContaining('nessun messaggio ha aperto la fase «emergenza»') },
    ]);
  });
});

describe('the published form', () => {
  const published = () => JSON.parse(JSON.stringify(publishScenario(sample)));

  it('reads back, alone or in a list', () => {
    expect(readScenario(published(), pea).scenario).toEqual(sample);
    expect(readScenarioFile(JSON.stringify([published()]), pea).scenarios).toEqual([sample]);
  });

  it('has its problems told in Italian, with their path', () => {
    const edited = published();
    edited.injects[0].at = 30;
    edited.injects[1].to = 'torre';
    expect(readScenario(edited, pea).problems).toEqual([
      { path: ['injects', 0, 'at'], message: expect.stringContaining('non concordano') },
      {
        path: ['injects', 1, 'to'],
        message: expect.stringContaining('Il ruolo «torre» non esiste. Scegli tra: twr'),
      },
    ]);
  });

  it.each(['', '[]', 'null', 'una lettera', '%PDF-1.7', 'name: *x'])(
    'refuses the file "%s" in words',
    (text) => {
      expect(readScenarioFile(text, pea)).toMatchObject({
        scenarios: [],
        problems: [{ line: 1, message: expect.stringMatching(/^Il file non /) }],
      });
    },
  );

  it('gives problems or a scenario that reads back, whatever replaces one value', async () => {
    const slotsOf = (node: object): [object, string][] =>
      Object.entries(node).flatMap(([key, value]) => [
        [node, key] as [object, string],
        ...(value && typeof value === 'object' ? slotsOf(value) : []),
      ]);
    const damage = fc.property(fc.nat(), fc.jsonValue({ maxDepth: 2 }), (place, value) => {
      const edited = published();
      const slots = slotsOf(edited);
      const [node, key] = slots[place % slots.length];
      node[key] = value;
      const { scenario, problems } = readScenario(edited, pea);
      if (scenario) expect(readScenario(publishScenario(scenario), pea).scenario).toEqual(scenario);
      else expect(problems).not.toEqual([]);
    });
    await fc.assert(damage, { seed: 12, numRuns: process.env.LONG_TESTS ? 5000 : 500 });
  });
});

describe('in a plan of its own', () => {
  const SHEET = `---
phase: incendio
role: banchina
source: Piano portuale
---

<Step id="segnala" source="1">
  Segnala l'incendio.
  <Option id="nave">A bordo</Option>
  <Option id="terra">A terra</Option>
  <Value id="feriti" type="number">Feriti</Value>
</Step>

<Step id="molla" source="2" when="segnala=nave">Molla gli ormeggi.</Step>

<Step id="soccorri" source="3" when="segnala#feriti>0">Soccorri i feriti.</Step>

<Question id="vento">C'è vento?</Question>

<Step id="allontana" source="4" when="vento=yes">Allontana le barche.</Step>

<Step id="attendi" source="5" when="vento=no">Attendi.</Step>
`;
  const script = (steps: string, option?: string, injured?: number) => `name: Fuoco
briefing: Scenario inventato.
phase: incendio
variant: una
objectives: { fuoco: Spegnere. }
injects:
  - { id: fumo, at: 0, from: Passante, to: banchina, channel: Voce, text: Fumo!,
      expects: { banchina: [${steps}] },
      options: { ${option ? `banchina/segnala: ${option}` : ''} },
      values: { ${injured === undefined ? '' : `banchina/segnala#feriti: ${injured}`} } }
`;

  function load(files: Record<string, string | Buffer>) {
    const folder = join(mkdtempSync(join(tmpdir(), 'scenario-')), 'porto');
    onTestFinished(() => rmSync(join(folder, '..'), { recursive: true }));
    cpSync('tests/fixtures/porto', folder, { recursive: true });
    writeFileSync(join(folder, 'checklists/incendio/banchina.mdx'), SHEET);
    mkdirSync(join(folder, 'scenarios'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, 'scenarios', name), text);
    const [plan] = loadFolders([folder]);
    return { plan, scenarios: loadScenarios(plan, folder) };
  }

  it('loads in file order, as Windows saves it, and leaves the plan and its hash alone', () => {
    const text = script('segnala, molla, soccorri, allontana', 'nave', 2);
    const fromWindows = Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const { plan, scenarios } = load({ '1-zeta.yaml': text, '2-alfa.yaml': fromWindows });
    expect(scenarios.map(({ id }) => id)).toEqual(['zeta', 'alfa']);
    expect(scenarios[1].injects).toEqual(scenarios[0].injects);
    expect(load({})).toEqual({ plan, scenarios: [] });
  });

  it.each([
    [script('segnala, molla', 'terra'), /fuoco\.yaml:8: .*molla" does not apply when .*segnala" is "terra"/],
    [script('molla'), /fuoco\.yaml:8: .*molla" hangs on .*segnala". Expect that first/],
    [script('segnala, soccorri', 'nave', 0), /soccorri" does not apply when .*#feriti" is "0"/],
    [script('segnala, soccorri', 'nave'), /soccorri" hangs on .*#feriti".*"values"/],
    [script('allontana, attendi'), /attendi" and .*allontana" belong to cases that exclude each other/],
    [
      `${script('segnala', 'nave')}  - { id: poi, hand: true, from: Passante, to: sala, channel: Voce, text: No,
      expects: banchina/segnala, options: { banchina/segnala: terra } }`,
      /fuoco\.yaml:12: The option "nave" is already expected/,
    ],
  ])('refuses a script that contradicts itself (%#)', (text, message) => {
    expect(() => load({ 'fuoco.yaml': text })).toThrow(message);
  });

  it('refuses a file that would be lost, or that has no id of its own', () => {
    const text = script('attendi');
    expect(() => load({ 'fuoco.yml': text })).toThrow(/fuoco\.yml:1: This file would be ignored/);
    expect(() => load({ 'Il fuoco.yaml': text })).toThrow(/becomes the scenario's id/);
    expect(() => load({ '1-fuoco.yaml': text, '2-fuoco.yaml': text })).toThrow(/2-fuoco\.yaml:1: Another/);
  });
});
