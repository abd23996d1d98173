import type { DiaryState } from '../diary/state.ts';
import type { Form } from '../plan/types.ts';
import type { Blank, Printout } from './blocks.ts';

/**
 * A tool, as forms see it. One with `form` brings its own fields and rules to the forms that name it.
 * `Pages` is what a PDF is laid out on, of which forms know nothing.
 */
export type FormTool<Pages = never> = {
  name: string;
  form?: {
    /** The form as a diary holds it, for the signed PDF. */
    printouts: (state: DiaryState, form: Form) => Printout[];
    /** Adds what tables cannot show, such as a map, to the signed PDF. */
    drawPages?: (pages: Pages, state: DiaryState, form: Form) => Promise<void>;
    /** The form on paper. */
    blanks: (form: Form) => Blank[];
    /** For the form's page on the site: its rules, and the editorial readings behind them. */
    rules: string[];
    readings: string[];
    holdsPersonalData: boolean;
  };
};

export const toolOf = <Pages>(form: Form, tools: FormTool<Pages>[]): FormTool<Pages>['form'] =>
  form.tool ? tools.find(({ name }) => name === form.tool)?.form : undefined;
