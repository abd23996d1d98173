import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatNumber, parseNumber } from '../../../../base/typed-values.ts';
import { formatHectares } from '../../../../geo/format.ts';
import { hectaresOf } from '../../../../geo/measure.ts';
import type { Geometry, Polygon } from '../../../../geo/types.ts';
import { allSorties, type Mission, type TrackRecord } from '../../../../tools/search-register/fold.ts';
import { drawingOf } from '../../../../tools/search-register/map/tracks.ts';
import type { CountedTrack, CoverageAnswer } from '../../../../tools/search-register/map/zone-coverage.ts';
import { GROUND_TEAMS } from '../../../../tools/search-register/mission-standing.ts';
import { trackName } from '../../../../tools/search-register/names.ts';
import { readLocal, writeLocal } from '../../../../storage/local.ts';
import tracksStyles from '../../../../styles/tracks.css?inline';
import { adoptStyles } from '../../../shared/adoptStyles.ts';
import { Check, ErrorText, TextField } from '../../../shared/fields.tsx';
import { TaskButton, type TabProps } from '../Task.tsx';
import { gapTask } from './tasks.tsx';
import { useCoverage } from './useCoverage.ts';

adoptStyles(tracksStyles);

type Props = TabProps & {
  mission: Mission;
  onOverlay: (shapes: { geometry: Geometry; label?: string }[]) => void;
};

const WIDTH_METRES = { least: 1, most: 2000 };
const LISTED_GAPS = 8;
const LAST_WIDTH = 'strip-width';

const isFromGround = ({ sortie }: TrackRecord): boolean => GROUND_TEAMS.includes(sortie.team.kind);

const counted = (track: TrackRecord): CountedTrack => ({
  sha256: track.sha256,
  outline: drawingOf(track).outline.tracks,
  from: track.sortie.time.at,
  to: (track.sortie.back ?? track).time.at,
});

function Result({
  start,
  mission,
  answer,
}: Pick<Props, 'start' | 'mission'> & { answer: CoverageAnswer }): JSX.Element {
  const { zoneHectares, coveredHectares, gaps, missingOriginals } = answer;
  // Rounded down, so that 100% is never said of a zone with a gap.
  const share = Math.min(
    gaps.length > 0 ? 99 : 100,
    Math.floor((100 * coveredHectares) / zoneHectares + 1e-3),
  );
  return (
    <>
      <p class="track-share">
        <strong>{share}%</strong> coperto: {formatHectares(coveredHectares)} su {formatHectares(zoneHectares)}
        .
      </p>
      <p class="hint">
        ⚑ Dove la traccia si interrompe non si conta nulla. I vuoti minimi non sono elencati.
      </p>
      {missingOriginals > 0 && (
        <p class="hint">Qui manca l'originale di qualche traccia: vale la sua linea semplificata.</p>
      )}
      <ul class="track-gaps">
        {gaps.slice(0, LISTED_GAPS).map((gap, index) => (
          <li class="form-name">
            <span>
              Vuoto {index + 1}: {formatHectares(hectaresOf(gap))}
            </span>
            <TaskButton start={start} task={gapTask(mission, gap)}>
              Nuova missione <span class="visually-hidden">dal vuoto {index + 1}</span>
            </TaskButton>
          </li>
        ))}
      </ul>
      {gaps.length > LISTED_GAPS && (
        <p class="hint">Altri vuoti più piccoli, segnati sulla mappa: {gaps.length - LISTED_GAPS}.</p>
      )}
    </>
  );
}

function Coverage({
  zone,
  tracks,
  onOverlay,
  ...props
}: Props & { zone: Polygon; tracks: TrackRecord[] }): JSX.Element {
  const [width, setWidth] = useState(() => String(readLocal(LAST_WIDTH) ?? ''));
  const [choices, setChoices] = useState<Record<string, boolean>>({});
  const [isWithinSorties, setWithinSorties] = useState(false);
  // Dogs and aircraft only scout, so beside a ground team's their tracks count only when asked for.
  const counts = (track: TrackRecord): boolean =>
    choices[track.id] ?? (isFromGround(track) || !tracks.some(isFromGround));
  const widthMetres = parseNumber(width.replace(/\s*m(etri)?\s*$/i, '')) ?? 0;
  const isWidthGood = widthMetres >= WIDTH_METRES.least && widthMetres <= WIDTH_METRES.most;
  const { answer, error } = useCoverage(
    isWidthGood
      ? { zone, widthMetres, isWithinSorties, tracks: tracks.filter(counts).map(counted) }
      : undefined,
  );

  useEffect(() => {
    onOverlay(
      (answer?.gaps ?? []).map((geometry, index) => ({
        geometry,
        label: index < LISTED_GAPS ? String(index + 1) : undefined,
      })),
    );
    if (answer) writeLocal(LAST_WIDTH, width);
    return () => onOverlay([]);
  }, [answer]);

  return (
    <section>
      <h3>Copertura di {props.mission.name}</h3>
      <TextField
        label="Larghezza della fascia (m)"
        hint="⚑ Tutta la fascia, metà per lato. I documenti non ne indicano una: la cifra è un aiuto, e il giudizio resta al DTS."
        error={width.trim() && !isWidthGood ? 'Scrivi i metri, da 1 a 2.000.' : undefined}
        inputMode="decimal"
        value={width}
        onInput={setWidth}
      />
      {tracks.length > 1 && (
        <fieldset>
          <legend>Tracce da contare</legend>
          {tracks.map((track) => (
            <Check
              key={track.id}
              checked={counts(track)}
              onChange={(on) => setChoices({ ...choices, [track.id]: on })}
            >
              {trackName(track)}
            </Check>
          ))}
        </fieldset>
      )}
      <div role="status">
        {isWidthGood && !answer && !error && <p class="muted">Calcolo in corso…</p>}
        {answer && <Result {...props} answer={answer} />}
      </div>
      <ErrorText>{error}</ErrorText>
      {(isWithinSorties || !!answer?.pointsOutsideSorties) && (
        <Check checked={isWithinSorties} onChange={setWithinSorties}>
          Conta solo fra partenza e rientro
          {answer && (
            <span class="hint">
              Punti registrati prima o dopo: {formatNumber(answer.pointsOutsideSorties)}.
            </span>
          )}
        </Check>
      )}
    </section>
  );
}

/** How much of a zone its tracks cover, and what they leave out. */
export function MissionTracks(props: Props): JSX.Element | null {
  const { mission } = props;
  const tracks = allSorties(mission).flatMap((sortie) => sortie.tracks);
  if (mission.shape?.type !== 'Polygon' || tracks.length === 0) return null;
  return <Coverage key={mission.id} {...props} zone={mission.shape} tracks={tracks} />;
}
