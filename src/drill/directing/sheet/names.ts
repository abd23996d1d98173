// Finds the roles, phases and steps that a spreadsheet names, by id or by name, in any letter case.
import { looseKey } from '../../../base/spreadsheet/table.ts';
import type { ExpectedStep } from '../../../diary/staff.ts';
import { parseRef } from '../../../plan/refs.ts';
import type { Phase, PlanData, Role } from '../../../plan/types.ts';
import { stepsOfPlan, type PlanStep } from '../script.ts';

/** What is wrong in a cell, and how to fix it. */
export class CellProblem extends Error {}

export function refuseCell(message: string): never {
  throw new CellProblem(message);
}

export const shown = (cell: string): string => `«${cell.length > 60 ? `${cell.slice(0, 60)}…` : cell}»`;

export class PlanNames {
  readonly #plan: PlanData;
  readonly #steps: PlanStep[];

  constructor(plan: PlanData) {
    this.#plan = plan;
    this.#steps = stepsOfPlan(plan);
  }

  findRole(written: string): Role | undefined {
    const key = looseKey(written);
    return this.#plan.roles.find(({ id, short, name }) =>
      [id, short, name].some((each) => looseKey(each) === key),
    );
  }

  role(written: string): Role {
    const choices = `Scrivi una di queste: ${this.#plan.roles.map(({ short }) => short).join(', ')}.`;
    if (!written) refuseCell(`manca la postazione. ${choices}`);
    return (
      this.findRole(written) ?? refuseCell(`${shown(written)} non è una postazione del piano. ${choices}`)
    );
  }

  phase(written: string): Phase {
    const { phases } = this.#plan;
    return (
      phases.find(({ id, name }) => [id, name].some((each) => looseKey(each) === looseKey(written))) ??
      refuseCell(
        `${shown(written)} non è una fase del piano. Scrivi una di queste: ${phases.map(({ name }) => name).join(', ')}.`,
      )
    );
  }

  /** `fase/ruolo/passo`. The phase and the role may be left out, and are then those of the row. */
  step(written: string, row: { role: string; phase?: string }): ExpectedStep {
    const [id = '', roleText, phaseText] = written.split('/').reverse();
    const role = roleText === undefined ? row.role : this.role(roleText.trim()).id;
    const phase = phaseText === undefined ? row.phase : this.phase(phaseText.trim()).id;
    const found = this.#steps.filter(({ step }) => {
      const parts = parseRef(step);
      return (
        parts.role === role && (!phase || parts.phase === phase) && looseKey(parts.step) === looseKey(id)
      );
    });
    if (found.length > 1)
      refuseCell(
        `${shown(written)} c'è in più fasi. Scrivi uno di questi: ${found.map(({ step }) => step).join(', ')}.`,
      );
    const { step, text } =
      found[0] ??
      refuseCell(
        `${shown(written)} non è un passo di ${this.role(role).short}${phase ? ` nella fase ${this.phase(phase).name}` : ''}. Copia il codice dall'«Elenco dei passi», o scrivi la frase in «Risposta attesa».`,
      );
    return { step, text };
  }
}
