import type { Tool } from '../tool.ts';
import { levelFile } from './schema.ts';

export const levelCalculator: Tool = {
  name: 'level-calculator',
  dataSchema: ({ phases }) => levelFile(phases.map(({ id }) => id)),
};
