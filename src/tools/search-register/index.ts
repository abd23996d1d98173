import type { Tool } from '../tool.ts';
import { registerBlanks } from './blanks.ts';
import { registerPrintouts } from './print.ts';
import { MAP_READINGS } from './map/readings.ts';
import { READINGS, RULES } from './mission-standing.ts';

export const searchRegister: Tool = {
  name: 'search-register',
  form: {
    printouts: registerPrintouts,
    blanks: registerBlanks,
    rules: RULES,
    readings: [...READINGS, ...MAP_READINGS],
    holdsPersonalData: true,
  },
};
