import type { Allocation } from '../../../tools/dispatch/choice/allocate.ts';
import type { Choices, Scenario } from '../../../tools/dispatch/choices.ts';
import type { DispatchData } from '../../../tools/dispatch/data.ts';
import type { Roster } from '../../../tools/dispatch/roster/types.ts';
import type { FormProps } from '../../forms/Screen.tsx';

/** What every part of the dispatch's screen needs. `diary` is absent on the study page. */
export type PartProps = {
  data: DispatchData;
  diary?: FormProps;
  choices: Choices;
  change: (change: Partial<Choices>) => void;
  /** The one on show. */
  scenario: Scenario;
};

export type ResultProps = PartProps & { roster: Roster; allocation: Allocation };
