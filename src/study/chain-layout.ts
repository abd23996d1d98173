import type { Chain, ChainNode } from './chain.ts';

// One role to a row, indented under its sender: the only shape in which twenty roles stay legible on
// a phone. At 360 px a unit is a pixel, and a row is a target of more than 48 px.
const WIDTH = 328;
const ROW = 52;
const BOX = 42;
const ARROW = 7;

export type Box = ChainNode & { x: number; y: number; width: number; height: number };
/** `line` and `head` are SVG paths. */
export type Arrow = { line: string; head: string; first: boolean };
export type ChainLayout = { width: number; height: number; boxes: Box[]; arrows: Arrow[] };

export function layOutChain({ nodes, others }: Chain): ChainLayout {
  // Later exchanges run down the right margin, in one lane for each sender.
  const lanes = [...new Set(others.map(({ from }) => from))];
  const laneWidth = Math.min(12, Math.floor(60 / lanes.length));
  const right = WIDTH - 2 - (lanes.length > 0 ? 12 + lanes.length * laneWidth : 0);
  const indent = Math.min(28, Math.floor(112 / Math.max(...nodes.map(({ depth }) => depth))));
  const boxes = nodes.map((node, row) => {
    const x = 2 + node.depth * indent;
    return { ...node, x, y: row * ROW + (ROW - BOX) / 2, width: right - x, height: BOX };
  });
  const boxOf = (role: string): Box => boxes.find((box) => box.role === role)!;

  const alerts = boxes.flatMap(({ parent, x, y }) => {
    if (!parent) return [];
    const from = boxOf(parent);
    const middle = y + BOX / 2;
    const line = `M${from.x + 9} ${from.y + BOX}V${middle - 6}q0 6 6 6H${x - ARROW}`;
    return [{ line, head: `M${x} ${middle}l-${ARROW} -5v10z`, first: true }];
  });
  const exchanges = others.map(({ from, to }) => {
    const lane = right + 12 + (lanes.indexOf(from) + 1) * laneWidth;
    const [start, end] = [boxOf(from).y + BOX - 11, boxOf(to).y + 13];
    const turn = Math.sign(end - start) * 6;
    const line = `M${right} ${start}H${lane - 6}q6 0 6 ${turn}V${end - turn}q0 ${turn} -6 ${turn}H${right + ARROW}`;
    return { line, head: `M${right} ${end}l${ARROW} -5v10z`, first: false };
  });
  return { width: WIDTH, height: nodes.length * ROW, boxes, arrows: [...alerts, ...exchanges] };
}
