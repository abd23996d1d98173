// Areas and lines. OpenLayers' vector layers draw all their features in one task, which with hundreds of
// tracks freezes the page after every pan. This layer paints a few at a time on a hidden canvas, and
// meanwhile slides the last finished picture with the view.
import { intersects } from 'ol/extent.js';
import Layer from 'ol/layer/Layer.js';
import type { FrameState } from 'ol/Map.js';
import type { UtmZone } from '../../geo/types.ts';
import { paintArea, paintFaintLine, paintLine } from './paint.ts';
import { projected } from './projection.ts';
import type { Ground, ViewFeature } from './types.ts';

const SLICE_MS = 8;
/** The picture reaches this far beyond each side of the view, so that a short pan finds it ready. */
const MARGIN_PIXELS = 160;
const MOST_DEVICE_PIXELS = 4_000_000;
/** A vertex nearer than this to the last one drawn adds nothing. */
const FINEST_PIXELS = 1.5;
/** Past this many metres for each pixel, tracks fade. */
const FAINT_RESOLUTION = 4;

type Scene = { features: ViewFeature[]; zone: UtmZone; ground: Ground };
/** `left` and `top` are in metres, `width` and `height` in CSS pixels. */
type Frame = { left: number; top: number; resolution: number; width: number; height: number };

function frameOf({ viewState: { center, resolution }, size }: FrameState): Frame {
  const [width, height] = [size[0]! + 2 * MARGIN_PIXELS, size[1]! + 2 * MARGIN_PIXELS];
  return {
    left: center[0]! - (width / 2) * resolution,
    top: center[1]! + (height / 2) * resolution,
    resolution,
    width,
    height,
  };
}

const isSameFrame = (a: Frame, b: Frame): boolean => JSON.stringify(a) === JSON.stringify(b);

/** An `open` path leaves out what is off the picture, since dashes cost as much there as on it. */
function pathOf(flat: number[], ends: number[], frame: Frame, open: boolean): Path2D {
  const path = new Path2D();
  ends.forEach((end, part) => {
    const start = ends[part - 1] ?? 0;
    let [lastX, lastY, lastSides, isDown] = [0, 0, 0, false];
    for (let at = start; at < end; at += 2) {
      const x = (flat[at]! - frame.left) / frame.resolution;
      const y = (frame.top - flat[at + 1]!) / frame.resolution;
      if (at > start && at < end - 2 && Math.abs(x - lastX) + Math.abs(y - lastY) < FINEST_PIXELS) continue;
      const sides = +(x < 0) | (+(x > frame.width) << 1) | (+(y < 0) << 2) | (+(y > frame.height) << 3);
      const isDrawn = at > start && !(open && sides & lastSides);
      if (isDrawn && !isDown) path.moveTo(lastX, lastY);
      if (isDrawn) path.lineTo(x, y);
      if (end - start === 2) path.rect(x - 1, y - 1, 2, 2);
      lastX = x;
      lastY = y;
      lastSides = sides;
      isDown = isDrawn;
    }
  });
  return path;
}

function paintFeature(
  context: CanvasRenderingContext2D,
  { geometry, symbol }: ViewFeature,
  { zone, ground }: Scene,
  frame: Frame,
): void {
  const { left, top, resolution, width, height } = frame;
  const shape = projected(geometry, zone);
  if (!intersects(shape.getExtent(), [left, top - height * resolution, left + width * resolution, top]))
    return;
  const flat = shape.getFlatCoordinates();
  const ends = 'getEnds' in shape ? shape.getEnds() : [flat.length];
  if (geometry.type === 'Polygon') paintArea(context, pathOf(flat, ends, frame, false), symbol, ground);
  const line = pathOf(flat, ends, frame, true);
  if (symbol.thin && resolution > FAINT_RESOLUTION)
    paintFaintLine(context, line, symbol, ground, Math.max(0.35, FAINT_RESOLUTION / resolution));
  else paintLine(context, line, symbol, ground, geometry.type === 'LineString');
  // A canvas puts off its drawing until it is read. Reading it now keeps that work inside this slice.
  context.getImageData(0, 0, 1, 1);
}

const isSameScene = (a: Scene, b: Scene): boolean =>
  a.zone === b.zone &&
  a.ground === b.ground &&
  a.features.length === b.features.length &&
  a.features.every(
    ({ geometry, symbol }, index) =>
      geometry === b.features[index]!.geometry && symbol === b.features[index]!.symbol,
  );

export class ShapesLayer extends Layer {
  readonly #holder = Object.assign(document.createElement('div'), { className: 'map-picture' });
  #spare = document.createElement('canvas');
  #scene?: Scene;
  #shown?: { canvas: HTMLCanvasElement; scene: Scene; frame: Frame };
  /** The frame that the view rests on. There is none while it moves. */
  #wanted?: Frame;
  #isPainting = false;

  constructor(zIndex: number) {
    super({ zIndex, visible: false });
  }

  show(scene: Scene): void {
    if (this.#scene && isSameScene(this.#scene, scene)) return;
    this.#scene = scene;
    this.setVisible(scene.features.length > 0);
    this.changed();
  }

  override render(state: FrameState): HTMLElement {
    const frame = frameOf(state);
    this.#wanted = state.viewHints.some(Boolean) ? undefined : frame;
    const isCurrent =
      this.#shown && this.#shown.scene === this.#scene && isSameFrame(this.#shown.frame, frame);
    if (this.#wanted && !isCurrent && !this.#isPainting)
      void this.#paint(this.#scene!, frame, state.pixelRatio);
    if (this.#shown) {
      const { canvas, frame: painted } = this.#shown;
      const x = (painted.left - frame.left) / frame.resolution - MARGIN_PIXELS;
      const y = (frame.top - painted.top) / frame.resolution - MARGIN_PIXELS;
      const scale = (painted.resolution / frame.resolution) * (painted.width / canvas.width);
      canvas.style.transform = `translate(${x.toFixed(2)}px, ${y.toFixed(2)}px) scale(${scale})`;
    }
    return this.#holder;
  }

  /** A move abandons the picture. A new scene waits for it, or a replay would never show one. */
  async #paint(scene: Scene, frame: Frame, pixelRatio: number): Promise<void> {
    this.#isPainting = true;
    this.#holder.dataset.painting = '';
    const canvas = this.#spare;
    const ratio = Math.min(pixelRatio, Math.sqrt(MOST_DEVICE_PIXELS / (frame.width * frame.height)));
    Object.assign(canvas, {
      width: Math.round(frame.width * ratio),
      height: Math.round(frame.height * ratio),
    });
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.scale(canvas.width / frame.width, canvas.width / frame.width);
    const isWanted = (): boolean =>
      !!this.#wanted && isSameFrame(this.#wanted, frame) && !!this.getMapInternal();
    // Even the first slice waits, since this frame has the labels to draw.
    let sliceEnd = 0;
    for (const feature of scene.features) {
      if (performance.now() > sliceEnd) {
        await new Promise((resume) => setTimeout(resume));
        if (!isWanted()) break;
        sliceEnd = performance.now() + SLICE_MS;
      }
      paintFeature(context, feature, scene, frame);
    }
    if (isWanted()) {
      this.#spare = this.#shown?.canvas ?? document.createElement('canvas');
      this.#shown = { canvas, scene, frame };
      canvas.style.transform = `translate(${-MARGIN_PIXELS}px, ${-MARGIN_PIXELS}px) scale(${frame.width / canvas.width})`;
      this.#holder.replaceChildren(canvas);
    }
    this.#isPainting = false;
    delete this.#holder.dataset.painting;
    this.changed();
  }
}
