import type { JSX } from 'preact';
import type { Objective } from '../../diary/staff.ts';

export function Objectives({ objectives }: { objectives: Objective[] }): JSX.Element | null {
  if (objectives.length === 0) return null;
  return (
    <>
      <h3>Obiettivi</h3>
      <ol>
        {objectives.map(({ text }) => (
          <li>{text}</li>
        ))}
      </ol>
    </>
  );
}
