import type { Tool } from '../tool.ts';
import { routerFile } from './schema.ts';

export const callRouter: Tool = { name: 'call-router', dataSchema: () => routerFile };
