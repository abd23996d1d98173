import { Fragment, type JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { isOfOtherCase } from '../../diary/checklist-progress.ts';
import { answerTo, failsAny } from '../../diary/conditions.ts';
import type { PlacedStep } from '../../diary/steps.ts';
import type { Snapshot } from '../../diary/types.ts';
import { leadIn } from '../../plan/conditions.ts';
import type { PlanData, Question } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import { settle } from '../shared/tapGuard.ts';
import { Answers } from './Answers.tsx';
import { Aside } from './Aside.tsx';
import type { Show } from './panel.ts';
import { Shortcuts } from './Shortcuts.tsx';
import { StepRow } from './StepRow.tsx';

type Props = {
  session: Session;
  plan: PlanData | null | undefined;
  list: Snapshot;
  rows: PlacedStep[];
  next: PlacedStep | undefined;
  /** Whether `rows` reach the end of the list. */
  whole: boolean;
  show: Show;
};

/** What stands side by side and belongs to a case that does not apply. */
type Fold = { key: string; title: string; views: JSX.Element[]; rows: PlacedStep[] };

function OtherCase({ title, views, rows }: Fold): JSX.Element {
  const marked = rows.filter(({ progress }) => progress.mark || progress.items.size > 0).length;
  return (
    <details class="other-case">
      <summary>
        Non ricorre{rows.length > 1 && ` · ${rows.length} passi`}
        {marked > 0 && ` · segnati: ${marked}`}
        <small>{title}</small>
      </summary>
      {views}
    </details>
  );
}

/** A checklist's notes, questions and steps in order, with the other case folded away. */
export function Steps({ session, plan, list, rows, next, whole, show }: Props): JSX.Element {
  const { state } = session;
  const { phase } = list;
  const blocks: (JSX.Element | Fold)[] = [];
  const folded: string[] = [];
  const place = (key: string, foldAs: string | false, content: JSX.Element, row?: PlacedStep): void => {
    const view = <Fragment key={key}>{content}</Fragment>;
    const last = blocks.at(-1);
    if (foldAs === false) return void blocks.push(view);
    // Each group folds under its own title.
    const fold =
      last && 'views' in last && !(key.startsWith('group ') && last.rows.length > 0)
        ? last
        : { key: `fold ${key}`, title: foldAs, views: [], rows: [] };
    if (fold !== last) blocks.push(fold);
    fold.views.push(view);
    if (row) fold.rows.push(row);
    folded.push(key);
  };

  const awaited = next?.step.when?.find(
    ({ on }) => list.questions?.some(({ id }) => id === on) && !answerTo(state, phase, on),
  )?.on;

  const placeAside = (aside: Snapshot['asides'][0], group?: string): void =>
    place(
      `aside ${list.asides.indexOf(aside)}`,
      aside.kind !== 'warning' && failsAny(state, phase, aside.when) && (group ?? aside.text),
      <Aside kind={aside.kind}>
        {aside.text}
        <Shortcuts passages={[aside]} />
      </Aside>,
    );

  const placeHeading = (group: string, before: string): void => {
    const isOther =
      rows.every((row) => row.step.group !== group || isOfOtherCase(state, row)) &&
      !list.questions?.some((each) => each.group === group && !failsAny(state, phase, each.when));
    place(`group ${before}`, isOther && group, <h2 class="group">{group}</h2>);
  };

  const placeQuestion = (question: Question): void => {
    const { id, text, when } = question;
    const chosen = answerTo(state, phase, id);
    place(
      id,
      failsAny(state, phase, when) && text,
      <div class={`step question${id === awaited ? ' is-next' : ''}`} role="group" aria-label={text}>
        <p class="tick-text">{text}</p>
        <Answers session={session} phase={phase} question={question} chosen={chosen} show={show} />
      </div>,
    );
  };

  for (const row of rows) {
    const { id, group } = row.step;
    const lead = leadIn(list, row.step);
    const asides = list.asides.filter(({ before }) => before === id);
    // A note that one of these questions can fold must not stand above it.
    const dependent = asides.filter(({ when }) =>
      when?.some(({ on }) => lead.some((each) => typeof each !== 'string' && each.id === on)),
    );
    for (const aside of asides) if (!dependent.includes(aside)) placeAside(aside, group);
    for (const each of lead) {
      if (typeof each === 'string') placeHeading(each, id);
      else placeQuestion(each);
    }
    for (const aside of dependent) placeAside(aside, group);
    const view = (
      <StepRow {...row} session={session} plan={plan} isNext={row === next && !awaited} show={show} />
    );
    place(row.step.id, isOfOtherCase(state, row) && row.step.text, view, row);
  }
  for (const aside of list.asides) if (whole && aside.before === null) placeAside(aside);

  // A choice stands above what it folds, so it stays under the finger, provided that the page is not cut
  // short beneath it. What lies below does move, and must not take the second half of a double tap.
  const shape = folded.join();
  const drawn = useRef({ shape, whole });
  const moves = drawn.current.shape !== shape && drawn.current.whole;
  if (moves) document.body.style.minHeight = `${scrollY + innerHeight}px`;
  useLayoutEffect(() => {
    drawn.current = { shape, whole };
    if (moves) settle();
  });
  useLayoutEffect(() => () => void (document.body.style.minHeight = ''), []);

  return <>{blocks.map((block) => ('views' in block ? <OtherCase {...block} /> : block))}</>;
}
