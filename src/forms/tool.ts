import type { DiaryState } from '../diary/state.ts';
import type { Form } from '../plan/types.ts';
import type { Blank, Printout } from './blocks.ts';

/** A tool, as forms see it. One with `form` brings its own fields and rules to the forms that name it. */
export type FormTool = {
  name: string;
  form?: {
    /** The form as a diary holds it, for the signed PDF. */
    printouts: (state: DiaryState, form: Form) => Printout[];
    /** The form on paper. */
    blanks: () => Blank[];
    /** For the form's page on the site: its rules, and the editorial readings behind them. */
    rules: string[];
    readings: string[];
    holdsPersonalData: boolean;
  };
};

export const toolOf = (form: Form, tools: FormTool[]): FormTool['form'] =>
  form.tool ? tools.find(({ name }) => name === form.tool)?.form : undefined;
