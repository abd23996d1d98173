import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { withFullDates } from '../../../../forms/check.ts';
import { positionsOf } from '../../../../geo/measure.ts';
import type { UtmZone } from '../../../../geo/types.ts';
import { refuse, registerEntry } from '../../../../tools/search-register/command.ts';
import { farFromTheRest } from '../../../../tools/search-register/map/far.ts';
import type { SearchMap } from '../../../../tools/search-register/map/types.ts';
import { EntryForm } from '../../../forms/EntryForm.tsx';
import { Inputs } from '../../../forms/Inputs.tsx';
import { Screen, type FormProps } from '../../../forms/Screen.tsx';
import { useEntry } from '../../../forms/useEntry.ts';
import { Check } from '../../../shared/fields.tsx';
import { Coordinates } from './Coordinates.tsx';
import { problemOf, shapeOf, type Drawing } from './drawing.ts';
import { commandOf, fieldsOf, targetOf } from './jobs.ts';
import { drawingSize } from './sizes.ts';
import { ATTRIBUTES_DRAFT } from './useDrawing.ts';

type Props = FormProps & {
  searchMap: SearchMap;
  /** Absent while the map has no place. */
  zone?: UtmZone;
  drawing: Drawing;
  change: (drawing: Drawing) => void;
  /** The operator came here to type the coordinates. */
  isTyping: boolean;
  onRecorded: (id: string) => void;
  onClose: () => void;
};

/** The last step of every drawing: its coordinates, its attributes, and the button that makes it an entry. */
export function RecordScreen({
  session,
  form,
  searchMap,
  zone,
  drawing,
  change,
  isTyping,
  onRecorded,
  onClose,
}: Props): JSX.Element {
  const { job } = drawing;
  const [shape, fields] = [shapeOf(drawing), fieldsOf(job)];
  const [first] = searchMap.features;
  const near = first && positionsOf(first.geometry)[0];
  const question = shape && farFromTheRest(searchMap, shape);
  // An answer holds only for the points that it was given about.
  const [confirmed, setConfirmed] = useState('');
  const isConfirmed = confirmed === drawing.points.join();
  const entry = useEntry({
    session,
    form,
    name: ATTRIBUTES_DRAFT,
    preset: job.action === 'mission' ? { ambiente: 'Terra' } : {},
    make(state, { typed, now, happened }) {
      const problem = problemOf(drawing, near);
      if (problem) refuse(problem);
      if (question && !isConfirmed) refuse('Correggi le coordinate, o conferma che sono giuste.');
      return registerEntry(
        state,
        form,
        commandOf(job, shape!, withFullDates(fields, typed, now)),
        now,
        happened,
      );
    },
    onDone: (input) => onRecorded(input.kind === 'form' ? input.record : ''),
  });
  const doubt = useRef<HTMLDivElement>(null);
  useEffect(() => doubt.current?.scrollIntoView({ block: 'nearest' }), [entry.error, entry.busy]);

  const coordinates = (
    <Coordinates drawing={drawing} change={change} near={near} zone={zone} autofocus={isTyping} />
  );
  const target = searchMap.features.find(({ id }) => id === targetOf(job));
  const size = job.type !== 'Point' && (
    <p class="map-size" role="status">
      {drawingSize(drawing, target?.geometry)}
    </p>
  );
  return (
    <Screen session={session} title={job.title} onClose={onClose}>
      <EntryForm entry={entry} status={size}>
        {isTyping || job.type === 'Point' ? (
          coordinates
        ) : (
          <details>
            <summary>Coordinate dei punti</summary>
            {coordinates}
          </details>
        )}
        {question && (
          <div ref={doubt} class="notice tone-warning">
            <p role="status">{question}</p>
            <Check checked={isConfirmed} onChange={(on) => setConfirmed(on ? drawing.points.join() : '')}>
              Sì, è giusta
            </Check>
          </div>
        )}
        {job.action === 'split' && (
          <p>
            ⚑ La parte più grande tiene il numero. L'altra diventa una nuova missione, nello stesso stato.
          </p>
        )}
        <Inputs fields={fields} entry={entry} />
      </EntryForm>
    </Screen>
  );
}
