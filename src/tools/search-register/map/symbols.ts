// The procedure names red, orange and yellow for missions. Every other colour, pattern and mark is ours.
import type { MapSymbol } from '../../../geo/symbol.ts';
import type { SymbolName } from './types.ts';

const INK = '#1b1b1b';

/** In the legend's order. States differ in pattern, dash and mark too, so they read in black and white. */
export const SYMBOLS: Record<SymbolName, MapSymbol> = {
  DA_BATTERE: { legend: 'DA_BATTERE', colour: '#d7191c', pattern: 'diagonal', dash: [8, 5], mark: 'ring' },
  IN_BATTUTA: { legend: 'IN_BATTUTA', colour: '#f57c00', pattern: 'dots', dash: [2, 4], mark: 'half' },
  BATTUTA: { legend: 'BATTUTA', colour: '#f2d100', pattern: 'solid', mark: 'disc' },
  TRACCIA_ORDINARIA: { legend: 'Traccia di squadra ordinaria', colour: '#1155cc', thin: true },
  TRACCIA_SPECIALIZZATA: {
    legend: 'Traccia di squadra specializzata',
    colour: '#8e24aa',
    dash: [6, 3],
    thin: true,
  },
  WAYPOINT: { legend: 'Waypoint di una squadra', colour: '#1155cc', mark: 'diamond', thin: true },
  AREA_RICERCA: { legend: 'Area di ricerca', colour: INK, dash: [14, 6] },
  RESTRICTED_AREA: { legend: 'Area inaccessibile', colour: '#555555', pattern: 'cross' },
  PUA: { legend: 'PUA, punto di ultimo avvistamento', colour: '#00838f', mark: 'triangle' },
  UPN: { legend: 'UPN, ultimo punto noto', colour: '#00838f', mark: 'diamond' },
  PCA: { legend: 'PCA, posto di comando avanzato', colour: INK, mark: 'square' },
  UCL: { legend: 'UCL', colour: '#607d8b', mark: 'square' },
  SUPPORTO: { legend: 'Supporto', colour: '#607d8b', mark: 'hexagon' },
  ABITAZIONE: { legend: 'Abitazione del disperso', colour: '#6d4c41', mark: 'pentagon' },
  SALVATAGGIO: { legend: 'Salvataggio', colour: '#1b7f3b', mark: 'star' },
  RITROVAMENTO: { legend: 'Ritrovamento (INDIA4)', colour: INK, mark: 'star' },
};
