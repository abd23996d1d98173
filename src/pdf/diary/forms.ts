import type { Block, Printout } from '../../forms/blocks.ts';
import { COLORS } from '../colors.ts';
import { fitColumns } from '../columns.ts';
import { WIDTHS, type Layout } from '../layout.ts';
import { fields, table } from '../table.ts';
import { printPhoto } from './photos.ts';

const LABEL_WIDTH = 190;

function printBlock(layout: Layout, block: Block): void {
  if (block.title) layout.heading(block.title, 2, 56);
  if (block.kind === 'fields') return fields(layout, block.rows, LABEL_WIDTH);
  const columns = fitColumns(layout.type, block.columns, block.rows, layout.width);
  if (columns) return table(layout, columns, block.rows);
  // Too many columns even sideways: each row becomes a card.
  for (const [index, row] of block.rows.entries()) {
    layout.heading(`Riga ${index + 1} di ${block.rows.length}`, 2, 40);
    fields(
      layout,
      block.columns.map((label, column) => [label, row[column] ?? '']),
      LABEL_WIDTH,
    );
  }
}

/** Each form on pages of its own, so that it can be handed on alone. A wide one is printed sideways. */
export function printForms(layout: Layout, printouts: Printout[]): void {
  for (const { title, source, blocks } of printouts) {
    const upright = blocks.every(
      (block) =>
        block.kind === 'fields' || fitColumns(layout.type, block.columns, block.rows, WIDTHS.portrait),
    );
    layout.newPage();
    layout.turn(upright ? 'portrait' : 'landscape');
    layout.heading(title);
    layout.paragraph(`Fonte: ${source}. Valori aggiornati all'ultima voce; i precedenti sono nel registro.`, {
      size: 8,
      color: COLORS.muted,
    });
    for (const block of blocks) {
      printBlock(layout, block);
      for (const photo of block.photos ?? []) printPhoto(layout, photo, LABEL_WIDTH);
    }
  }
}
