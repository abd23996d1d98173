import { writeDraft } from '../../../../storage/drafts.ts';
import type { FormProps } from '../../../forms/Screen.tsx';
import { draftName } from '../../../forms/useEntry.ts';
import { useDraft } from '../../../shared/useDraft.ts';
import type { Drawing } from './drawing.ts';

/** Names the draft of the attributes that go with the drawing. */
export const ATTRIBUTES_DRAFT = 'map-attributes';

/** `typed` is what the diary shows of a form's draft when it lists those never recorded. */
type Draft = { drawing?: Drawing; typed?: { disegno: string } };

export type DrawingControls = { drawing?: Drawing; change: (drawing: Drawing) => void; discard: () => void };

/** The drawing in progress. It is a draft, so it is there again whenever the map is next opened. */
export function useDrawing(props: FormProps): DrawingControls {
  const [draft, update, clear] = useDraft<Draft>(draftName(props, 'map-drawing'), {});
  return {
    drawing: props.session.state.closed ? undefined : draft.drawing,
    change(drawing) {
      const isBegun = drawing.points.length > 0 || !!drawing.text;
      update({
        drawing,
        typed: { disegno: isBegun ? `Disegno da finire sulla mappa: ${drawing.job.title}` : '' },
      });
    },
    discard() {
      clear();
      writeDraft(draftName(props, ATTRIBUTES_DRAFT), undefined);
    },
  };
}
