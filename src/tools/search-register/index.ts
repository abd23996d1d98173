import type { Tool } from '../tool.ts';
import { registerBlanks } from './blanks.ts';
import { registerPrintouts } from './print.ts';
import { RULES, SAF_READING } from './mission-standing.ts';

export const searchRegister: Tool = {
  name: 'search-register',
  form: {
    printouts: registerPrintouts,
    blanks: registerBlanks,
    rules: RULES,
    readings: [SAF_READING],
    holdsPersonalData: true,
  },
};
