import { z } from 'zod';
import type { Field, Form } from '../types.ts';
import { oneOf } from './problems.ts';
import { id, text, uniqueList } from './schema.ts';

const field = z
  .strictObject({
    id,
    label: text,
    type: z
      .enum(['text', 'long-text', 'number', 'time', 'date', 'choice', 'yes-no', 'photo'])
      .default('text'),
    section: text.optional(),
    hint: text.optional(),
    unit: text.optional(),
    options: z.array(text).min(2).optional(),
    required: z.boolean().optional(),
    personal: z.boolean().optional(),
    auto: z.boolean().optional(),
    colours: z.array(z.enum(['red', 'yellow', 'green', 'white', 'black'])).optional(),
    lists: z.array(text).optional(),
  })
  .refine(
    (each) => (each.type === 'choice') === !!each.options,
    'Give "options" to a choice, and only to it.',
  )
  .refine(
    (each) => !each.auto || ['time', 'date'].includes(each.type),
    'Only a time or a date can be "auto". Remove it or change the type.',
  )
  .refine(
    (each) => !each.colours || each.colours.length === each.options?.length,
    'Give one of "colours" for each option.',
  );

type Path = (string | number)[];

function checkReferences(form: Omit<Form, 'id'>, context: z.RefinementCtx): void {
  const report = (path: Path, message: string): void => context.addIssue({ code: 'custom', path, message });
  const find = (name: string, path: Path): Field | undefined => {
    const found = form.fields.find((each) => each.id === name);
    if (!found) report(path, `No field has the id "${name}". Add it or correct the id.`);
    return found;
  };
  // Totals must come out the same in a copy without personal data.
  const counted = (
    name: string,
    path: Path,
    types: Field['type'][],
    required: boolean,
  ): Field | undefined => {
    const found = find(name, path);
    if (form.kind !== 'list') report(path, 'Only a list has this. Remove it or write "kind: list".');
    else if (found && (!types.includes(found.type) || found.personal || (required && !found.required))) {
      const kind = `${required ? 'required ' : ''}${types.join(' or ')}`;
      report(path, `"${name}" must be a ${kind} field that is not personal. Change it or name another.`);
    }
    return found;
  };

  if (!form.tool && form.fields.length === 0) report(['fields'], 'The form is empty. Add a field.');
  if (form.key) counted(form.key, ['key'], ['number'], true);
  const lists = (form.split && counted(form.split, ['split'], ['choice'], true)?.options) || [];
  form.tally?.forEach((name, index) => counted(name, ['tally', index], ['choice', 'yes-no'], false));
  form.views?.forEach((view, index) => view.fields.forEach((name) => find(name, ['views', index, 'fields'])));
  form.fields.forEach((each, index) => {
    for (const name of each.lists?.filter((list) => !lists.includes(list)) ?? []) {
      report(['fields', index, 'lists'], `"${name}" is no option of "split". Use one of: ${oneOf(lists)}.`);
    }
  });
}

export const formFile = z
  .strictObject({
    title: text,
    source: text,
    intro: text.optional(),
    kind: z.enum(['single', 'list']),
    tool: id.optional(),
    roles: z.array(id).optional(),
    fields: uniqueList(field, 'id'),
    key: id.optional(),
    split: id.optional(),
    tally: z.array(id).optional(),
    views: uniqueList(
      z.strictObject({ id, title: text, fields: z.array(id), note: text.optional() }),
      'id',
    ).optional(),
  })
  .superRefine(checkReferences);
