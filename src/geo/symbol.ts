/** How something is drawn on a map. The screen and the printed page both follow it. */
export type MapSymbol = {
  legend: string;
  colour: string;
  /** Fills an area. Without one, only its edge is drawn. */
  pattern?: 'solid' | 'diagonal' | 'dots' | 'cross';
  /** The lengths of a line's dashes and gaps, in screen pixels. */
  dash?: number[];
  thin?: boolean;
  /** Stands for a point. */
  mark?: 'ring' | 'half' | 'disc' | 'triangle' | 'diamond' | 'square' | 'pentagon' | 'hexagon' | 'star';
};
