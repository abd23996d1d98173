import { YES_OR_NO } from '../conditions.ts';
import type { Question } from '../types.ts';
import { readWhen, type Above } from './conditions.ts';
import { attributesOf, lineOf, type Tag } from './mdx.ts';
import { readId, readOnly, readPassage, type Inherited, type SheetContext } from './step.ts';

/** Reads a `<Question>`. With no `<Option>`, its answers are yes and no. */
export function readQuestion(tag: Tag, above: Above, inherited: Inherited, context: SheetContext): Question {
  const { report } = context;
  const given = attributesOf(tag, ['id', 'only', 'when'], report);
  const id = readId(given.id, tag, [...above.steps, ...above.questions], report);
  const only = readOnly(given.only, tag, context) ?? inherited.only;
  const answers: Question['answers'] = [];
  const { text } = readPassage(tag, context, (part) => {
    if (part.name !== 'Option')
      return report(lineOf(part), `<${part.name}> cannot stand inside <Question>. Move or remove it.`);
    const answer = readId(attributesOf(part, ['id'], report).id, part, answers, report);
    answers.push({ id: answer, text: readPassage(part, context).text });
  });
  if (answers.length === 1)
    report(lineOf(tag), `Question "${id}" has one option. Add another, or remove it for a yes or no.`);
  return {
    id,
    text,
    answers: answers.length > 0 ? answers : YES_OR_NO,
    group: inherited.group,
    only,
    when: readWhen(given.when, { ...inherited, only }, above, (problem) => report(lineOf(tag), problem)),
    before: null,
  };
}
