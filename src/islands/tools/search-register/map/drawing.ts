// A drawing in progress, and what each tap or keystroke makes of it.
import { formatDms } from '../../../../geo/format.ts';
import { roundPosition } from '../../../../geo/measure.ts';
import { parsePosition } from '../../../../geo/parse-position.ts';
import { shapeProblem } from '../../../../geo/shapes.ts';
import type { Position, Shape } from '../../../../geo/types.ts';
import type { Job } from './jobs.ts';

/** `points` does not repeat an area's first corner. `text` is there while the points come from typed lines. */
type Outline = { points: Position[]; holes: Position[][]; text?: string };

export type Drawing = Outline & {
  job: Job;
  /** Corners are being dragged, and a tap adds none. */
  isReshaping: boolean;
  /** What each undo goes back to, latest last. */
  earlier: Outline[];
};

/** One typed line, and how it was read. */
export type ReadLine = { number: number; written: string } & ({ position: Position } | { error: string });

const UNDO_STEPS = 20;

function outlineOf(shape: Shape | undefined): Outline {
  if (shape?.type === 'Polygon')
    return { points: shape.coordinates[0]!.slice(0, -1), holes: shape.coordinates.slice(1) };
  return { points: shape?.type === 'Point' ? [shape.coordinates] : (shape?.coordinates ?? []), holes: [] };
}

export const startDrawing = (job: Job, from?: Shape): Drawing => ({
  job,
  ...outlineOf(from),
  isReshaping: !!from && from.type !== 'Point',
  earlier: [],
});

function changed(drawing: Drawing, outline: Outline): Drawing {
  const { points, holes, text, earlier } = drawing;
  return {
    ...drawing,
    text: undefined,
    ...outline,
    earlier: [...earlier, { points, holes, text }].slice(-UNDO_STEPS),
  };
}

export function withPoint(drawing: Drawing, position: Position): Drawing {
  const { job, points, holes, text } = drawing;
  const point = roundPosition(position);
  if (job.type === 'Point') return changed(drawing, { points: [point], holes });
  if (point.join() === points.at(-1)?.join()) return drawing;
  // A line that could not be read stays, to be corrected.
  return changed(drawing, {
    points: [...points, point],
    holes,
    text: text && `${text.trimEnd()}\n${formatDms(point)}`,
  });
}

export const withShape = (drawing: Drawing, shape: Shape | undefined): Drawing => ({
  ...changed(drawing, outlineOf(shape)),
  isReshaping: !!shape && drawing.isReshaping,
});

export const canUndo = ({ earlier, points, isReshaping }: Drawing): boolean =>
  earlier.length > 0 || (!isReshaping && points.length > 0);

/** Past the steps that are remembered, it goes on by taking off the last point. */
export function undone(drawing: Drawing): Drawing {
  const { earlier, points, holes } = drawing;
  return {
    ...drawing,
    text: undefined,
    ...(earlier.at(-1) ?? { points: points.slice(0, -1), holes }),
    earlier: earlier.slice(0, -1),
  };
}

export const textOf = ({ text, points }: Drawing): string => text ?? points.map(formatDms).join('\n');

/** A line that was not touched keeps its point's own digits. `near` is any position of the search. */
export function readLines(drawing: Drawing, near?: Position): ReadLine[] {
  const known = new Map(drawing.points.map((point) => [formatDms(point), point]));
  const text = textOf(drawing);
  return (drawing.job.type === 'Point' ? [text] : text.split('\n')).flatMap((line, index) => {
    const written = line.trim();
    if (!written) return [];
    const reading = known.has(written) ? { position: known.get(written)! } : parsePosition(written, near);
    if ('position' in reading) near ??= reading.position;
    return [{ number: index + 1, written, ...reading }];
  });
}

export function withText(drawing: Drawing, text: string, near?: Position): Drawing {
  const points = readLines({ ...drawing, text }, near).flatMap((line) =>
    'position' in line ? [line.position] : [],
  );
  // People close an area by writing its first corner again.
  if (drawing.job.type === 'Polygon' && points.length > 3 && points[0]!.join() === points.at(-1)!.join())
    points.pop();
  // A whole spell of typing is one step to undo.
  return {
    ...(drawing.text === undefined ? changed(drawing, { points, holes: drawing.holes }) : drawing),
    points,
    text,
  };
}

/** As much of the shape as there is: an area with two corners is still a line. */
export function shapeOf({ job, points, holes }: Drawing): Shape | undefined {
  const [first] = points;
  if (!first) return undefined;
  if (points.length === 1) return { type: 'Point', coordinates: first };
  return job.type === 'Polygon' && points.length > 2
    ? { type: 'Polygon', coordinates: [[...points, first], ...holes] }
    : { type: 'LineString', coordinates: points };
}

const TOO_FEW = {
  Point: 'Manca la posizione.',
  LineString: 'Servono almeno due punti.',
  Polygon: 'Servono almeno tre punti.',
};

/** Why it cannot be recorded yet. */
export function problemOf(drawing: Drawing, near?: Position): string | undefined {
  const unread = drawing.text ? readLines(drawing, near).find((line) => 'error' in line) : undefined;
  if (unread)
    return drawing.job.type === 'Point'
      ? 'Correggi le coordinate.'
      : `Correggi la riga ${unread.number} delle coordinate.`;
  const shape = shapeOf(drawing);
  return shape?.type === drawing.job.type ? shapeProblem(shape) : TOO_FEW[drawing.job.type];
}
