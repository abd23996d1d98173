import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatNumber } from '../../../base/typed-values.ts';
import type { Team } from '../../../tools/dispatch/roster/types.ts';
import { peopleCount, travelTime } from '../../../tools/dispatch/wording.ts';
import { TextField } from '../../shared/fields.tsx';

type Props = {
  team: Pick<Team, 'id' | 'region' | 'command' | 'members'> & { headcount?: number };
  minutes: number | undefined;
  why?: string;
  action?: { text: string; run: () => void } | false;
};

export function TeamRow({ team, minutes, why, action }: Props): JSX.Element {
  const facts = [
    minutes !== undefined && travelTime(minutes),
    `${team.region} (${team.command})`,
    peopleCount(team.headcount ?? team.members.length).replace(' ', '\u00a0'),
  ];
  return (
    <li class="dispatch-row">
      <span>
        <b>{team.id}</b> <span class="hint">{facts.filter(Boolean).join(' · ')}</span> {why}
      </span>
      {action && (
        <button type="button" class="button" onClick={action.run}>
          {action.text}
          <span class="visually-hidden"> {team.id}</span>
        </button>
      )}
    </li>
  );
}

const PAGE = 10;

/** A module may have thousands of teams, so they come a few at a time, and can be searched. */
export function TeamList({
  teams,
  row,
}: {
  teams: Team[];
  row: (team: Team) => ComponentChildren;
}): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  const [typed, setTyped] = useState('');
  const sought = typed.trim().toLowerCase();
  const found = teams.filter(({ id, region, command }) =>
    `${id} ${region} ${command}`.toLowerCase().includes(sought),
  );
  return (
    <>
      {(teams.length > PAGE || typed) && (
        <TextField label="Cerca squadra, regione o Comando" value={typed} onInput={setTyped} />
      )}
      {found.length === 0 && <p class="muted">Nessuna squadra.</p>}
      <ul class="dispatch-list">{found.slice(0, shown).map(row)}</ul>
      {found.length > shown && (
        <div class="actions">
          <button type="button" class="button" onClick={() => setShown(shown + 3 * PAGE)}>
            Mostra le successive (ne restano {formatNumber(found.length - shown)})
          </button>
        </div>
      )}
    </>
  );
}
