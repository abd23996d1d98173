import { MODE_BANNERS } from '../diary/mode.ts';
import type { Mode } from '../diary/types.ts';

// Runs on every page. A stray tap in a drill, or while studying, must not call a real control room.
document.addEventListener('click', (event) => {
  const link = (event.target as Element).closest?.<HTMLAnchorElement>('a[href^="tel:"]');
  const { mode } = document.body.dataset;
  if (!link || mode === 'reale') return;
  const question = `Chiamare davvero il numero ${link.pathname}?`;
  if (!confirm(mode ? `${MODE_BANNERS[mode as Mode]}\n${question}` : question)) event.preventDefault();
});

export {};
