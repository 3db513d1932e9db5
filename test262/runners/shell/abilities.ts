/** Finds out, by trying, how an engine runs a file, what it can parse and which built-ins it has. */
import { UsageError } from '../../../scripts/lib/command-line.ts';
import { FEATURES, type Feature } from './features.ts';
import { REPORTER, runOnShell, type Session, type Shell } from './shell.ts';

export interface Abilities {
  /** Whether a file is a sloppy global script. Node and Deno run it as a module. */
  readonly runsScripts: boolean;
  readonly hasEval: boolean;
  /** If not, the tests are lowered to ES5. */
  readonly hasModernSyntax: boolean;
  readonly missing: readonly Feature[];
}

/** ES5 for the global object, at the top level of a script or a module. */
export const GLOBAL = `(typeof globalThis === 'object' ? globalThis : typeof global === 'object' ? global : this)`;

/** The suite's syntax. It has to work too: Hermes parses `let` in a loop, and then shares one variable. */
const MODERN_SYNTAX = `
  const getters = [];
  for (let index of [1, 2]) getters.push(() => index);
  class Base { constructor({ first = 1, ...rest } = {}, ...more) { this.sum = first + rest.second + more.length; } }
  class Derived extends Base { *values() { yield this.sum; } async wait() {} }
  try { null.missing; } catch { }
  const [sum] = new Derived({ ...{ ['second']: 2 } }, 0,).values();
  return \`\${getters[0]()} \${sum ** 2} \${getters.none?.length ?? 1_000} \\u{41}\` === '1 16 1000 A';`;

/** In seconds. A short `--timeout` is meant for tests, and not for an engine's start. */
const PATIENCE = 60;

/** Runs the bodies of functions, and reports for each whether it gave a true value. */
function ask(shell: Shell, bodies: readonly string[]): Promise<Session> {
  const questions = bodies.map(
    (body) => `try { answer = (function () { ${body} })(); } catch (error) { answer = false; }
      report(answer ? 'yes' : 'no');`,
  );
  const program = [`var answer, realm = ${GLOBAL}, report = ${REPORTER};`, ...questions].join('\n');
  return runOnShell(shell, program, { reports: bodies.length, patience: () => PATIENCE });
}

export async function findAbilities(shell: Shell): Promise<Abilities> {
  const questions = [
    'return this === realm && realm.report === report;',
    'return eval("(function () { return 42; })")() === 42;',
    ...FEATURES.map(({ probe }) => `return ${probe};`),
  ];
  const { reports, ending } = await ask(shell, questions);
  if (reports.length < questions.length) {
    throw new UsageError(
      `${shell.title} did not run a short ES5 script. It ${ending}\n` +
        'The command must run the file that is added as its last argument, and have `print` or `console.log`',
    );
  }
  const [runsScripts, hasEval, ...has] = reports.map(({ word }) => word === 'yes');
  const hasModernSyntax = (await ask(shell, [MODERN_SYNTAX])).reports[0]?.word === 'yes';
  return { runsScripts, hasEval, hasModernSyntax, missing: FEATURES.filter((_, index) => !has[index]) };
}
