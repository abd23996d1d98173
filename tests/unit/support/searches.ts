import { createCanvas } from '@napi-rs/canvas';
import { hashOfBytes } from '../../../src/base/bytes.ts';
import { diaryOf, seal } from '../../../src/diary/chain.ts';
import { fileEntry } from '../../../src/diary/files.ts';
import { draftOf, type Input } from '../../../src/diary/recorder.ts';
import { photoValue, shownName } from '../../../src/forms/photo.ts';
import { writeGpx } from '../../../src/geo/tracks/write.ts';
import {
  pointAt,
  polygonOf,
  sweepOf,
  walk,
  type Offset,
} from '../../../src/tools/search-register/example/ground.ts';
import { SearchRecorder, type MadeUpSearch } from '../../../src/tools/search-register/example/recorder.ts';
import { placeObject } from '../../../src/tools/search-register/map/commands.ts';
import { addMission } from '../../../src/tools/search-register/missions.ts';
import { searchRecordOf } from '../../../src/tools/search-register/record/search-record.ts';
import { saveSearch, startShift } from '../../../src/tools/search-register/shifts.ts';
import { sendTeam } from '../../../src/tools/search-register/sorties.ts';
import { saveRescuer } from '../../../src/tools/search-register/teams.ts';
import { after, dataOf } from './diaries.ts';

export const newSearch = () =>
  new SearchRecorder(dataOf('sar'), { id: 'prova', name: 'Prova', shared: true }, after(0));

export const recordOf = ({ diary }: MadeUpSearch, personal = true) =>
  searchRecordOf(diary, 'registro', personal);

/** One of each kind of personal value, each easy to find in a file. */
export const SECRETS = {
  rescuer: 'NOMERISERVATO',
  phone: '0000123',
  gps: 'COGNOMERISERVATO',
  person: 'DISPERSORISERVATO',
  health: 'ANAMNESIRISERVATA',
  code: 'INDIA2',
  photograph: 'FOTORISERVATA',
};

/** A spreadsheet would run it, and XML would choke on it. */
export const TYPED = '=1+1 <b>&amp; "à"';

/** A small search that holds every secret, over three shifts of which two have one name. */
export async function searchWithSecrets(): Promise<MadeUpSearch> {
  const search = newSearch();
  // prettier-ignore
  const corners: Offset[] = [[0, 0], [300, 0], [300, 300], [0, 300]];
  search.run(saveSearch({ localita: 'Prova', inizio: '05/11/2026' }));
  for (const turno of ['GIORNO', 'NOTTE', 'GIORNO']) search.run(startShift({ turno, data: '05/11/2026' }));
  const leader = search.run(
    saveRescuer({ nome: SECRETS.rescuer, ente: 'VVF', telefono: SECRETS.phone, capacita: TYPED }),
  );
  const team = search.team('SAR', [leader, ...search.rescuers(1, 'VVF')]);
  const mission = search.run(addMission({ ambiente: 'Terra' }, polygonOf(corners)));
  const sortie = search.run(sendTeam({ team, mission, gps: SECRETS.gps }));
  search.run(placeObject('ABITAZIONE', pointAt([320, 100]), {}));
  search.run(
    placeObject('SALVATAGGIO', pointAt([90, 90]), {
      'codice-sanitario': SECRETS.code,
      'numero-salvati': '1',
      distinzione: 'PERSONE',
    }),
  );
  const tracks = [
    { name: SECRETS.gps, segments: [walk(sweepOf(corners, 4), 200, after(60).at, after(3000).at)] },
  ];
  await search.attach(sortie, new TextEncoder().encode(writeGpx('Prova', { tracks })), SECRETS.gps);

  const { diary, files } = search.result;
  const entries = [...diary.entries];
  const add = (input: Input) =>
    entries.push(seal(draftOf(input, 'Operatore TAS2', after(600)), entries.at(-1)));
  const definition = dataOf('sar').forms.find(({ id }) => id === 'modulo-sar')!;
  const photograph = new TextEncoder().encode(SECRETS.photograph);
  const shown = new Uint8Array(await createCanvas(30, 40).encode('jpeg'));
  const [sha256, shownSha256] = [await hashOfBytes(photograph), await hashOfBytes(shown)];
  const photoField = definition.fields.find(({ type }) => type === 'photo')!.id;
  const personal = {
    nome: SECRETS.person,
    salute: SECRETS.health,
    [photoField]: photoValue('foto.jpg', sha256),
  };
  add({
    kind: 'form',
    form: definition.id,
    record: 'unico',
    definition,
    values: { nome: '', salute: '', [photoField]: '' },
    personal,
  });
  add(fileEntry({ name: 'foto.jpg', size: photograph.length, sha256, personal: true, form: definition.id }));
  add(
    fileEntry({
      name: shownName(sha256),
      size: shown.length,
      sha256: shownSha256,
      personal: true,
      form: definition.id,
    }),
  );
  return { diary: diaryOf(entries), files: new Map(files).set(sha256, photograph).set(shownSha256, shown) };
}
