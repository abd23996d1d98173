import type { Debrief } from '../../debrief/analyse.ts';
import type { Log } from '../../debrief/types.ts';
import { chartOf, MARK_NAMES, type Mark, type Window } from '../../debrief/view/chart.ts';
import type { Tone } from '../../plan/types.ts';
import type { Canvas, Point } from '../canvas.ts';
import { COLORS, type Color } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { heightOf } from '../text.ts';

const LABELS = 78;
const PHASE = 14;
const TIMES = 15;
const PAUSE_LABEL = 30;
const LANE = 24;
const LANES_PER_PAGE = 22;
const SMALL = { size: 7, color: COLORS.muted };

const TONES: Record<Tone, [strong: Color, soft: Color]> = {
  neutral: [COLORS.accent, COLORS.accentSoft],
  notice: [COLORS.notice, COLORS.noticeSoft],
  warning: [COLORS.warning, COLORS.warningSoft],
  danger: [COLORS.danger, COLORS.dangerSoft],
};

/** Each kind has its own shape, for photocopies. */
function drawMark(canvas: Canvas, kind: Mark['kind'], [x, y]: Point): void {
  const polygon = (fill: Color, ...corners: Point[]): void =>
    canvas.path(
      corners.map(([dx, dy]): Point => [x + dx, y + dy]),
      { fill },
    );
  if (kind === 'step') canvas.circle([x, y], 2, { fill: COLORS.navy });
  else if (kind === 'other')
    canvas.rectangle({ x: x - 0.5, y: y - 3.5, width: 1, height: 7 }, { fill: COLORS.muted });
  else if (kind === 'amended') polygon(COLORS.accent, [0, -4], [3.5, 0], [0, 4], [-3.5, 0]);
  else polygon(COLORS.danger, [0, -4], [4, 3], [-4, 3]);
}

const drawArrow = (canvas: Canvas, points: Point[], flagged: boolean): void =>
  canvas.path(
    points,
    flagged ? { stroke: COLORS.danger, thickness: 1.3, dashed: true } : { stroke: COLORS.accent },
  );

function drawLanes(layout: Layout, debrief: Debrief, window: Window, logs: Log[]): void {
  const { lanes, phases, arrows, ticks } = chartOf(debrief, window, { logs, spots: 140 });
  const head = phases.length * PHASE + TIMES;
  const box = layout.reserve(head + logs.length * LANE + 4);
  const { canvas, type } = layout;
  const width = box.width - LABELS - 14;
  const across = (fraction: number): number => box.x + LABELS + fraction * width;
  const middle = (lane: number): number => box.y + head + (lane + 0.5) * LANE;

  for (const [index, { log, bands }] of lanes.entries()) {
    const y = middle(index) - LANE / 2 + 2;
    const name = type.abridge(log.label, LABELS - 6, 2, { size: 7.5, bold: true });
    canvas.text(name, box.x, middle(index) - heightOf(name) / 2);
    for (const { from, to, tone } of bands)
      canvas.rectangle(
        { x: across(from), y, width: (to - from) * width, height: LANE - 4 },
        { fill: TONES[tone][1], stroke: COLORS.line },
      );
    for (const band of bands.filter(({ pause, from, to }) => pause && (to - from) * width > PAUSE_LABEL)) {
      const label = type.abridge(band.name, PAUSE_LABEL, 1, { size: 7, color: COLORS.muted });
      canvas.text(label, across(band.from) + 4, middle(index) - heightOf(label) / 2);
    }
  }
  for (const { x, label } of ticks) {
    canvas.text(type.wrap(label, 40, { ...SMALL, align: 'center' }), across(x) - 20, box.y + head - 13, 40);
    canvas.path(
      [
        [across(x), box.y + head - 3],
        [across(x), box.y + box.height - 4],
      ],
      { stroke: COLORS.line, thickness: 0.3 },
    );
  }
  // A row for each phase, because a short phase's bar has no room for its name.
  for (const [index, { from, to, tone, name }] of phases.entries()) {
    const [y, style] = [box.y + index * PHASE, { size: 7, bold: true, color: TONES[tone][0] }];
    const left = Math.max(box.x, Math.min(across(from), across(1) - type.measure(name, style)));
    canvas.text(type.abridge(name, box.width, 1, style), left, y);
    canvas.rectangle(
      { x: across(from), y: y + 10, width: Math.max(1.5, (to - from) * width), height: 3 },
      { fill: style.color },
    );
  }
  for (const { from, to, flagged } of arrows)
    drawArrow(
      canvas,
      [from, to].map(([x, lane]): Point => [across(x), middle(lane)]),
      flagged,
    );
  for (const [index, { marks }] of lanes.entries())
    for (const { kind, x } of marks) drawMark(canvas, kind, [across(x), middle(index)]);
}

function drawLegend(layout: Layout): void {
  const box = layout.reserve(14);
  const { canvas, type } = layout;
  const y = box.y + 5;
  let x = box.x;
  const name = (text: string): void => {
    canvas.text(type.wrap(text, box.width, SMALL), x + 13, box.y);
    x += type.measure(text, SMALL) + 22;
  };
  for (const [kind, text] of Object.entries(MARK_NAMES)) {
    drawMark(canvas, kind as Mark['kind'], [x + 5, y]);
    name(text);
  }
  for (const flagged of [false, true]) {
    drawArrow(
      canvas,
      [
        [x, y],
        [x + 10, y],
      ],
      flagged,
    );
    name(flagged ? 'Lento o anomalo' : 'Passaggio');
  }
}

export const chartHeight = ({ logs, phases }: Debrief): number =>
  phases.length * PHASE + TIMES + Math.min(logs.length, LANES_PER_PAGE) * LANE + 50;

/** The swimlanes of one stretch of time. */
export function printChart(layout: Layout, debrief: Debrief, window: Window): void {
  layout.heading(window.name, 2, chartHeight(debrief) - 30);
  for (let first = 0; first < debrief.logs.length; first += LANES_PER_PAGE)
    drawLanes(layout, debrief, window, debrief.logs.slice(first, first + LANES_PER_PAGE));
  drawLegend(layout);
}
