import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import dispatchStyles from '../../../styles/dispatch.css?inline';
import formsStyles from '../../../styles/forms.css?inline';
import { adoptStyles } from '../../shared/adoptStyles.ts';
import { allocate, linesFor } from '../../../tools/dispatch/choice/allocate.ts';
import { defaultChoices, requestOf, withChange, type Choices } from '../../../tools/dispatch/choices.ts';
import type { DispatchData } from '../../../tools/dispatch/data.ts';
import type { Proposal } from '../../../tools/dispatch/record/entries.ts';
import { dispatchesOf, teamsOut, withRecorded } from '../../../tools/dispatch/record/fold.ts';
import { TRAINING_AID } from '../../../tools/dispatch/rules-text.ts';
import { scenarioTitle, teamCount } from '../../../tools/dispatch/wording.ts';
import { Pane, Stored, type FormProps } from '../../forms/Screen.tsx';
import { Select } from '../../shared/Select.tsx';
import { settle } from '../../shared/tapGuard.ts';
import { useDraft } from '../../shared/useDraft.ts';
import { DraftNotes } from './Notes.tsx';
import { ConfirmDispatch } from './RecordDialogs.tsx';
import { Recorded } from './Recorded.tsx';
import { RosterPart } from './RosterPart.tsx';
import { RulesPart } from './RulesPart.tsx';
import { ScenarioPart } from './ScenarioPart.tsx';
import { TeamsPart } from './TeamsPart.tsx';
import { useRoster } from './useRoster.ts';

adoptStyles(formsStyles, dispatchStyles);

type Tab = 'Servizio' | 'Scenario' | 'Squadre' | 'Note' | 'Invii';
type Kept = { own: Partial<Choices>; tab?: Tab; shown: number };

/** `owner` names the roster and the choices on this device. */
type Props = { data: DispatchData; owner: string; diary?: FormProps };

