import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { MODE_NAMES } from '../../diary/describe.ts';
import { keyOf } from '../../diary/state.ts';
import { openStepKeys } from '../../diary/steps.ts';
import { PAUSE, RESUME } from '../../drill/practice/clock.ts';
import { inboxOf } from '../../drill/practice/inbox.ts';
import { isOver, moveFor } from '../../drill/practice/situation.ts';
import type { Panel, Show } from '../runner/panel.ts';
import { Panels } from '../runner/Panels.tsx';
import { StepList } from '../runner/StepList.tsx';
import { Dialog } from '../shared/Dialog.tsx';
import { DialogCaption } from '../shared/dialogCaption.ts';
import { settle } from '../shared/tapGuard.ts';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';
import { FromMemory } from './FromMemory.tsx';
import { recordAll, type Game } from './load.ts';
import { Messages } from './Messages.tsx';
import { PauseDialog } from './PauseDialog.tsx';
import { PlayBar } from './PlayBar.tsx';
import { PlayDock, type MainAction } from './PlayDock.tsx';
import { useSituation } from './useSituation.ts';

function reveal(selector: string): void {
  const target = document.querySelector<HTMLElement>(selector);
  target?.scrollIntoView();
  target?.querySelector<HTMLElement>('input, [tabindex]')?.focus({ preventScroll: true });
  settle();
}

/** A simulation under way. */
export function Play({ game }: { game: Game }): JSX.Element {
  const { part, session } = game;
  const situation = useSituation(game);
  const { state } = session;
  const { guided } = state.header.practice!;
  const [{ upTo }, setRead] = useDraft(`${session.slot}:read`, { upTo: 0 });
  const [panel, setPanel] = useState<Panel | 'messages'>();
  const { run, error } = useAction();
  const inbox = inboxOf(state, upTo);
  const [next] = situation.pending;

  useLayoutEffect(() => {
    document.querySelector<HTMLElement>('.runner h1')?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  useLayoutEffect(() => settle(), [state.current]);

  const markRead = (): void => setRead({ upTo: inbox.all.at(-1)?.seq ?? 0 });
  const pause = run(() => session.record(PAUSE));
  const finish = run(() => session.record((now) => ({ kind: 'close', openSteps: openStepKeys(now) })));
  const skip = run(async () => {
    markRead();
    await recordAll(session, [
      ...(situation.clock.paused ? [RESUME] : []),
      ...(situation.skip ? [situation.skip] : []),
    ]);
  });
  const goToNext = run(async () => {
    markRead();
    if (!next || !guided) return reveal('.runner-steps');
    await recordAll(session, moveFor(next, session.state));
    // After the checklist of a new phase has been drawn.
    setTimeout(reveal, 0, `[data-step="${keyOf({ phase: next.list.phase, step: next.step.id })}"]`);
  });
  // The checklist's own way out leads to the pause, from which the trainee can end.
  const show: Show = (wanted) => (wanted?.name === 'close' ? void pause() : setPanel(wanted));

  function mainAction(): MainAction {
    if (!next && isOver(situation)) return { text: 'Vedi il debriefing', act: finish };
    if (!next) return { text: "Salta l'attesa", act: skip, hint: 'Il prossimo messaggio arriverà da solo.' };
    const hint = guided ? `Prossimo: ${next.step.text}` : undefined;
    if (guided && moveFor(next, state).length > 0)
      return { text: `Apri ${next.list.phaseName}`, act: goToNext, hint };
    if (inbox.unread.length > 0) return { text: 'Ricevuto', act: goToNext };
    return { text: guided ? 'Vai al passo' : 'Rispondi sopra', act: goToNext, hint, idle: !guided };
  }

  return (
    <div class="runner practice">
      <PlayBar game={game} situation={situation} />
      <div class="runner-steps" tabIndex={-1}>
        {guided ? (
          <StepList
            session={session}
            plan={part.plan}
            whole
            show={show}
            pickNext={(rows) =>
              rows.find(({ list, step }) => list.phase === next?.list.phase && step.id === next.step.id)
            }
          />
        ) : (
          <FromMemory game={game} situation={situation} read={inbox.read} onChoose={markRead} />
        )}
      </div>
      <PlayDock
        {...{ game, inbox, show, error }}
        main={mainAction()}
        onPause={pause}
        onMessages={() => {
          markRead();
          setPanel('messages');
        }}
      />
      <DialogCaption.Provider value={`${MODE_NAMES.simulazione} · ${state.header.role.name}`}>
        {panel === 'messages' && (
          <Dialog title="Messaggi" onClose={() => setPanel(undefined)}>
            <div class="actions">
              <button class="button" onClick={() => setPanel({ name: 'write' })}>
                Scrivi a una postazione
              </button>
            </div>
            <Messages game={game} messages={inbox.all.toReversed()} />
          </Dialog>
        )}
        {panel && panel !== 'messages' && (
          <Panels
            key={panel.name}
            session={session}
            panel={panel}
            show={show}
            onClose={() => setPanel(undefined)}
          />
        )}
        {situation.clock.paused && (
          <PauseDialog
            {...{ part, situation }}
            onResume={() => void session.record(RESUME).catch(() => undefined)}
            onSkip={skip}
            onFinish={finish}
          />
        )}
      </DialogCaption.Provider>
    </div>
  );
}
