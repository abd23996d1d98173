// `npm run schema`: writes the JSON Schema of diario.json from the validator that the product runs.
import { writeFileSync } from 'node:fs';
import { z } from 'zod';
import { diarySchema } from '../diary/schema.ts';

export const SCHEMA_PATH = 'docs/diario.schema.json';

/** The input form allows further fields, as the format does. */
export const schemaText = (): string =>
  `${JSON.stringify(z.toJSONSchema(diarySchema, { io: 'input', reused: 'ref' }), null, 2)}\n`;

if (import.meta.main) writeFileSync(SCHEMA_PATH, schemaText());