/** From the roster to the notes, in four parts. In a diary the last part is what has been recorded. */
export function Workspace({ data, owner, diary }: Props): JSX.Element {
  const files = useRoster(owner, data);
  const [kept, keep] = useDraft<Kept>(`${owner}:dispatch:choices`, { own: {}, shown: 1 });
  const [confirming, setConfirming] = useState<Proposal>();
  const top = useRef<HTMLDivElement>(null);
  const state = diary?.session.state;
  const entries = diary && state?.forms.get(diary.form.id)?.entries;
  const dispatches = useMemo(
    () => (diary ? dispatchesOf(state!, diary.form.id) : []),
    [state, entries?.at(-1)?.hash],
  );

  const choices = withRecorded(defaultChoices(data), kept.own, dispatches);
  // Kept without a level, the first scenario follows the diary from one phase to the next.
  const scenarios = choices.scenarios.map((each) => ({
    ...each,
    level: each.level || (each.id === 1 && state?.current?.phase) || '',
  }));
  const scenario = scenarios.find(({ id }) => id === kept.shown) ?? scenarios[0]!;
  const change = (changed: Partial<Choices>): void => keep({ own: { ...choices, ...changed } });
  const part = { data, diary, choices, change, scenario };

  const tabs: Tab[] = ['Servizio', 'Scenario', 'Squadre', diary ? 'Invii' : 'Note'];
  const tab = kept.tab ?? (dispatches.length > 0 ? 'Invii' : 'Servizio');
  const open = (next: Tab): void => {
    keep({ tab: next });
    if (!diary) top.current?.scrollIntoView();
    settle();
  };

  const roster = files.loaded?.roster;
  // Nothing is worked out while the operator is typing in another part.
  const wantsResult = tab === 'Squadre' || tab === 'Note';
  const result = useMemo(() => {
    if (!roster || !wantsResult) return undefined;
    const request = requestOf(data, roster, { ...choices, scenarios });
    return 'problems' in request ? request : allocate(roster, request, teamsOut(dispatches));
  }, [roster, wantsResult, dispatches, JSON.stringify([choices, scenarios])]);
  const allocation = result && 'lines' in result ? result : undefined;
  const leaving = allocation ? linesFor(allocation, scenario.id).flatMap(({ chosen }) => chosen) : [];

  const button = (text: string, onClick: () => void): JSX.Element => (
    <button type="button" class="button primary" onClick={onClick}>
      {text}
    </button>
  );
  const nextStep = (): JSX.Element | false => {
    if (tab === 'Invii' || !roster)
      return tab !== 'Servizio' && !roster && button('Carica il servizio', () => open('Servizio'));
    if (tab === 'Servizio') return button('Avanti: lo scenario', () => open('Scenario'));
    if (tab === 'Scenario') return button('Scegli le squadre', () => open('Squadre'));
    if (!allocation) return button('Completa lo scenario', () => open('Scenario'));
    if (tab === 'Note' || leaving.length === 0) return false;
    if (!diary) return button('Scrivi le note di attivazione', () => open('Note'));
    return button(`Registra l'invio: ${teamCount(leaving.length)}`, () =>
      setConfirming({ data, roster, file: files.loaded!, allocation, scenario }),
    );
  };

  const body =
    files.loaded === undefined ? (
      <p role="status">Riapro il servizio del giorno…</p>
    ) : (
      <div class="dispatch">
        <p class="hint">{TRAINING_AID}</p>
        {files.warning && <p class="notice tone-warning">{files.warning}</p>}
        {roster?.madeUp && tab !== 'Invii' && (
          <p>
            <span class="chip tone-simulated">Servizio inventato</span>
          </p>
        )}
        {scenarios.length > 1 && (wantsResult || tab === 'Scenario') && (
          <Select
            label="Scenario mostrato"
            value={String(scenario.id)}
            options={scenarios.map(({ id, name }) => ({ id: String(id), name: scenarioTitle(id, name) }))}
            onChange={(id) => keep({ shown: Number(id) })}
          />
        )}
        {tab === 'Servizio' && <RosterPart {...part} files={files} />}
        {tab === 'Scenario' && (
          <>
            <ScenarioPart
              {...part}
              roster={roster}
              hasTeamsOut={teamsOut(dispatches).some(({ scene }) => scene === scenario.id)}
              show={(shown) => keep({ shown })}
            />
            <RulesPart {...part} />
          </>
        )}
        {wantsResult && !roster && <p class="notice tone-warning">Manca il servizio del giorno.</p>}
        {result &&
          'problems' in result &&
          result.problems.map((problem) => <p class="notice tone-warning">{problem}</p>)}
        {roster && allocation && tab === 'Squadre' && (
          <TeamsPart key={scenario.id} {...part} roster={roster} allocation={allocation} />
        )}
        {roster && allocation && tab === 'Note' && (
          <DraftNotes {...part} roster={roster} allocation={allocation} />
        )}
        {diary && tab === 'Invii' && (
          <Recorded
            diary={diary}
            dispatches={dispatches}
            onUnavailable={(keys) =>
              change(keys.reduce((all, out) => withChange(all, scenario.id, { out }), choices))
            }
          />
        )}
      </div>
    );
  const tabBar = (
    <div class="form-tabs" role="group" aria-label="Parti dell'invio" ref={top}>
      {tabs.map((name) => (
        <button type="button" aria-pressed={name === tab} onClick={() => open(name)}>
          {name}
        </button>
      ))}
    </div>
  );
  const next = files.loaded !== undefined && nextStep();
  if (!diary)
    return (
      <>
        {tabBar}
        {body}
        {next && <div class="actions">{next}</div>}
      </>
    );
  return (
    <>
      <Pane key={tab}>{body}</Pane>
      <div class="form-foot">
        <Stored {...diary} />
        {next}
        {tabBar}
      </div>
      {confirming && (
        <ConfirmDispatch
          diary={diary}
          proposal={confirming}
          onClose={() => setConfirming(undefined)}
          onDone={() => {
            setConfirming(undefined);
            change({
              scenarios: choices.scenarios.map((each) =>
                each.id === scenario.id ? { ...each, pinned: [] } : each,
              ),
            });
            open('Invii');
          }}
        />
      )}
    </>
  );
}
