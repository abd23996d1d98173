// Two names share this folder, because the dispatch fills the demand that the calculator's file states.
import type { Tool } from '../tool.ts';
import { levelFile } from './levels/schema.ts';
import { dispatchBlanks, dispatchPrintouts } from './record/print.ts';
import { READINGS, RULES } from './rules-text.ts';
import { dispatchFile } from './schema.ts';

export const levelCalculator: Tool = {
  name: 'level-calculator',
  dataSchema: ({ phases }) => levelFile(phases.map(({ id }) => id)),
};

export const dispatch: Tool = {
  name: 'dispatch',
  dataSchema: () => dispatchFile,
  needs: [levelCalculator.name],
  form: {
    printouts: dispatchPrintouts,
    blanks: dispatchBlanks,
    rules: RULES,
    readings: READINGS,
    holdsPersonalData: true,
  },
};
