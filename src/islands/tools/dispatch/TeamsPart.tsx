import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { headcountOf, isStruck, linesFor } from '../../../tools/dispatch/choice/allocate.ts';
import { refusalText } from '../../../tools/dispatch/choice/by-hand.ts';
import { released } from '../../../tools/dispatch/choices.ts';
import { READINGS, UNPROVEN } from '../../../tools/dispatch/rules-text.ts';
import { totalOf, travelTime } from '../../../tools/dispatch/wording.ts';
import { Callout } from '../../shared/Callout.tsx';
import { settle } from '../../shared/tapGuard.ts';
import { ArrivalsChart } from './ArrivalsChart.tsx';
import { ChangeDialog, type Changing } from './ChangeDialog.tsx';
import { Disclosure } from './Disclosure.tsx';
import { ModuleLine } from './ModuleLine.tsx';
import type { ResultProps } from './props.ts';
import { TeamList, TeamRow } from './TeamRow.tsx';

function Totals({ data, diary, allocation, scenario }: ResultProps): JSX.Element {
  const lines = linesFor(allocation, scenario.id);
  const chosen = lines.flatMap((line) => line.chosen);
  const before = allocation.sent.filter(({ scene }) => scene === scenario.id);
  const short = lines.filter(({ missing }) => missing > 0);
  const { name, contingent } = data.levels.find(({ phase }) => phase === scenario.level)!;
  const current = diary?.session.state.current;
  const total = headcountOf([...chosen, ...before]);
  return (
    <div role="status">
      <div class="notice">
        <p class="eyebrow">
          {name} · {scenario.struck.join(', ')}
        </p>
        <p class="tool-answer">{chosen.length > 0 ? totalOf(chosen) : 'Nessuna squadra da inviare'}</p>
        <p>
          {chosen.length > 0 &&
            `L'ultima arriva dopo ${travelTime(Math.max(...chosen.map(({ minutes }) => minutes)))}. `}
          {before.length > 0 && `Già in viaggio: ${totalOf(before)}. `}
          {contingent !== null &&
            `Il livello prevede circa ${contingent} unità${total > contingent ? `: qui sono ${total - contingent} in più` : ''}.`}
          {lines.length === 0 && 'Scrivi in «Scenario» quante squadre servono per ogni modulo.'}
        </p>
      </div>
      {current && scenario.id === 1 && current.phase !== scenario.level && (
        <p class="notice tone-warning">
          Il diario è a {current.phaseName}, questo scenario a {name}.
        </p>
      )}
      {short.length > 0 && (
        <p class="notice tone-danger">
          <b>Mancano:</b> {short.map(({ module, missing }) => `${missing}\u00a0×\u00a0${module}`).join(', ')}.
        </p>
      )}
      {short.length === 0 && lines.length > 0 && <p class="notice tone-ok">Tutti i moduli sono coperti.</p>}
      {allocation.unproven && (
        <p class="notice tone-warning">
          {UNPROVEN} {allocation.unproven.module}.
        </p>
      )}
      {allocation.refusedPins
        .filter(({ scene }) => scene.id === scenario.id)
        .map((pin) => (
          <p class="notice tone-warning">
            {pin.team.id}, scelta a mano, non parte. {refusalText(allocation, pin)}
          </p>
        ))}
    </div>
  );
}

function Regions({ roster, allocation: { ledger, request } }: ResultProps): JSX.Element {
  return (
    <table>
      <thead>
        <tr>
          {['Regione', 'Dà', 'Tetto'].map((title) => (
            <th scope="col">{title}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...roster.staff].map(([region, staff]) => (
          <tr>
            <th scope="row">{region}</th>
            <td>{ledger.given.get(region) ?? 0}</td>
            <td>
              {isStruck(request, region)
                ? 'colpita'
                : ledger.caps.has(region)
                  ? `${ledger.caps.get(region)} su ${staff}`
                  : 'lontana'}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function TeamsPart(props: ResultProps): JSX.Element {
  const { roster, allocation, choices, change, scenario } = props;
  const [changing, setChanging] = useState<Changing>();
  const lines = linesFor(allocation, scenario.id);
  const offers = lines.flatMap((line) => line.offered.map((team) => ({ line, team })));
  const [pinned, excluded] = [new Set(scenario.pinned), new Set(choices.excluded)];
  const byHand = roster.teams.filter(
    ({ key }) => (pinned.has(key) || excluded.has(key)) && !allocation.sentBefore.has(key),
  );
  const release = (keys: string[]): void => {
    change(released(choices, keys));
    settle();
  };
  return (
    <>
      <Totals {...props} />
      {offers.length > 0 && (
        <Disclosure summary={`⚑ Proposte da più lontano (${offers.length})`}>
          {() => (
            <>
              <p class="hint">Sono oltre il limite di ore, e partono solo se le accetti.</p>
              <ul class="dispatch-list">
                {offers.map(({ line, team }) => (
                  <TeamRow
                    key={team.key}
                    team={team}
                    minutes={team.minutes}
                    why={`Per ${line.module}.`}
                    action={{ text: 'Accetta', run: () => setChanging({ line, into: team.key }) }}
                  />
                ))}
              </ul>
            </>
          )}
        </Disclosure>
      )}
      {byHand.length > 0 && (
        <Disclosure summary={`Interventi a mano (${byHand.length})`}>
          {() => (
            <>
              <TeamList
                teams={byHand}
                row={(team) => (
                  <TeamRow
                    key={team.key}
                    team={team}
                    minutes={undefined}
                    why={pinned.has(team.key) ? 'Scelta a mano.' : 'Esclusa a mano, da ogni scenario.'}
                    action={{ text: 'Annulla', run: () => release([team.key]) }}
                  />
                )}
              />
              <div class="actions">
                <button type="button" class="button" onClick={() => release(byHand.map(({ key }) => key))}>
                  Annullali tutti
                </button>
              </div>
            </>
          )}
        </Disclosure>
      )}
      <ArrivalsChart teams={lines.flatMap(({ chosen }) => chosen)} />
      <Disclosure summary="Quante persone dà ogni regione">{() => <Regions {...props} />}</Disclosure>
      <Disclosure summary="⚑ Come si sceglie">
        {() => <Callout kind="reading">{READINGS[0]}</Callout>}
      </Disclosure>
      {lines.length > 0 && <h3>Moduli, in ordine di priorità</h3>}
      {lines.map((line) => (
        <ModuleLine
          key={line.module}
          {...props}
          line={line}
          onSwap={(out) => setChanging({ line, out })}
          onAdd={(into) => setChanging({ line, into })}
        />
      ))}
      {changing && <ChangeDialog {...props} {...changing} onClose={() => setChanging(undefined)} />}
    </>
  );
}
