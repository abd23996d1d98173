import { withoutPersonalData } from '../../../src/diary/chain.ts';
import { describe } from '../../../src/diary/describe.ts';
import type { Typed } from '../../../src/forms/check.ts';
import { saveRow, setRemoved } from '../../../src/forms/edit.ts';
import { registerEntry, type Command } from '../../../src/tools/search-register/command.ts';
import { registerOf } from '../../../src/tools/search-register/fold.ts';
import { addMission } from '../../../src/tools/search-register/missions.ts';
import { recordReturn, sendTeam } from '../../../src/tools/search-register/sorties.ts';
import { saveRescuer, saveTeam } from '../../../src/tools/search-register/teams.ts';
import { rowsOf, talliesOf } from '../../../src/forms/rows.ts';
import { fold } from '../../../src/diary/state.ts';
import type { Entry, EntryOf, Stamp } from '../../../src/diary/types.ts';
import { after, dataOf, openDiary } from '../support/diaries.ts';

/** A diary whose entries are a minute apart, with one of its plan's forms. */
function openWith(plan: string, id: string) {
  const { role, phase, variant } = dataOf(plan).checklists.find(({ involved }) => involved)!;
  const diary = openDiary({ plan, role, phase, variant: variant ?? '' });
  let clock = 0;
  return {
    ...diary,
    form: dataOf(plan).forms.find((each) => each.id === id)!,
    write: (make: (now: Stamp) => Parameters<typeof diary.add>[0]) =>
      diary.add(make(after((clock += 60))), clock) as EntryOf<'form'>,
    words(entry: Entry) {
      const { text, lines } = describe(diary.state, entry);
      return [text, ...lines];
    },
    redacted: () => fold(withoutPersonalData(diary.recorder.diary).entries),
  };
}

export function openForm(plan: string, id: string) {
  const diary = openWith(plan, id);
  const { state, form, write } = diary;
  return {
    ...diary,
    save: (typed: Typed, record?: string, happened?: Stamp) =>
      write((now) => saveRow(state, form, { typed, record, now, happened })),
    remove: (record: string, removed = true) => write(() => setRemoved(state, form, record, removed)),
    rows: () => rowsOf(state, id),
    totals: (of = state) =>
      Object.fromEntries(talliesOf(form, rowsOf(of, id)).flatMap(({ counts }) => counts)),
  };
}

export const GOOD = { luce: 'Nelle ore di luce', tracce: '1', efficacia: 'Efficace e completa' };

export function openRegister() {
  const diary = openWith('sar', 'registro');
  const { state, form, write } = diary;
  const run = (command: Command, happened?: Stamp) =>
    write((now) => registerEntry(state, form, command, now, happened));
  let people = 0;
  const rescuer = (ente = 'VVF') => run(saveRescuer({ nome: `Nominativo ${++people}`, ente })).record;
  return {
    ...diary,
    run,
    rescuer,
    now: () => registerOf(state, form.id),
    team: (sigla = 'SAR', members = [rescuer(), rescuer()]) =>
      run(saveTeam({ typed: { sigla }, members, leader: members[0]! })).record,
    mission: (tipo = 'Zona', ambiente = 'Terra') => run(addMission({ tipo, ambiente })).record,
    send: (team: string, mission?: string, gps = '10') => run(sendTeam({ team, mission, gps })).record,
    back: (sortie: string, report: Typed = {}) => run(recordReturn(sortie, { ...GOOD, ...report })),
  };
}
