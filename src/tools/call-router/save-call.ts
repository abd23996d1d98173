import type { Stamp } from '../../base/time.ts';
import type { Input } from '../../diary/recorder.ts';
import { Refusal } from '../../diary/rules.ts';
import { timeOf, type DiaryState } from '../../diary/state.ts';
import { FieldRefusal, isEarlier, typedIn, type Typed } from '../../forms/check.ts';
import { saveRow, type Edit } from '../../forms/edit.ts';
import { fieldOf, rowsOf, valueOf } from '../../forms/rows.ts';
import type { Form } from '../../plan/types.ts';
import { FIELD, type Values } from './fields.ts';
import { reroutes, routingOf } from './sheet-routing.ts';
import type { RouterData } from './types.ts';

/** `begun` is when the operator first touched a new sheet. */
export type CallEdit = Edit & { begun?: Stamp };

/** The seconds spent on a new sheet, unless they are not the call's: it was copied from paper, or put aside. */
function measuredTime({ quality }: RouterData, { typed, now, happened, begun }: CallEdit): Typed {
  const isTyped = [FIELD.seconds, FIELD.time, FIELD.date].some((id) => typedIn(typed, id)?.trim());
  if (!quality || !begun || isTyped || (happened && isEarlier(happened, begun))) return {};
  const seconds = Math.round((now.at - begun.at) / 1000);
  return seconds >= 0 && seconds <= quality.longestSeconds ? { [FIELD.seconds]: String(seconds) } : {};
}

/** The entry that records a call or updates its sheet. Throws a Refusal, and never makes a contradictory sheet. */
export function saveCall(state: DiaryState, form: Form, data: RouterData, edit: CallEdit): Input {
  const row = rowsOf(state, form.id).find(({ id }) => id === edit.record);
  const saved: Values = (id) => valueOf(row, id);
  const value: Values = (id) => typedIn(edit.typed, id) ?? saved(id);
  if (row && !reroutes(data, saved, edit.typed)) return saveRow(state, form, edit);

  const { values, errors } = routingOf(data, value);
  if (errors.length > 0) throw new FieldRefusal(errors.map(([id, message]) => [fieldOf(form, id)!, message]));
  const typed = { ...edit.typed, ...values };
  if (!row) {
    // The call came when the sheet was begun, not when it was finished.
    const now = edit.begun ?? edit.now;
    return saveRow(state, form, { ...edit, now, typed: { ...typed, ...measuredTime(data, edit) } });
  }
  // An update dated earlier changes only some fields, and could pair one event with another's recipient.
  const { happened } = edit;
  if (happened && row.entries.some((entry) => isEarlier(happened, timeOf(state, entry))))
    throw new Refusal(
      "Lo smistamento non si cambia con un'ora precedente alla scheda. Togli l'ora del fatto.",
    );
  return saveRow(state, form, { ...edit, typed });
}
