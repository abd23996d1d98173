import { useStore } from '@nanostores/preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { hasPersonalData } from '../../../../diary/chain.ts';
import { MAP_SERVER } from '../../../../site/map-server.ts';
import { creditOf } from '../../../map/base/render.ts';
import { $baseMap } from '../../../map/base/state.ts';
import { downloadUnlessSharing } from '../../../shared/download.ts';
import { Check, ErrorText, TextField } from '../../../shared/fields.tsx';
import { useAction } from '../../../shared/useAction.ts';
import { useDraft } from '../../../shared/useDraft.ts';
import type { TabProps } from '../Task.tsx';
import type { Wanted } from './job.ts';
import { orderRecord, type MadeRecord } from './order.ts';
import { Ready } from './Ready.tsx';

/** What the "Fonte Dati" box has room for. */
const MAX_CARTOGRAPHY = 200;

export type RecordJob = {
  busy: boolean;
  /** Handlers for a tap: one asks the worker for a file, and the other hands over one made on the spot. */
  order: (wanted: Wanted) => () => Promise<void>;
  offer: (make: () => File) => () => Promise<void>;
  settings: JSX.Element;
  outcome: JSX.Element;
};

/** The choices that every print shares, and the making of one file at a time. */
export function useRecordJob({ session, form }: TabProps): RecordJob {
  const { entries } = session.state;
  const head = entries.at(-1)!.hash;
  const kept = useStore($baseMap);
  const baseMap = kept ? creditOf(kept) : MAP_SERVER?.attribution;
  // Kept for the next print of this diary: a post prints many sheets from one map.
  const [draft, update] = useDraft<{ cartography?: string; forBaseMap?: string }>(
    `${session.slot}:print`,
    {},
  );
  const [wantsBaseMap, setWantsBaseMap] = useState(true);
  const [personal, setPersonal] = useState(true);
  const [progress, setProgress] = useState<number>();
  const [made, setMade] = useState<MadeRecord & { head: string; personal: boolean }>();
  const { run, busy, error } = useAction();
  const leaving = useMemo(() => new AbortController(), []);
  useEffect(() => () => leaving.abort(), []);

  const shownBaseMap = wantsBaseMap ? baseMap : undefined;
  const typed = draft.forBaseMap === shownBaseMap ? draft.cartography : undefined;
  const cartography = typed ?? shownBaseMap?.slice(0, MAX_CARTOGRAPHY) ?? '';
  const tooLong =
    cartography.length > MAX_CARTOGRAPHY
      ? `Accorcia la cartografia utilizzata: nel riquadro stanno ${MAX_CARTOGRAPHY} caratteri.`
      : undefined;

  const handOver = (make: () => Promise<MadeRecord> | MadeRecord): (() => Promise<void>) =>
    run(async () => {
      setMade(undefined);
      setProgress(undefined);
      const result = await make();
      downloadUnlessSharing([result.file]);
      setMade({ ...result, head, personal });
    });

  return {
    busy,
    offer: (make) => handOver(() => ({ file: make(), notes: [] })),
    order: (wanted) =>
      handOver(() => {
        if (tooLong) throw new Error(tooLong);
        // Unless the operator typed it, each print names the base map only if it really shows it.
        const order = { wanted, formId: form.id, personal, cartography: typed?.trim() ?? '' };
        return orderRecord(session, order, !!shownBaseMap, {
          onProgress: setProgress,
          signal: leaving.signal,
        });
      }),
    settings: (
      <fieldset disabled={busy}>
        <TextField
          label="Cartografia utilizzata"
          hint="Va nel riquadro «Fonte Dati» delle stampe."
          value={cartography}
          error={tooLong}
          onInput={(text) => update({ cartography: text, forBaseMap: shownBaseMap })}
        />
        <div class="choices">
          {baseMap && (
            <Check checked={wantsBaseMap} onChange={setWantsBaseMap}>
              Stampa sulla carta di base
            </Check>
          )}
          {hasPersonalData(entries) && (
            <Check checked={!personal} onChange={(without) => setPersonal(!without)}>
              Senza dati personali
              <span class="hint">
                Toglie abitazione, codici sanitari, fotografia, nomi e telefoni. Nomi degli operatori e testi
                liberi restano.
              </span>
            </Check>
          )}
        </div>
      </fieldset>
    ),
    outcome: (
      <>
        {busy && (
          <p role="status">
            Preparo il file… <progress aria-label="Preparazione del file" value={progress} />
          </p>
        )}
        <ErrorText>{error}</ErrorText>
        {made?.head === head && made.personal === personal && <Ready {...made} />}
      </>
    ),
  };
}
