import type { Box, Canvas, Point } from '../canvas.ts';
import { COLORS } from '../colors.ts';
import { heightOf, type Line } from '../text.ts';
import { areaOf, boxAround, cornersOf, encloses, holds, overlaps } from './boxes.ts';
import { MARK_RADIUS } from './symbols.ts';

export type Label = {
  /** Ways to word it, the fullest first. */
  wordings: Line[][];
  /** Places that it may name, the best first. */
  anchors: Point[];
  /** An area's label goes inside it if it can. */
  rings?: Point[][];
  /** Only resting on its anchor, just above or below, so that it is not taken for the next line's. */
  resting?: boolean;
};

const PADDING = 1.5;
/** How much of an area a fuller wording may hide. */
const HIDDEN_SHARE = 0.3;
const BESIDE = MARK_RADIUS + 3;
/** How far a label may move, joined to its place by a pointer. */
const POINTER_LENGTHS = [20, 34];
const DIRECTIONS: Point[] = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];

type Place = { lines: Line[]; box: Box; pointsAt?: Point };

function* placesFor({ wordings, anchors, rings, resting }: Label): Generator<Place> {
  const sized = wordings.map((lines) => ({
    lines,
    width: Math.max(...lines.map(({ width }) => width)) + 2 * PADDING,
    height: heightOf(lines),
  }));
  if (resting) {
    for (const { lines, width, height } of sized) {
      for (const [x, y] of anchors) {
        for (const down of [-1, 1])
          yield { lines, box: boxAround([x, y + down * (height / 2 + 1)], width, height) };
      }
    }
    return;
  }
  if (rings) {
    const room = areaOf(rings[0]!) * HIDDEN_SHARE;
    for (const { lines, width, height } of sized) {
      if (width * height > room && lines !== wordings.at(-1)) continue;
      for (const anchor of anchors) {
        const box = boxAround(anchor, width, height);
        if (cornersOf(box).every((corner) => encloses(rings, corner))) yield { lines, box };
      }
    }
  }
  for (const distance of [...(rings ? [] : [BESIDE]), ...POINTER_LENGTHS]) {
    for (const { lines, width, height } of rings ? sized.slice(-1) : sized) {
      for (const anchor of anchors) {
        for (const [right, down] of DIRECTIONS) {
          const x = anchor[0] + right * (distance + width / 2);
          const y = anchor[1] + down * (distance + height / 2);
          const pointsAt = distance === BESIDE ? undefined : anchor;
          yield { lines, box: boxAround([x, y], width, height), pointsAt };
        }
      }
    }
  }
}

/**
 * Writes labels in the order given, each in the first place that is in the frame and clear of `marks`
 * and of earlier labels. Returns those that found no place.
 */
export function drawLabels<T extends Label>(canvas: Canvas, frame: Box, labels: T[], marks: Box[]): T[] {
  const taken = [...marks];
  const isFree = (box: Box): boolean =>
    cornersOf(box).every((corner) => holds(frame, corner)) && !taken.some((other) => overlaps(box, other));
  const placed: Place[] = [];
  const homeless = labels.filter((label) => {
    for (const place of placesFor(label)) {
      if (!isFree(place.box)) continue;
      taken.push(place.box);
      placed.push(place);
      return false;
    }
    return true;
  });
  for (const { box, pointsAt } of placed) {
    const centre: Point = [box.x + box.width / 2, box.y + box.height / 2];
    if (pointsAt) canvas.path([pointsAt, centre], { stroke: COLORS.ink, thickness: 0.4 });
  }
  for (const { box, lines } of placed) {
    canvas.rectangle(box, { fill: COLORS.white });
    canvas.text(lines, box.x, box.y, box.width);
  }
  return homeless;
}
