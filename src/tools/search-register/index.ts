import type { Tool } from '../tool.ts';
import { registerBlanks } from './blanks.ts';
import { registerPrintouts } from './print.ts';
import { MAP_READINGS } from './map/readings.ts';
import { READINGS, RULES } from './mission-standing.ts';
import { RECORD_READINGS } from './record/readings.ts';

export const searchRegister: Tool = {
  name: 'search-register',
  form: {
    printouts: registerPrintouts,
    // Loaded on demand, so that reading the plans does not load the PDF library.
    drawPages: async (...given) => (await import('./record/diary-pages.ts')).drawSearchPages(...given),
    blanks: registerBlanks,
    rules: RULES,
    readings: [...READINGS, ...MAP_READINGS, ...RECORD_READINGS],
    holdsPersonalData: true,
  },
};
