// The entries that record a dispatch, and that withdraw teams from one. Make them inside the write.
import { LIMITS } from '../../../base/limits.ts';
import { formatNumber } from '../../../base/typed-values.ts';
import { randomId } from '../../../diary/chain.ts';
import { MARKS } from '../../../diary/form-entry.ts';
import type { Input } from '../../../diary/recorder.ts';
import { Refusal } from '../../../diary/rules.ts';
import type { DiaryState } from '../../../diary/state.ts';
import type { Stamp } from '../../../diary/types.ts';
import { entryOf } from '../../../forms/check.ts';
import type { Form } from '../../../plan/types.ts';
import { headcountOf, linesFor, type Allocation } from '../choice/allocate.ts';
import type { Departure } from '../choice/types.ts';
import { columnTitle, type Scenario } from '../choices.ts';
import type { DispatchData } from '../data.ts';
import { MADE_UP_MARK } from '../notes.ts';
import type { Roster } from '../roster/types.ts';
import { UNPROVEN } from '../rules-text.ts';
import { scenarioTitle, teamCount, totalOf } from '../wording.ts';
import { dispatchDefinition, inParts, LISTS, type FieldId } from './fields.ts';
import { dispatchesOf, teamsOut, type Setting } from './fold.ts';

/** `file` names the roster, and `digest` is the SHA-256 of its bytes. */
export type Proposal = {
  data: DispatchData;
  roster: Roster;
  file: { name: string; digest: string };
  allocation: Allocation;
  scenario: Scenario;
};

/** For a field in words, whose whole list is elsewhere in the entry or is not part of the dispatch. */
function idList(teams: { id: string }[]): string {
  const all = teams.map(({ id }) => id).join(', ');
  if (all.length <= LIMITS.fieldCharacters / 3) return all;
  return `${teams
    .slice(0, 10)
    .map(({ id }) => id)
    .join(', ')} e altre ${teams.length - 10}`;
}

function inWords(
  { data, roster, file, allocation, scenario }: Proposal,
  teams: Departure[],
): Partial<Record<FieldId, string>> {
  const { request, unproven, ledger } = allocation;
  const lines = linesFor(allocation, scenario.id);
  const byHand = teams.filter(({ how }) => how !== 'automatic');
  const excluded = roster.teams.filter(({ key }) => request.excluded.includes(key));
  const minutes =
    scenario.column === null
      ? 'scritti a mano per regione'
      : `dalla colonna «${columnTitle(scenario.column)}»`;
  const regionLine = (region: string): string => {
    const own = teams.filter((team) => team.region === region);
    const cap = ledger.caps.get(region);
    const others = ledger.given.get(region)! - headcountOf(own);
    const limit = cap === undefined ? 'regione lontana' : `tetto ${cap}`;
    return `${region}: ${totalOf(own)} (${limit}${others > 0 ? `; ${others} in altri invii o scenari` : ''})`;
  };
  return {
    scenario: scenarioTitle(scenario.id, scenario.name),
    livello: data.levels.find(({ phase }) => phase === scenario.level)!.name,
    colpite: scenario.struck.join(', '),
    servizio: `${roster.madeUp ? `${MADE_UP_MARK}. ` : ''}${file.name}, ${teamCount(roster.teams.length)}. SHA-256 ${file.digest}`,
    regole: `Quota ${formatNumber(request.share)}%, limite di ore ${formatNumber(request.hours)}, minuti ${minutes}.${unproven ? ` ${UNPROVEN} ${unproven.module}.` : ''}`,
    priorita: lines.map(({ module }) => module).join(', '),
    regioni: [...new Set(teams.map(({ region }) => region))].sort().map(regionLine).join('\n'),
    mancano:
      lines
        .filter(({ missing }) => missing > 0)
        .map(({ module, missing }) => `${missing} × ${module}`)
        .join(', ') || 'Nessun modulo',
    'a-mano': [
      byHand.length > 0 && `Scelte: ${idList(byHand)}.`,
      excluded.length > 0 && `Escluse: ${idList(excluded)}.`,
    ]
      .filter(Boolean)
      .join(' '),
  };
}

export function dispatchEntry(state: DiaryState, form: Form, proposal: Proposal, happened?: Stamp): Input {
  const { allocation, scenario, roster } = proposal;
  const dispatches = dispatchesOf(state, form.id);
  const out = teamsOut(dispatches);
  if (
    out.length !== allocation.sent.length ||
    out.some((team, at) => JSON.stringify(team) !== JSON.stringify(allocation.sent[at]))
  )
    throw new Refusal(
      'Gli invii del diario sono cambiati nel frattempo. Torna indietro e ricontrolla le squadre.',
    );
  const teams = linesFor(allocation, scenario.id).flatMap(({ chosen }) => chosen);
  if (teams.length === 0)
    throw new Refusal("Non c'è nessuna squadra da inviare. Controlla livello e regole.");

  const { share, hours, priority } = allocation.request;
  const { id, name, level, struck, column, regionMinutes, counts } = scenario;
  const setting: Setting = {
    scenario: { id, name, level, struck, column, regionMinutes, counts },
    rules: { share: formatNumber(share), hours: formatNumber(hours), priority },
    madeUp: roster.madeUp,
  };
  const listed = teams.map(({ key, id, module, region, command, minutes, headcount, how }) => ({
    key,
    id,
    module,
    region,
    command,
    minutes,
    headcount,
    how,
  }));
  const crews = inParts(
    LISTS.crews,
    teams.map(({ members, vehicles }) => ({ members, vehicles })),
  );
  return entryOf(state, dispatchDefinition(form), {
    record: randomId(),
    happened,
    sealed: crews.map(([part]) => part),
    values: [
      [MARKS.summary, `Invio ${dispatches.length + 1}: ${totalOf(teams)}`],
      // A version 1 reader would print the words and leave out the lists.
      [MARKS.version, '2'],
      ...Object.entries(inWords(proposal, teams)).filter(([, text]) => text),
      ...inParts(LISTS.setting, setting),
      ...inParts(LISTS.teams, listed),
      ...crews,
    ],
  });
}

export type Withdrawal = { record: string; keys: string[]; reason: string };

/** Says that these teams did not leave after all. Their people and their share of the region are free again. */
export function withdrawalEntry(
  state: DiaryState,
  form: Form,
  { record, keys, reason }: Withdrawal,
  happened?: Stamp,
): Input {
  const dispatch = dispatchesOf(state, form.id).find(({ entry }) => entry.record === record);
  const teams = dispatch?.teams.filter(({ key }) => keys.includes(key)) ?? [];
  if (!dispatch || teams.length === 0) throw new Refusal('Non resta niente da annullare. Torna agli invii.');
  if (!reason.trim()) throw new Refusal('Scrivi il motivo.');
  return entryOf(state, dispatchDefinition(form), {
    record,
    happened,
    values: [
      [MARKS.summary, `Invio ${dispatch.number}, annullamento: ${totalOf(teams)}`],
      [MARKS.version, '2'],
      ['annullate', idList(teams)],
      ['motivo', reason.trim()],
      ...inParts(
        LISTS.withdrawn,
        teams.map(({ key }) => key),
      ),
    ],
  });
}
