/** Why a base map cannot be used or drawn, and the next step. */
export type Problem = { text: string; command?: string };

/** Stands for the file's name in a command. */
export const INPUT = 'originale.tif';

export class UnusableMap extends Error {
  readonly command?: string;

  constructor(message: string, command?: string) {
    super(message);
    this.command = command;
  }
}

export const damagedFile = (): UnusableMap =>
  new UnusableMap("Il file è incompleto o danneggiato. Copialo o scaricalo di nuovo dall'originale.");

/** People paste the command into a shell, so a name that a shell would interpret is left out. */
export const withFileName = (command: string, name: string): string =>
  /^[\p{L}\p{N}_][\p{L}\p{N} _.,'()+-]*$/u.test(name) ? command.replace(INPUT, `"${name}"`) : command;
