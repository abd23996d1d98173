import { expect, test } from 'vitest';
import { z } from 'zod';
import { caseText } from '../../../src/plan/condition-text.ts';
import { readMdx } from '../../../src/plan/load/mdx.ts';
import { readSheetBody } from '../../../src/plan/load/sheet.ts';
import type { Plan, Sheet } from '../../../src/plan/types.ts';

const SHEET = `---
role: sala
---

<Step id="scegli" source="1">
  Individua il luogo.
  <Option id="bordo">A bordo</Option>
  <Option id="terra">A terra</Option>
  <Value id="feriti" type="number">Feriti</Value>
</Step>

<Group title="A bordo" when="scegli=bordo">

<Question id="merci">Ci sono merci pericolose?</Question>

<Step id="isola" source="2" when="merci=yes" conditional>Se serve: isola la nave.</Step>

</Group>

<Step id="chiama" source="3" when="scegli#feriti>0">Chiama il 118.</Step>
`;

function read(text: string): { sheet: Sheet; problems: string[] } {
  const problems: string[] = [];
  const report = (line: number, message: string): void => void problems.push(`${line}: ${message}`);
  const body = readSheetBody(readMdx(text, z.object({}), report)!.body, {
    ...{ plan: 'porto', phase: 'incendio', variants: ['una', 'molte'], annexes: [], forms: [] },
    report,
    expectRef: () => {},
  });
  return { sheet: { phase: 'incendio', role: 'sala', source: '', ...body }, problems };
}

test("a step carries its group's conditions, its question's and its own", () => {
  const { sheet, problems } = read(SHEET);
  expect(problems).toEqual([]);
  const [, isola, chiama] = sheet.steps;
  expect(isola.when).toEqual([
    { kind: 'option', on: 'scegli', anyOf: ['bordo'] },
    { kind: 'answer', on: 'merci', anyOf: ['yes'] },
    { kind: 'answer', on: 'isola', anyOf: ['yes'] },
  ]);
  expect(chiama.conditional).toBe(true);
  const plan = { variants: [] } as unknown as Plan;
  expect(caseText(plan, sheet, chiama)).toBe('Solo nel caso «Feriti: più di 0»');
  expect(caseText(plan, sheet, sheet.questions![0])).toBe('Solo nel caso «A bordo»');
});

test.each([
  ['scegli=bordo', 'scegli=mare', /^12: "scegli" has no answer "mare"\. Use one of: .*bordo/],
  ['scegli=bordo', 'scegli = bordo', /^12: "scegli" is not a condition\. Write when=/],
  ['scegli=bordo', '', /^12: "" is not a condition/],
  ['scegli=bordo', 'chiama=bordo', /^12: No step or question "chiama" stands above this line\. Move it up/],
  ['merci=yes', 'merci=si', /^16: "merci" has no answer "si"\. Use one of: .*yes/],
  ['merci=yes', 'merci=yes scegli=terra', /^16: The conditions on "scegli" can never hold together/],
  [' when="merci=yes"', '', /^14: No step hangs on question "merci"\. Add when=/],
  ['id="merci"', 'id="scegli"', /^14: Duplicate id "scegli"/],
  ['pericolose?', 'pericolose? <Option id="yes">Sì</Option>', /^14: Question "merci" has one option/],
  ['scegli#feriti>0', 'isola=yes', /^20: Step "isola" has no options/],
  ['#feriti>0', '#morti>0', /^20: "scegli" has no value "morti"\. Use one of: .*feriti/],
  ['#feriti>0', '#feriti>3 scegli#feriti<2', /^20: The conditions on "scegli" can never hold together/],
  [' type="number"', '', /^20: Only a number can be compared/],
  ['type="number"', 'type="number" personal', /^20: "feriti" is personal/],
  ['id="bordo"', 'id="bordo" only="una"', /^12: .* only in "una"\. Add only="una"/],
])('%s → %s is reported with its line and fix', (from, to, problem) => {
  expect(read(SHEET.replace(from, to)).problems[0]).toMatch(problem);
});
