import { useRef, useState } from 'preact/hooks';
import { FieldRefusal, typedIn, type Typed } from '../../forms/check.ts';
import { photoValue } from '../../forms/photo.ts';
import { fieldOf, valueOf, type Row } from '../../forms/rows.ts';
import type { Input } from '../../diary/recorder.ts';
import type { DiaryState } from '../../diary/state.ts';
import { stampAt } from '../../base/time.ts';
import type { Stamp } from '../../diary/types.ts';
import { NOW, type TypedWhen } from '../../diary/when.ts';
import { freeUnusedFiles } from '../../storage/free-files.ts';
import { localNames } from '../../storage/local.ts';
import { attachPhoto, type DraftedPhoto, type PhotoDrafts } from '../../storage/photo-drafts.ts';
import type { Session } from '../../storage/session.ts';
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
  session: Session;
  typed: Typed;
  value: (field: string) => string;
  /** A field's value in the diary, whatever has been typed since. */
  recorded: (field: string) => string;
  set: (change: Typed) => void;
  /** Chosen, and attached only when the entry is recorded. */
  photos: NonNullable<PhotoDrafts['photos']>;
  setPhoto: (field: string, photo: DraftedPhoto | 'none' | 'as-recorded') => void;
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

const BLANK: PhotoDrafts & { typed: Typed; when: TypedWhen; begunAt?: number } = { typed: {}, when: NOW };

/** The draft holds only the fields that were touched, so it never undoes what another tab wrote in the rest. */
export function useEntry(options: Options): EntryDraft {
  const { session, form, name, row, preset, make, onDone } = options;
  const [draft, update, clear] = useDraft(draftName(options, name), BLANK);
  const [errors, setErrors] = useState(new Map<string, string>());
  const { run, error, busy } = useAction();
  const typed = { ...preset, ...draft.typed };
  const { photos = {} } = draft;
  // Attaching a photograph takes a moment, and what is typed meanwhile must not be lost.
  const latest = useRef({ typed, when: draft.when });
  latest.current = { typed, when: draft.when };

  // Bytes that could not be freed now go with the next diary that is deleted.
  const freePhotos = (): void => {
    if (Object.values(photos).some(Boolean)) freeUnusedFiles().catch(() => undefined);
  };

  const setPhoto: EntryDraft['setPhoto'] = (field, photo) => {
    const chosen = typeof photo === 'object' ? photo : undefined;
    const others = Object.fromEntries(Object.entries(draft.typed).filter(([id]) => id !== field));
    const change =
      photo === 'as-recorded' ? {} : { [field]: chosen ? photoValue(chosen.name, chosen.original) : '' };
    update({
      typed: { ...others, ...change },
      photos: { ...photos, [field]: chosen },
      begunAt: draft.begunAt ?? Date.now(),
    });
    freePhotos();
  };

  const record = async (more?: Typed): Promise<void> => {
    setErrors(new Map());
    const makingNow = (): Making => ({
      typed: { ...latest.current.typed, ...more },
      now: stampAt(Date.now()),
      happened: readWhen(latest.current.when),
    });
    let input: Input | undefined;
    try {
      for (const [field, photo] of Object.entries(photos)) {
        if (!photo) continue;
        // A file cannot be taken out of a diary, so none goes in for an entry that would be refused.
        make(session.state, makingNow());
        const personal = !!fieldOf(form, field)?.personal;
        await attachPhoto(session, photo, { personal, form: form.id });
      }
      const making = makingNow();
      await session.record((state) => (input = make(state, making)));
    } catch (refusal) {
      if (refusal instanceof FieldRefusal) setErrors(refusal.errors);
      throw refusal;
    }
    clear();
    onDone?.(input!);
  };

  return {
    session,
    typed,
    photos,
    setPhoto,
    recorded: (field) => valueOf(row, field),
    value: (field) => typedIn(typed, field) ?? valueOf(row, field),
    set: (change) => update({ typed: { ...draft.typed, ...change }, begunAt: draft.begunAt ?? Date.now() }),
    begunAt: draft.begunAt,
    when: draft.when,
    setWhen: (when) => update({ when }),
    dirty: Object.keys(draft.typed).length > 0 || !!draft.when.time || !!draft.when.date,
    discard() {
      clear();
      freePhotos();
    },
    errors,
    error,
    busy,
    submit: (more) => run(() => record(more)),
  };
}
