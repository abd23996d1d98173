import { describe, expect, it } from 'vitest';
import { formatDuration, formatIso, formatNear, formatStamp } from '../../../src/base/time.ts';
import { normalise } from '../../../src/base/typed-values.ts';

describe('typed values', () => {
  it.each([
    [
      'time',
      ['9:05', '09.05', '0905', '905', '9,05', ' 9 05 ', 'ore 9.05', 'Alle ore 9:05', 'h9.05'],
      '09:05',
    ],
    ['time', ['9:05:07', '090507'], '09:05:07'],
    ['date', ['20/12/2026', '20.12.26', '20-12-2026', '2026-12-20', '20122026'], '20/12/2026'],
    ['number', ['1.200', '1200', '1 200', '1\u00a0200', "1'200"], '1.200'],
    ['number', ['3,5', '3.5', '3,50'], '3,5'],
    ['number', ['1.234.567,25'], '1.234.567,25'],
    ['number', ['0.125'], '0,125'],
    ['time', ['24:00', '9:60', '9:5', 'nove', ''], undefined],
    ['date', ['31/02/2026', '12/20/2026', '20/12', ''], undefined],
    ['number', ['1.2.3', '1,200.5', '12 persone', '1e3', ''], undefined],
  ] as const)('reads the %s %j as %s', (type, spellings, expected) => {
    for (const typed of spellings) expect(normalise(type, typed), typed).toBe(expected);
  });
});

describe('a stamp', () => {
  const at = Date.parse('2026-12-31T23:30:05Z');
  it('shows in its own offset', () => {
    expect(formatStamp({ at, offset: 60 })).toBe('01/01/2027 00:30:05 UTC+1');
    expect(formatStamp({ at, offset: -210 })).toBe('31/12/2026 20:00:05 UTC-3:30');
    expect(formatStamp({ at, offset: 0 })).toBe('31/12/2026 23:30:05 UTC+0');
    expect(formatIso({ at, offset: 60 })).toBe('2027-01-01T00:30:05.000+01:00');
  });
  it('gains its date when that differs from the context', () => {
    expect(formatNear({ at: at - 3_600_000, offset: 60 }, { at, offset: 60 })).toBe('31/12/2026 23:30:05');
  });
  it('gives durations in words', () => {
    expect([0, 14, 185, 7200, -61].map(formatDuration)).toEqual([
      '0 s',
      '14 s',
      '3 min 5 s',
      '2 h',
      '-1 min 1 s',
    ]);
  });
});
