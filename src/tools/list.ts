import { callRouter } from './call-router/index.ts';
import { dispatch, levelCalculator } from './dispatch/index.ts';
import { searchRegister } from './search-register/index.ts';
import type { Tool } from './tool.ts';

/** Every tool. The plan loader, the forms and the PDF are handed this list, and import no tool themselves. */
export const TOOLS: Tool[] = [levelCalculator, dispatch, callRouter, searchRegister];
