import type { BackgroundRequest } from '../../../../pdf/map/print-file.ts';
import type { Session } from '../../../../storage/session.ts';
import { makePdf, packEntries, type Watch } from '../../../export/client.ts';
import { renderBaseMap } from '../../../map/base/render.ts';
import type { RecordOrder } from './job.ts';

/** `notes` say what the file lacks. */
export type MadeRecord = { file: File; notes: string[] };

const NO_BACKGROUND =
  'La carta di base non copre tutta la zona o non si è letta: dove manca resta il solo reticolo.';

/** Has the worker make a print or the archive, and draws the base map for it when it asks. */
export async function orderRecord(
  session: Session,
  order: Omit<RecordOrder, 'backgrounds'>,
  withBaseMap: boolean,
  watch: Watch,
): Promise<MadeRecord> {
  await session.refresh();
  const batches = await packEntries([...session.state.entries]);
  const { port1, port2 } = new MessageChannel();
  let lacksBackground = false;
  port1.onmessage = async ({ data }: MessageEvent<BackgroundRequest>) => {
    // A print with the grid alone is better than none.
    const background = await renderBaseMap(...data).catch(() => undefined);
    lacksBackground ||= !background;
    port1.postMessage(background);
  };
  const input = { ...order, batches, backgrounds: withBaseMap ? port2 : undefined };
  try {
    const { file, notes = [] } = await makePdf('search', input, { ...watch, transfer: [...batches, port2] });
    return { file, notes: lacksBackground ? [NO_BACKGROUND, ...notes] : notes };
  } finally {
    port1.close();
  }
}
