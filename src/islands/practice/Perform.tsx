import type { JSX } from 'preact';
import { perform, type Filling } from '../../drill/practice/choices.ts';
import type { Task } from '../../drill/practice/part.ts';
import { useFocus } from '../quiz/useFocus.ts';
import { Callout } from '../shared/Callout.tsx';
import { Choices, ErrorText, TextField } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';
import { recordAll, type Game } from './load.ts';
import { SourceLink } from './SourceLink.tsx';

type Props = { game: Game; task: Task; right: boolean };

/** After a choice from memory: the step that was due, and whatever it asks to record. */
export function Perform({ game: { part, session }, task, right }: Props): JSX.Element {
  const [filling, update, clear] = useDraft<Filling>(`${session.slot}:perform:${task.ref}`, {});
  const { run, error } = useAction();
  const heading = useFocus<HTMLHeadingElement>(!document.querySelector('dialog[open]'));
  const { parts, text } = task.step;
  const options = parts.flatMap((each) => (each.kind === 'option' ? [{ id: each.id, name: each.text }] : []));
  const items = parts.filter(({ kind }) => kind === 'item');
  const save = run(async () => {
    await recordAll(session, perform(task, filling));
    clear();
  });

  return (
    <form onSubmit={save}>
      <div class={`notice verdict tone-${right ? 'ok' : 'danger'}`}>
        <h2 ref={heading} tabIndex={-1}>
          {right ? 'Giusto.' : 'Non è questo. Adesso tocca a:'}
        </h2>
        <p>{text}</p>
        {items.length > 0 && <p class="hint">{items.map((item) => item.text).join(' · ')}</p>}
        {!right && <SourceLink plan={part.plan} list={task.list} step={task.step} />}
      </div>
      {parts.map((each) => each.kind === 'warning' && <Callout kind="warning">{each.text}</Callout>)}
      {options.length > 0 && (
        <Choices
          legend="Quale alternativa?"
          value={filling.option}
          options={options}
          onChange={(option) => update({ option })}
        />
      )}
      {parts.map(
        (each) =>
          each.kind === 'value' && (
            <TextField
              label={each.text}
              hint="Se nessuno te l'ha detto, lascia vuoto."
              inputMode={each.type === 'text' ? undefined : 'decimal'}
              value={filling.values?.[each.id] ?? ''}
              onInput={(typed) => update({ values: { ...filling.values, [each.id]: typed } })}
            />
          ),
      )}
      <ErrorText>{error}</ErrorText>
      <div class="actions">
        <button class="button primary">Esegui e continua</button>
      </div>
    </form>
  );
}
