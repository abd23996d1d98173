import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { SCHEMA_PATH, schemaText } from '../../src/build/json-schema.ts';
import { POLICY } from '../../src/site/policy.ts';

const read = (path: string) => readFileSync(path, 'utf8');

it('publishes the JSON Schema of the code as it is (run `npm run schema`)', () => {
  expect(read(SCHEMA_PATH)).toBe(schemaText());
});

it('describes exactly the folders that src/ has', () => {
  const described = new Set(
    [...read('docs/architecture.md').matchAll(/`src\/(\w+)\//g)].map(([, name]) => name),
  );
  expect([...described].sort()).toEqual(readdirSync('src').sort());
});

it("gives hosts the pages' own policy", () => expect(read('docs/deploying.md')).toContain(POLICY));
