import { describe, expect, it } from 'vitest';
import { formatStamp } from '../../../src/base/time.ts';
import { interpretWhen, resolveWhen, typedWhenOf } from '../../../src/diary/when.ts';

const [SUMMER, WINTER] = [Date.parse('2026-03-29T01:00Z'), Date.parse('2026-10-25T01:00Z')];
const rome = (at: number) => ({ at, offset: at >= SUMMER && at < WINTER ? 120 : 60 });
const clockAt = (now: string, corrected?: string) => ({
  now: rome(Date.parse(now)),
  zone: rome,
  corrected: corrected && rome(Date.parse(corrected)),
});
const shown = (stamp) => (stamp ? formatStamp(stamp) : 'now');

/** The instant, the list of those that the operator is asked about, or the problem. */
function read(time: string, now: string, date = '', corrected?: string) {
  const reading = interpretWhen({ time, date }, clockAt(now, corrected));
  if (reading.kind === 'problem') return reading.message;
  return reading.kind === 'clear' ? shown(reading.stamp) : reading.options.map(({ stamp }) => shown(stamp));
}

const MORNING = '2026-12-20T10:44:50+01:00';

describe('a typed time', () => {
  it.each([
    ['10.45', '', MORNING],
    ['10.49', 'oggi', MORNING],
    ['1045', '20/12', MORNING],
    ['0:01', '', '2026-12-20T23:59:00+01:00'],
    ['adesso', '', MORNING],
  ])('%s %s is now, being a few minutes ahead', (time, date, now) => {
    expect(read(time, now, date)).toBe('now');
  });

  it.each([
    ['ore 9.05', '', '20/12/2026 09:05:00 UTC+1'],
    ['23.50', 'Ieri', '19/12/2026 23:50:00 UTC+1'],
    ['ieri alle 9.05', '', '19/12/2026 09:05:00 UTC+1'],
    ['9:05 di ieri', '', '19/12/2026 09:05:00 UTC+1'],
    ['10.45', '19/12', '19/12/2026 10:45:00 UTC+1'],
    ['19/12 ore 22', '', '19/12/2026 22:00:00 UTC+1'],
  ])('reads %s %s', (time, date, expected) => expect(read(time, MORNING, date)).toBe(expected));

  it('takes the nearest year for a day and month', () => {
    expect(read('23.50', '2027-01-01T00:10+01:00', '31/12')).toBe('31/12/2026 23:50:00 UTC+1');
    expect(read('9.00', MORNING, '21/12')).toContain('futuro');
  });

  it('asks before it goes to yesterday, or further back', () => {
    expect(read('2350', '2027-01-01T00:10+01:00')).toEqual(['31/12/2026 23:50:00 UTC+1', 'now']);
    expect(read('10.55', MORNING)).toEqual(['19/12/2026 10:55:00 UTC+1', 'now']);
    expect(read('9.05', MORNING, '20/12/2025')).toEqual(['20/12/2025 09:05:00 UTC+1', 'now']);
    expect(() => resolveWhen({ time: '10.55', date: '' }, clockAt(MORNING))).toThrow('È successo ieri?');
    expect(resolveWhen({ time: '10.55', date: '', answer: 'now' }, clockAt(MORNING))).toBeUndefined();
  });

  it("asks for the day when it corrects another day's entry", () => {
    expect(read('9.05', MORNING, '', '2026-12-19T09:30+01:00')).toEqual([
      '19/12/2026 09:05:00 UTC+1',
      '20/12/2026 09:05:00 UTC+1',
    ]);
  });

  it('has two readings in the hour that repeats, once both have passed', () => {
    expect(read('2:30', '2026-10-25T04:00+01:00')).toEqual([
      '25/10/2026 02:30:00 UTC+2',
      '25/10/2026 02:30:00 UTC+1',
    ]);
    expect(read('2:30', '2026-10-25T02:10+01:00')).toBe('25/10/2026 02:30:00 UTC+2');
  });

  it('is refused in the hour that is skipped, in the future, or without a time', () => {
    expect(read('2:30', '2026-03-29T09:00+02:00')).toContain('saltata');
    expect(read('10:00', '2026-12-20T09:00+01:00', '20/12/2026')).toContain('futuro');
    expect(read('ieri', MORNING)).toContain("Manca l'ora");
    expect(read('9.05', MORNING, 'lunedì')).toContain('«lunedì» non si legge');
  });

  it.each(['2026-10-25T02:30:07+02:00', '2026-10-25T02:30:07+01:00', '2026-10-20T23:59:59+02:00'])(
    'gives back the instant %s that it was made from, with nothing to ask',
    (instant) => {
      const stamp = rome(Date.parse(instant));
      expect(resolveWhen(typedWhenOf(stamp), clockAt('2026-10-25T04:00+01:00'))).toEqual(stamp);
    },
  );
});
