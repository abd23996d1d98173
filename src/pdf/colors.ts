/** `#rrggbb`, in sRGB. */
export type Color = `#${string}`;

/** The site's light theme. Nothing relies on colour alone, because diaries get photocopied. */
export const COLORS = {
  ink: '#16202e',
  muted: '#4f5a69',
  line: '#c9ccd1',
  shade: '#eef0f3',
  white: '#ffffff',
  navy: '#12263f',
  accent: '#14508f',
  accentSoft: '#e3edf8',
  ok: '#17643a',
  okSoft: '#e2f2e7',
  notice: '#6d5200',
  noticeSoft: '#fdf1c2',
  warning: '#963c00',
  warningSoft: '#ffe6d1',
  danger: '#aa1b24',
  dangerSoft: '#fde4e3',
  simulated: '#5d3a9b',
  simulatedSoft: '#efe9fa',
} satisfies Record<string, Color>;
