import type { JSX } from 'preact';
import { moveTo, reachableLists } from '../../../diary/opening.ts';
import { CLOSING_PHASE, findsOf } from '../../../tools/search-register/finds.ts';
import { openSortie } from '../../../tools/search-register/fold.ts';
import { ErrorText } from '../../shared/fields.tsx';
import { useAction } from '../../shared/useAction.ts';
import { usePlan } from '../../shared/usePlan.ts';
import type { TabProps } from './Task.tsx';

/** Once the person is found: what is left to do, and the way to the closing checklist. */
export function FindNotice({ session, register, start, showMap, leaveForms }: TabProps): JSX.Element | null {
  const { state } = session;
  const plan = usePlan(state.header.plan.id);
  const { run, error } = useAction();
  const { reported, isUnplaced } = findsOf(register);
  if (reported.length === 0) return null;

  const stillOut = register.teams.filter(openSortie).map(({ name }) => name);
  const closing = reachableLists(state, plan ?? null).find(
    ({ phase, involved }) => phase === CLOSING_PHASE && involved,
  );
  const isClosing = state.current?.phase === CLOSING_PHASE;
  const close = run(async () => {
    await session.record((now) => moveTo(closing!, now));
    leaveForms?.();
    setTimeout(() => scrollTo(0, 0));
  });
  return (
    <div class="notice tone-notice">
      <p>
        <strong>{reported.join('. ')}.</strong>{' '}
        {stillOut.length > 0 && `Ancora fuori: ${stillOut.join(', ')}. `}
        {start &&
          !isClosing &&
          'Se non manca nessun altro, il Comandante concorda la sospensione definitiva con Prefettura e Magistratura.'}
      </p>
      <ErrorText>{error}</ErrorText>
      {start && (
        <div class="actions">
          {isUnplaced && showMap && (
            <button type="button" class="button" onClick={() => showMap()}>
              Segna il punto sulla mappa
            </button>
          )}
          {closing && !isClosing && (
            <button type="button" class="button" onClick={close}>
              Passa a «{closing.phaseName}»
            </button>
          )}
        </div>
      )}
    </div>
  );
}
