import { pauseSinceLastEntry } from '../../drill/practice/clock.ts';
import { partOf, type Part } from '../../drill/practice/part.ts';
import { openingOf } from '../../drill/practice/situation.ts';
import type { Scenario } from '../../drill/scenario.ts';
import type { Input } from '../../diary/recorder.ts';
import { routes } from '../../plan/routes.ts';
import type { PlanData } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import { Session } from '../../storage/session.ts';
import { startDiary } from '../../storage/start.ts';
import { makeReview, type Review } from '../../study/quiz/progress.ts';
import { fetchPlan } from '../shared/usePlan.ts';

export type Library = { plan: PlanData; scenarios: Scenario[]; schedule: Review };

/** A simulation on the screen. */
export type Game = { part: Part; session: Session };

const OPERATOR = 'Allievo';

export async function loadLibrary(id: string): Promise<Library> {
  try {
    // The scheduler loads code of its own, and the signal may be gone by the time of the debrief.
    const [plan, response, schedule] = await Promise.all([
      fetchPlan(id),
      fetch(href(routes.scenarios(id))),
      makeReview(),
    ]);
    return { plan, schedule, scenarios: await response.json() };
  } catch {
    throw new Error('Gli scenari non si sono caricati. Controlla la connessione e ricarica la pagina.');
  }
}

export async function recordAll(session: Session, inputs: Input[]): Promise<void> {
  for (const input of inputs) await session.record(input);
}

export async function startGame(part: Part, guided: boolean): Promise<Game> {
  const { header, snapshot } = openingOf(part, guided);
  return { part, session: await startDiary(header, OPERATOR, snapshot) };
}

export async function openGame({ plan, scenarios }: Library, slot: string): Promise<Game> {
  const session = await Session.open(slot);
  if (!session) throw new Error('Questa simulazione non è su questo dispositivo, o è stata eliminata.');
  const { header } = session.state;
  const scenario = scenarios.find(({ id }) => id === header.practice?.scenario);
  if (header.mode !== 'simulazione' || !scenario || header.plan.hash !== plan.hash) {
    session.close();
    throw new Error(
      header.mode === 'simulazione'
        ? 'Il piano o lo scenario sono cambiati dopo questa simulazione. Puoi leggerne il diario o iniziarne una nuova.'
        : 'Questo diario non è una simulazione.',
    );
  }
  await recordAll(session, pauseSinceLastEntry(session.state, Date.now()));
  return { session, part: partOf(plan, scenario, header.role.id) };
}
