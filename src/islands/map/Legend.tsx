import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { MapSymbol } from '../../geo/symbol.ts';
import { MARK_PIXELS, markOf, paintArea, paintLine, PALETTES } from './paint.ts';
import type { Ground, ViewFeature } from './types.ts';

const [WIDTH, HEIGHT] = [64, MARK_PIXELS];

function Swatch({ symbol, ground }: { symbol: MapSymbol; ground: Ground }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current!.getContext('2d')!;
    context.setTransform(2, 0, 0, 2, 0, 0);
    context.fillStyle = PALETTES[ground].paper;
    context.fillRect(0, 0, WIDTH, HEIGHT);
    const { mark, pattern } = symbol;
    const box = new Path2D(`M3 4h${mark ? 31 : 58}v20H3z`);
    paintArea(context, box, symbol, ground);
    if (pattern || !mark) paintLine(context, pattern ? box : new Path2D('M3 14h58'), symbol, ground);
    if (mark) context.drawImage(markOf(symbol, ground), pattern ? 36 : 18, 0, MARK_PIXELS, MARK_PIXELS);
  }, [symbol, ground]);
  return <canvas ref={canvas} width={2 * WIDTH} height={2 * HEIGHT} aria-hidden="true" />;
}

type Props = { features: ViewFeature[]; order?: MapSymbol[]; ground: Ground };

/** The symbols that are on the map now. */
export function Legend({ features, order = [], ground }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const symbols = open ? [...new Set(features.map(({ symbol }) => symbol))] : [];
  return (
    <div class="map-legend">
      <button type="button" class="button" aria-expanded={open} onClick={() => setOpen(!open)}>
        {open ? 'Chiudi la legenda' : 'Legenda'}
      </button>
      {open && (
        <ul tabIndex={0} aria-label="Legenda">
          {symbols
            .sort((a, b) => order.indexOf(a) - order.indexOf(b))
            .map((symbol) => (
              <li key={symbol.legend}>
                <Swatch symbol={symbol} ground={ground} /> {symbol.legend}
              </li>
            ))}
          <li class="hint">Reticolo UTM su WGS84, in metri. In alto è il nord del reticolo.</li>
        </ul>
      )}
    </div>
  );
}
