import type { JSX } from 'preact';
import { formatNumber } from '../../../base/typed-values.ts';
import { arrivalsOf, hourlyArrivals } from '../../../tools/dispatch/choice/arrivals.ts';
import type { Departure } from '../../../tools/dispatch/choice/types.ts';
import { peopleCount, travelTime } from '../../../tools/dispatch/wording.ts';

const [LEFT, RIGHT, TOP, BOTTOM] = [40, 304, 12, 140];

/** People on the scene against the time since departure, with the same figures as a table. */
export function ArrivalsChart({ teams }: { teams: Departure[] }): JSX.Element | null {
  if (teams.length === 0) return null;
  const [points, hours] = [arrivalsOf(teams), hourlyArrivals(teams)];
  const last = points.at(-1)!;
  const x = (minutes: number): number => LEFT + ((RIGHT - LEFT) * minutes) / hours.at(-1)!.minutes;
  const y = (people: number): number => BOTTOM - ((BOTTOM - TOP) * people) / last.people;
  const steps = `M${LEFT} ${BOTTOM}${points.map(({ minutes, people }) => `H${x(minutes)}V${y(people)}`).join('')}H${RIGHT}`;
  return (
    <figure class="dispatch-chart">
      <figcaption>Persone arrivate, in ore dalla partenza</figcaption>
      <svg
        viewBox="0 0 320 164"
        role="img"
        aria-label={`Primo arrivo dopo ${travelTime(points[0]!.minutes)}; ${peopleCount(last.people)} dopo ${travelTime(last.minutes)}.`}
      >
        <path class="area" d={`${steps}V${BOTTOM}Z`} />
        {[...new Set([0, Math.round(last.people / 2), last.people])].map((people) => (
          <>
            <path class="grid" d={`M${LEFT} ${y(people)}H${RIGHT}`} />
            <text x={LEFT - 5} y={y(people) + 4} text-anchor="end">
              {formatNumber(people)}
            </text>
          </>
        ))}
        {[0, ...hours.map(({ minutes }) => minutes)].map((minutes) => (
          <>
            <path class="grid" d={`M${x(minutes)} ${TOP}V${BOTTOM + 4}`} />
            <text x={x(minutes)} y={BOTTOM + 18} text-anchor="middle">
              {minutes / 60} h
            </text>
          </>
        ))}
        <path class="line" d={steps} />
      </svg>
      <details>
        <summary>Gli arrivi in cifre</summary>
        <table>
          <thead>
            <tr>
              {['Entro', 'Squadre', 'Persone'].map((title) => (
                <th scope="col">{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {hours.map(({ minutes, teams: count, people }) => (
              <tr>
                <th scope="row">{travelTime(minutes)}</th>
                <td>{count}</td>
                <td>{people}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </details>
    </figure>
  );
}
