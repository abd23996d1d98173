/** Something wrong in a plan's files. `message` says what was found, then the fix. */
export type Problem = { file: string; line: number; message: string };

export type Report = (line: number, message: string) => void;

export class PlanError extends Error {
  readonly problems: Problem[];

  constructor(problems: Problem[]) {
    super(problems.map(({ file, line, message }) => `${file}:${line}: ${message}`).join('\n'));
    this.name = 'PlanError';
    this.problems = problems;
  }
}

export const oneOf = (ids: readonly (string | null)[]): string => ids.join(', ') || '(none)';
