/** What the project's own commands share: exit codes, and errors that need no stack trace. */
import { resolve } from 'node:path';

/** The exit code of a command that lacks something it needs, such as an engine. `npm test` reports it apart. */
export const EXIT_UNAVAILABLE = 69;
const EXIT_USAGE = 2;

export class UsageError extends Error {}

export class UnavailableError extends Error {}

function exitCodeOf(error: unknown): number | undefined {
  if (error instanceof UnavailableError) return EXIT_UNAVAILABLE;
  const isFromParseArgs = String((error as NodeJS.ErrnoException).code).startsWith('ERR_PARSE_ARGS');
  return error instanceof UsageError || isFromParseArgs ? EXIT_USAGE : undefined;
}

/** Runs a command's `main`, which tells whether it succeeded. */
export async function runCommand(main: () => boolean | Promise<boolean>): Promise<void> {
  try {
    process.exitCode = (await main()) ? 0 : 1;
  } catch (error) {
    process.exitCode = exitCodeOf(error);
    if (process.exitCode === undefined) throw error;
    console.error((error as Error).message);
  }
}

/** Checks an argument that has a fixed set of values. */
export function oneOf<Choice extends string>(what: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
  if (!choice) throw new UsageError(`Unknown ${what} "${value}". Choose from: ${choices.join(', ')}`);
  return choice;
}

export function wholeNumber(flag: string, text: string, minimum: number): number {
  if (!/^\d+$/.test(text) || Number(text) < minimum || !Number.isSafeInteger(Number(text))) {
    throw new UsageError(`${flag} takes a whole number of at least ${minimum}, not "${text}"`);
  }
  return Number(text);
}

/** npm runs scripts in the project's root, but a path in their arguments is from where the user typed it. */
export function userPath(path: string): string {
  return resolve(process.env.INIT_CWD ?? '.', path);
}
