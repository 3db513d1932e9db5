/** Runs on Node 26: a fresh realm for each test, from scripts that are compiled once. */
import { readFileSync, writeSync } from 'node:fs';
import { constants, createContext, runInContext, Script, type Context } from 'node:vm';

export interface Setting {
  /** The files to run in every realm before its test. */
  readonly scripts: readonly string[];
  /** For one test, in seconds. */
  readonly timeout: number;
}

/** The pipe on which a process names each file that it has tried. */
export const PROGRESS_DESCRIPTOR = 3;

export function reportProgress(file: string): void {
  writeSync(PROGRESS_DESCRIPTOR, `${file}\n`);
}

const compiled = new Map<string, Script>();

function compile(file: string): Script {
  if (!compiled.has(file)) compiled.set(file, new Script(readFileSync(file, 'utf8'), { filename: file }));
  return compiled.get(file)!;
}

/** The global object of a realm in which `scripts` have run, as they will in each realm that it creates. */
function createRealm(scripts: readonly string[]): Context {
  const global = createContext(constants.DONT_CONTEXTIFY);
  global.$262 = {
    global,
    createRealm: () => createRealm(scripts).$262,
    evalScript: (source: string): unknown => runInContext(source, global),
  };
  for (const script of scripts) compile(script).runInContext(global);
  return global;
}

export interface Thrown {
  readonly name: string;
  readonly message: string;
}

/** Runs the scripts, `includes` and `source` in a new realm, and gives what they threw, or null. */
export function runInNewRealm(
  { scripts, timeout }: Setting,
  includes: readonly string[],
  source: string,
): Thrown | null {
  try {
    const global = createRealm(scripts);
    for (const include of includes) compile(include).runInContext(global);
    runInContext(source, global, { timeout: timeout * 1000, displayErrors: false });
    return null;
  } catch (error) {
    const { constructor, message } = Object(error) as Partial<Error>;
    return { name: constructor?.name ?? 'Error', message: message ?? String(error) };
  }
}
