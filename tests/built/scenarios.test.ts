import { globSync, readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readScenarioFile } from '../../src/drill/scenario-file.ts';
import { routes } from '../../src/plan/routes.ts';

const read = (path: string) => readFileSync(`dist${path}`, 'utf8');

/** All the text that a search can show. */
const searchable = readdirSync('dist/pagefind/fragment')
  .map((name) => gunzipSync(readFileSync(`dist/pagefind/fragment/${name}`)).toString())
  .join('\n');

describe.each(readdirSync('content'))('the scenarios of %s', (id) => {
  const plan = JSON.parse(read(routes.data(id)));
  const json = read(`/dati/scenari/${id}.json`);
  const scenarios = JSON.parse(json);

  it('have the public shape, and expect steps of the published plan', () => {
    const text = expect.stringMatching(/\S/);
    const steps = plan.checklists.flatMap(({ phase, role, steps }) =>
      steps.map((step) => `${phase}/${role}/${step.id}`),
    );
    for (const scenario of scenarios) {
      expect(scenario).toMatchObject({ id: text, name: text, madeUp: true });
      for (const inject of scenario.injects) {
        expect(inject).toMatchObject({ id: text, from: text, to: text, text });
        expect(inject.at).toBe(inject.trigger.kind === 'time' ? inject.trigger.at : null);
        expect(inject.expects.filter((ref) => !steps.includes(ref))).toEqual([]);
      }
    }
  });

  it("are all published, and load again as a director's file", () => {
    expect(read(routes.scenarios(id))).toBe(json);
    const files = globSync(`content/${id}/scenarios/*.yaml`);
    expect(readScenarioFile(json, plan).scenarios).toHaveLength(files.length);
  });

  it('stay out of the search', () => {
    expect(searchable).toContain(plan.roles[0].name);
    for (const { name, injects } of scenarios)
      for (const words of [name, injects[0].text.slice(0, 40)])
        expect(searchable.includes(words), words).toBe(false);
  });
});
