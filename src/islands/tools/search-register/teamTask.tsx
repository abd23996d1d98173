import type { JSX } from 'preact';
import type { Typed } from '../../../forms/check.ts';
import { FIELDS, TEAM_KINDS } from '../../../tools/search-register/fields.ts';
import { personName, fieldText, type Register, type Team } from '../../../tools/search-register/fold.ts';
import { GROUND_TEAMS } from '../../../tools/search-register/mission-standing.ts';
import { sectorName } from '../../../tools/search-register/sectors.ts';
import { hasMembers, saveTeam } from '../../../tools/search-register/teams.ts';
import { Check, Choices } from '../../shared/fields.tsx';
import type { EntryDraft } from '../../forms/useEntry.ts';
import type { Task } from './Task.tsx';

const idsIn = (typed: Typed): string[] => typed.members?.split(' ').filter(Boolean) ?? [];

function Lineup({
  entry,
  register,
  team,
}: {
  entry: EntryDraft;
  register: Register;
  team?: Team;
}): JSX.Element {
  const ids = idsIn(entry.typed);
  const candidates = register.rescuers.filter(
    (each) => ids.includes(each.id) || (each.present && (!each.team || each.team.id === team?.id)),
  );
  const chosen = candidates.filter(({ id }) => ids.includes(id));
  // Rebuilt from the rescuers on show, which drops one who was withdrawn since the draft began.
  const toggle = (id: string, on: boolean): void => {
    const members = candidates.filter((each) => (each.id === id ? on : ids.includes(each.id)));
    entry.set({ members: members.map((each) => each.id).join(' ') });
  };
  return (
    <>
      <Choices
        legend="Tipo di squadra"
        value={entry.value('sigla')}
        onChange={(sigla) => entry.set({ sigla })}
        options={Object.entries(TEAM_KINDS).map(([id, hint]) => ({ id, name: id, hint }))}
      />
      <fieldset class="form-personal">
        <legend>Componenti</legend>
        <p class="hint">
          Dato personale. Fra i presenti che non sono in un'altra squadra: almeno due per SAR e SAF.
        </p>
        {candidates.length < (GROUND_TEAMS.includes(entry.value('sigla')) ? 2 : 1) && (
          <p class="notice">Non ce ne sono abbastanza: registrali in «Soccorritori».</p>
        )}
        <div class="stack">
          {candidates.map((each) => (
            <Check key={each.id} checked={ids.includes(each.id)} onChange={(on) => toggle(each.id, on)}>
              {personName(each)} <span class="hint">{fieldText(each, 'ente')}</span>
            </Check>
          ))}
        </div>
      </fieldset>
      {chosen.length > 1 && (
        <Choices
          legend="Responsabile"
          value={entry.value('leader')}
          onChange={(leader) => entry.set({ leader })}
          options={chosen.map((each) => ({ id: each.id, name: personName(each) }))}
        />
      )}
      {register.sectors.length > 0 && (
        <Choices
          legend="Settore"
          value={entry.value('sector')}
          onChange={(sector) => entry.set({ sector })}
          options={[
            ...register.sectors.map((each) => ({ id: each.id, name: sectorName(each) })),
            { id: '', name: 'Non ancora assegnato' },
          ]}
        />
      )}
    </>
  );
}

export const teamTask = (team?: Team): Task => ({
  name: `team:${team?.id ?? 'new'}`,
  title: team ? `Squadra ${team.name}` : 'Nuova squadra',
  item: team,
  preset: {
    sigla: team?.kind ?? 'SAR',
    members: team?.members.map(({ id }) => id).join(' '),
    leader: team?.leader?.id,
    sector: team?.sector?.id,
  },
  body: (entry, register) => <Lineup entry={entry} register={register} team={team} />,
  fields: FIELDS.team.filter(({ required }) => !required),
  status: ({ typed }) =>
    team &&
    (typed.sigla !== team.kind || !hasMembers(team, idsIn(typed))) && (
      <p class="notice tone-warning">Non è più {team.name}: la squadra avrà un nuovo identificativo.</p>
    ),
  command: (typed) =>
    saveTeam({ typed, members: idsIn(typed), leader: typed.leader ?? '', sector: typed.sector }, team?.id),
});
