import { cpSync, globSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { planData } from '../../../src/plan/checklists.ts';
import { loadFolders } from '../../../src/tools/load-plans.ts';
import { annexMentions, termFinder } from '../../../src/plan/mentions.ts';

const FIXTURE = 'tests/fixtures/porto';
const SHEET = 'checklists/incendio/sala.mdx';

function copyOfPlan() {
  const scratch = mkdtempSync(join(tmpdir(), 'plan-'));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  cpSync(FIXTURE, join(scratch, 'porto'), { recursive: true });
  return join(scratch, 'porto');
}

function loadWith(file: string, from: string, to: string) {
  const folder = copyOfPlan();
  writeFileSync(join(folder, file), readFileSync(join(folder, file), 'utf8').replace(from, to));
  return loadFolders([folder])[0];
}

describe('plan data', () => {
  const { checklists } = planData(loadFolders([FIXTURE])[0]);
  const list = (role: string, variant: string) =>
    checklists.find((each) => each.role === role && each.variant === variant);

  it('has each variant with only its own steps and details', () => {
    const shape = (variant: string) => list('sala', variant).steps.map(({ id, details }) => [id, ...details]);
    const call = ['chiama', 'Persone a bordo', 'Chiamata al 115'];
    expect(shape('una')).toEqual([['dirama', 'Piloti'], call]);
    expect(shape('molte')).toEqual([['dirama', 'Piloti', 'Rimorchiatori'], ['sgombera'], call]);
  });

  it('keeps a note in place when the step after it is of the other variant', () => {
    expect(list('sala', 'una').asides[1]).toMatchObject({
      before: 'chiama',
      links: [{ href: '/porto/capitoli/banchine/#planimetria' }],
    });
    expect(list('sala', 'una').notes.at(-1)).toBe(
      '⚑ Nota di lettura: Il documento stampa questo punto con il numero 4.',
    );
  });

  it('links both ways', () => {
    expect(list('sala', 'una').steps[0].answers).toEqual(['incendio/banchina/segnala']);
    expect(list('banchina', 'una').steps[0].answeredBy).toEqual([{ ref: 'incendio/sala/dirama' }]);
  });

  it('changes its hash with a step', () => {
    expect(loadWith(SHEET, 'darsena', 'rada').hash).not.toBe(loadFolders([FIXTURE])[0].hash);
  });
});

describe('a mistake', () => {
  it.each([
    [SHEET, 'id="sgombera"', 'id="dirama"', ':17: Duplicate id "dirama". Give this <Step> an id of its own.'],
    [
      SHEET,
      'role: sala',
      'role: faro',
      ':3: Unknown role "faro". Add it to plan.yaml, or use one of: banchina, sala.',
    ],
    [
      SHEET,
      'phase: incendio',
      'phase: piena',
      ':2: Unknown phase "piena". Add it to plan.yaml, or use one of: incendio.',
    ],
    [SHEET, '"2" only="molte"', '"2" only="tre"', ':17: Unknown variant "tre". Use one of: una, molte.'],
    [
      SHEET,
      'answers="banchina/segnala"',
      'answers="banchina/urla"',
      `:9: The link "incendio/banchina/urla" leads nowhere. Use one of that sheet's steps: segnala.`,
    ],
    [SHEET, ' source="2"', '', ':17: Step "sgombera" has no source. Add source='],
    [SHEET, 'form="rapporto"', 'form="verbale"', ':21: Unknown form "verbale".'],
    [SHEET, 'conditional', 'condizionale', ':21: <Step> has no attribute "condizionale".'],
    [SHEET, 'within="5m"', 'within="5 minuti"', ':24: "5 minuti" is not a duration.'],
    [SHEET, 'allegato B', 'allegato C', ':15: Unknown annex "C".'],
    [SHEET, '<Note>', 'Testo sciolto <Note>', ':15: This text is in no step.'],
    [SHEET, 'Piloti</Item>', 'Piloti', ':11: Expected a closing tag'],
    [
      SHEET,
      '<Warning>',
      '<NotInvolved />\n\n<Warning>',
      ':1: The role is not involved in "una", yet has steps there.',
    ],
    ['plan.yaml', 'tone: danger', 'tone: rosso', ':14: phases.0.tone: Invalid option'],
    ['plan.yaml', 'id: sala', 'id: banchina', ':12: roles.1.id: "banchina" is repeated.'],
    [
      'annexes.yaml',
      '#planimetria',
      '#mappa',
      ':1: "banchine#mappa" names no heading. Use one of: planimetria.',
    ],
    [
      'chapters/banchine.mdx',
      '## Planimetria',
      '## Planimetria\n\n<Mappa />',
      ':9: Unknown component <Mappa>.',
    ],
  ])('in %s, %s → %s, is reported with its line and fix', (file, from, to, message) => {
    expect(() => loadWith(file, from, to)).toThrow(file + message);
  });

  it('in a file name is reported, so that no sheet is silently left out', () => {
    const folder = copyOfPlan();
    renameSync(join(folder, SHEET), join(folder, SHEET.replace('.mdx', '.md')));
    expect(() => loadFolders([folder])).toThrow(
      'sala.md:1: This file would be ignored. End its name with .mdx.',
    );
  });
});

describe('files as people save them', () => {
  function resaved(save: (text: string) => string | Buffer) {
    const folder = copyOfPlan();
    for (const file of globSync(`${folder}/**/*.*`)) writeFileSync(file, save(readFileSync(file, 'utf8')));
    return loadFolders([folder]);
  }

  it.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['Windows line ends', (text) => text.replaceAll('\n', '\r\n')],
    ['decomposed accents', (text) => text.normalize('NFD')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['no-break spaces', (text) => text.replace(/(?<=[a-z]) (?=[a-z]+ )/g, '\u00a0')],
    ['blank lines first', (text) => `\n\n${text}`],
  ])('give the same plan with %s', (_, save) => expect(resaved(save)).toEqual(loadFolders([FIXTURE])));

  it('are refused by name in a legacy code page', () => {
    expect(() => resaved((text) => Buffer.from(text, 'latin1'))).toThrow(
      'Windows-1252 (ANSI). Save it as UTF-8.',
    );
  });
});

describe('mentions', () => {
  const slices = (text: string, found) => found.map(({ start, end }) => text.slice(start, end));

  it('finds annexes, alone and in lists', () => {
    const text = "Vedi l'allegato N1, gli allegati O, P e Q. L'allegato Tecnico no.";
    expect(slices(text, annexMentions(text))).toEqual(['allegato N1', 'allegati O', 'P', 'Q']);
  });

  it('finds whole abbreviations only', () => {
    const find = termFinder(
      ['VV.F.', 'AM', 'Sala'].map((term) => ({ term, meaning: '', aliases: [], synonyms: [] })),
    );
    const text = "I VV.F. dell'AM, non AMC5 né DA_AM né la Sala.";
    expect(slices(text, find(text))).toEqual(['VV.F.', 'AM']);
  });
});
