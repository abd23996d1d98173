import type { JSX } from 'preact';
import { formatDate, formatHourAndMinute, stampAt } from '../../../base/time.ts';
import { checkRosterSize } from '../../../tools/dispatch/roster/columns.ts';
import { madeUpCsv, templateCsv } from '../../../tools/dispatch/roster/samples.ts';
import { peopleCount, teamCount } from '../../../tools/dispatch/wording.ts';
import { saveFile } from '../../shared/download.ts';
import { FileButton } from '../../shared/FileButton.tsx';
import { settle } from '../../shared/tapGuard.ts';
import { useAction } from '../../shared/useAction.ts';
import type { PartProps } from './props.ts';
import type { LoadedRoster, RosterControls } from './useRoster.ts';

const MADE_UP_NAME = 'servizio-inventato.csv';
const saveCsv = (name: string, text: string): void => saveFile(new File([text], name, { type: 'text/csv' }));

function Summary({ roster, name, loadedAt }: LoadedRoster): JSX.Element {
  const stamp = stampAt(loadedAt);
  return (
    <>
      <p class="notice tone-ok">
        <b>{name}</b>: {teamCount(roster.teams.length)}, {peopleCount(roster.people)}, regioni:{' '}
        {roster.staff.size}. Caricato il {formatDate(stamp)} alle {formatHourAndMinute(stamp)}.
      </p>
      {roster.notes.map((note) => (
        <p class="notice tone-notice">{note}</p>
      ))}
    </>
  );
}

export function RosterPart({
  data,
  diary,
  choices,
  change,
  files,
}: PartProps & { files: RosterControls }): JSX.Element {
  const { run, error, busy } = useAction();
  const { loaded } = files;
  const load = (file: File): Promise<void> =>
    run(async () => {
      checkRosterSize(file.size);
      await files.load(file.name, new Uint8Array(await file.arrayBuffer())).finally(settle);
    })();
  const loadMadeUp = run(async () => {
    await files.load(MADE_UP_NAME, new TextEncoder().encode(madeUpCsv(data)));
    const level = diary ? '' : (data.levels.find(({ contingent }) => contingent)?.phase ?? '');
    const scenarios = choices.scenarios.map((each) =>
      each.id === 1 && each.struck.length === 0
        ? { ...each, struck: [data.example[0]!.struck], level: each.level || level }
        : each,
    );
    change({ scenarios });
    settle();
  });
  return (
    <>
      <p>Carica il servizio del giorno, in CSV o XLSX. Il file resta su questo dispositivo.</p>
      <div class="actions">
        <FileButton
          label={loaded ? 'Carica un altro file' : 'Carica il file'}
          primary={!loaded}
          onFiles={([file]) => void load(file!)}
        />
        {diary?.session.state.header.mode !== 'reale' && !loaded && (
          <button type="button" class="button" onClick={loadMadeUp}>
            Usa un servizio inventato
          </button>
        )}
      </div>
      {error && (
        <div class="notice tone-danger" role="alert">
          <p>
            <b>File non caricato{loaded && ': resta quello di prima'}.</b>
          </p>
          {error.split('\n').map((line) => (
            <p>{line}</p>
          ))}
        </div>
      )}
      <div role="status">
        {busy ? <p class="notice">Leggo il file…</p> : loaded && <Summary {...loaded} />}
      </div>
      <details>
        <summary>Com'è fatto il file</summary>
        <ul>
          <li>Una riga per ogni persona di ogni squadra.</li>
          <li>
            Colonne obbligatorie: <b>Regione, Comando, Modulo</b> (come {data.modules[0]?.code}),{' '}
            <b>Squadra</b> (una sigla unica in tutto il file, senza nomi di persona), <b>Persona</b> e{' '}
            <b>Minuti</b> di viaggio fino allo scenario.
          </li>
          <li>Facoltative: Qualifica, Abilitazione, Mezzo, Targa e Organico in turno della regione.</li>
          <li>Per scenari in altri luoghi aggiungi Minuti 2, Minuti 3 e Minuti 4.</li>
          <li>Lo stesso nome è la stessa persona: agli omonimi aggiungi la matricola.</li>
        </ul>
      </details>
      <div class="actions">
        <button type="button" class="button" onClick={() => saveCsv('servizio-modello.csv', templateCsv())}>
          Scarica il modello
        </button>
        <button type="button" class="button" onClick={() => saveCsv(MADE_UP_NAME, madeUpCsv(data))}>
          Scarica il servizio inventato
        </button>
      </div>
      {loaded && (
        <details>
          <summary>Vuoi togliere il servizio dal dispositivo?</summary>
          <button type="button" class="button danger" onClick={run(() => files.remove().finally(settle))}>
            Togli il servizio
          </button>
        </details>
      )}
    </>
  );
}
