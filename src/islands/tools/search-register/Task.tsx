import type { ComponentChildren, JSX } from 'preact';
import { withFullDates, type Typed } from '../../../forms/check.ts';
import { registerEntry, type Command } from '../../../tools/search-register/command.ts';
import type { Item, Register } from '../../../tools/search-register/fold.ts';
import type { Field } from '../../../plan/types.ts';
import { EntryForm } from '../../forms/EntryForm.tsx';
import { Inputs } from '../../forms/Inputs.tsx';
import { Screen, type FormProps } from '../../forms/Screen.tsx';
import { useEntry, type EntryDraft } from '../../forms/useEntry.ts';

/** One thing to record, and the screen that asks for it. */
export type Task = {
  /** Names its draft. */
  name: string;
  title: string;
  label?: string;
  /** The record whose values fill the fields. */
  item?: Item;
  preset?: Typed;
  fields?: Field[];
  /** Which of them to show, given what is typed so far. All, by default. */
  shows?: (field: Field, typed: Typed) => boolean;
  body?: (entry: EntryDraft, register: Register) => ComponentChildren;
  status?: (entry: EntryDraft) => ComponentChildren;
  command: (typed: Typed) => Command;
};

/** `start` is absent once the diary is closed, and `showMap` while the map is on show. */
export type TabProps = FormProps & {
  register: Register;
  start?: (task: Task) => void;
  showMap?: (id?: string) => void;
};

type ButtonProps = { start: TabProps['start']; task: Task; tone?: string; children: ComponentChildren };

export function TaskButton({ start, task, tone = '', children }: ButtonProps): JSX.Element | null {
  return start ? (
    <button type="button" class={`button ${tone}`} onClick={() => start(task)}>
      {children}
    </button>
  ) : null;
}

type Props = FormProps & {
  register: Register;
  task: Task;
  /** Gets the id of the record, just before the screen closes. */
  onRecorded?: (id: string) => void;
  onClose: () => void;
};

export function TaskScreen({ session, form, register, task, onRecorded, onClose }: Props): JSX.Element {
  const entry = useEntry({
    session,
    form,
    name: task.name,
    row: task.item?.row,
    preset: task.preset,
    make: (state, { typed, now, happened }) =>
      registerEntry(state, form, task.command(withFullDates(task.fields ?? [], typed, now)), now, happened),
    onDone(input) {
      if (input.kind === 'form') onRecorded?.(input.record);
      onClose();
    },
  });
  return (
    <Screen session={session} title={task.title} onClose={onClose}>
      <EntryForm entry={entry} label={task.label} status={task.status?.(entry)}>
        {task.body?.(entry, register)}
        <Inputs
          fields={(task.fields ?? []).filter((field) => task.shows?.(field, entry.typed) ?? true)}
          entry={entry}
        />
      </EntryForm>
    </Screen>
  );
}
