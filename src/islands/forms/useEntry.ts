import { useState } from 'preact/hooks';
import { FieldRefusal, typedIn, type Typed } from '../../forms/check.ts';
import { valueOf, type Row } from '../../forms/rows.ts';
import type { Input } from '../../diary/recorder.ts';
import type { DiaryState } from '../../diary/state.ts';
import { stampAt } from '../../base/time.ts';
import type { Stamp } from '../../diary/types.ts';
import { NOW, type TypedWhen } from '../../diary/when.ts';
import { localNames } from '../../storage/local.ts';
import { useAction, type Action } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';
import { readWhen } from '../shared/When.tsx';
import type { FormProps } from './Screen.tsx';

export type Making = { typed: Typed; now: Stamp; happened?: Stamp };

type Options = FormProps & {
  /** Tells this draft from the form's others. */
  name: string;
  /** The record being updated. */
  row?: Row;
  /** Values that count as typed until the operator changes them. */
  preset?: Typed;
  make: (state: DiaryState, making: Making) => Input;
  onDone?: (input: Input) => void;
};

/** An entry being typed. */
export type EntryDraft = Pick<Action, 'error' | 'busy'> & {
  typed: Typed;
  value: (field: string) => string;
  set: (change: Typed) => void;
  when: TypedWhen;
  setWhen: (when: TypedWhen) => void;
  /** When the first field was touched. */
  begunAt?: number;
  dirty: boolean;
  discard: () => void;
  errors: Map<string, string>;
  /** An event handler that records what is typed, with `more` on top. */
  submit: (more?: Typed) => (event?: Event) => Promise<void>;
};

export const draftName = ({ session, form }: FormProps, name: string): string =>
  `${session.slot}:form:${form.id}:${name}`;

/** Whether something was typed and left, in any part of the form or in the draft `name`. */
export const hasDraft = (props: FormProps, name = ''): boolean =>
  localNames(draftName(props, name)).length > 0;

const BLANK: { typed: Typed; when: TypedWhen; begunAt?: number } = { typed: {}, when: NOW };

/** The draft holds only the fields that were touched, so it never undoes what another tab wrote in the rest. */
export function useEntry(options: Options): EntryDraft {
  const { session, name, row, preset, make, onDone } = options;
  const [draft, update, discard] = useDraft(draftName(options, name), BLANK);
  const [errors, setErrors] = useState(new Map<string, string>());
  const { run, error, busy } = useAction();
  const typed = { ...preset, ...draft.typed };

  const record = async (more?: Typed): Promise<void> => {
    setErrors(new Map());
    const making = { typed: { ...typed, ...more }, now: stampAt(Date.now()), happened: readWhen(draft.when) };
    let input: Input | undefined;
    try {
      await session.record((state) => (input = make(state, making)));
    } catch (refusal) {
      if (refusal instanceof FieldRefusal) setErrors(refusal.errors);
      throw refusal;
    }
    discard();
    onDone?.(input!);
  };

  return {
    typed,
    value: (field) => typedIn(typed, field) ?? valueOf(row, field),
    set: (change) => update({ typed: { ...draft.typed, ...change }, begunAt: draft.begunAt ?? Date.now() }),
    begunAt: draft.begunAt,
    when: draft.when,
    setWhen: (when) => update({ when }),
    dirty: Object.keys(draft.typed).length > 0 || !!draft.when.time || !!draft.when.date,
    discard,
    errors,
    error,
    busy,
    submit: (more) => run(() => record(more)),
  };
}
