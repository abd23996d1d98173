import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Sortie } from '../../../../tools/search-register/fold.ts';
import { doubtsAbout } from '../../../../tools/search-register/map/track-doubts.ts';
import { describeDigest } from '../../../../tools/search-register/map/tracks.ts';
import { gpsOf, needsGps, unitsIn } from '../../../../tools/search-register/names.ts';
import { Pane, Screen } from '../../../forms/Screen.tsx';
import { Check, Choices, ErrorText, TextField } from '../../../shared/fields.tsx';
import { settle } from '../../../shared/tapGuard.ts';
import { useAction } from '../../../shared/useAction.ts';
import type { TabProps } from '../Task.tsx';
import { attachTrack } from './attach.ts';
import { askWorker } from './client.ts';
import type { TrackReading } from './jobs.ts';

type Props = { tab: TabProps; sortie: Sortie; files: File[]; onClose: () => void };

/** A chosen file on its way into the diary. */
type Chosen = {
  file: File;
  gps: string;
  reading?: TrackReading;
  error?: string;
  isAttached?: boolean;
  isPersonal?: boolean;
};

const carriedUnits = (sortie: Sortie): string[] => [...new Set(unitsIn(gpsOf(sortie)))].filter(Boolean);

type CardProps = Pick<Props, 'tab' | 'sortie'> & {
  chosen: Chosen;
  onChange: (change: Partial<Chosen>) => void;
};

function FileCard({ tab, sortie, chosen, onChange }: CardProps): JSX.Element {
  const { file, gps, reading, error, isAttached } = chosen;
  const good = reading && 'digest' in reading ? reading : undefined;
  const doubts = useMemo(
    () => (good ? doubtsAbout(tab.register, sortie, good.digest, Date.now()) : []),
    [good],
  );
  const units = carriedUnits(sortie);
  const onGps = (typed: string): void => onChange({ gps: typed });
  return (
    <li class="card form-card">
      <h3>
        {file.name} {isAttached && <span class="chip tone-ok">Allegato</span>}
      </h3>
      {!reading && <p class="muted">Lettura in corso…</p>}
      {good && <p>{describeDigest(good.digest)}.</p>}
      {good?.notes.map((note) => (
        <p class="hint">{note}</p>
      ))}
      {!isAttached && doubts.map((doubt) => <p class="notice tone-warning">{doubt}</p>)}
      {good &&
        !isAttached &&
        needsGps(sortie.team.kind) &&
        (units.length > 1 ? (
          <Choices
            legend="Da quale GPS viene?"
            value={gps}
            onChange={onGps}
            options={units.map((id) => ({ id, name: `GPS ${id}` }))}
          />
        ) : (
          <TextField
            label="GPS"
            hint="Il numero dell'apparato, o il cognome dell'operatore."
            value={gps}
            onInput={onGps}
          />
        ))}
      {good && !isAttached && good.digest.waypoints.length > 0 && (
        <Check checked={!!chosen.isPersonal} onChange={(isPersonal) => onChange({ isPersonal })}>
          I waypoint contengono dati personali
          <span class="hint">
            {good.digest.waypoints
              .slice(-5)
              .map(({ name }) => name)
              .join(', ')}
          </span>
        </Check>
      )}
      <ErrorText>{reading && 'problem' in reading ? reading.problem : error}</ErrorText>
    </li>
  );
}

/** Says what each file holds before it is attached. One that cannot be read holds up none of the others. */
export function AttachDialog({ tab, sortie, files, onClose }: Props): JSX.Element {
  const [only, ...others] = carriedUnits(sortie);
  const [list, setList] = useState(
    files.map((file): Chosen => ({ file, gps: others.length === 0 ? (only ?? '') : '' })),
  );
  const change = (file: File, to: Partial<Chosen>): void =>
    setList((before) => before.map((each) => (each.file === file ? { ...each, ...to } : each)));
  const { run, busy } = useAction();

  useEffect(() => {
    const reading = new AbortController();
    void (async () => {
      for (const file of files) {
        const read = await askWorker('read', file, reading.signal).catch((error: Error) => ({
          problem: error.message,
        }));
        change(file, { reading: read });
        settle();
      }
    })();
    return () => reading.abort();
  }, []);

  const ready = list.flatMap(({ reading, ...rest }) =>
    reading && 'digest' in reading && !rest.isAttached ? [{ ...rest, ...reading }] : [],
  );
  const isReading = list.some(({ reading }) => !reading);
  const attach = run(async () => {
    let hasFailed = false;
    for (const { file, gps, digest, bytes, isPersonal } of ready) {
      try {
        await attachTrack(tab, { sortieId: sortie.id, gps, digest: { ...digest, isPersonal }, bytes });
        change(file, { isAttached: true, error: undefined });
      } catch (error) {
        change(file, { error: (error as Error).message });
        hasFailed = true;
      }
    }
    if (!hasFailed) onClose();
  });

  return (
    <Screen session={tab.session} title={`Tracce di ${sortie.name}`} onClose={onClose}>
      <Pane readOnly={ready.length === 0}>
        <ul class="stack">
          {list.map((chosen) => (
            <FileCard tab={tab} sortie={sortie} chosen={chosen} onChange={(to) => change(chosen.file, to)} />
          ))}
        </ul>
      </Pane>
      <div class="form-foot">
        <p class="hint">L'originale entra nel diario così com'è, con il nome previsto dalla procedura.</p>
        {ready.length > 0 || isReading ? (
          <button type="button" class="button primary" disabled={isReading} aria-busy={busy} onClick={attach}>
            {isReading
              ? 'Lettura in corso…'
              : ready.length > 1
                ? `Allega ${ready.length} file`
                : 'Allega al diario'}
          </button>
        ) : (
          <button type="button" class="button" onClick={onClose}>
            Torna al registro
          </button>
        )}
      </div>
    </Screen>
  );
}
