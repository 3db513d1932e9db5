/** The one file that an engine is given: the scripts under test, the harness and some tests. */
import { readFileSync } from 'node:fs';
import { lowerScript } from '../../../scripts/lib/lower-script.ts';
import { inRoot } from '../../../scripts/lib/paths.ts';
import type { Test } from '../../suite.ts';
import { GLOBAL, type Abilities } from './abilities.ts';
import { BIG_INT, SYMBOL } from './features.ts';
import { REPORTER } from './shell.ts';

const HOST_SCRIPTS = ['library.es5.js', 'batch-host.es5.js'].map((file) => inRoot('test262/runners/shell', file));

const STRICT_DIRECTIVE = /^(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(['"])use strict\1/;

const lowered = new Map<string, string>();

/** Engines disagree on a file's encoding. */
function escapeNonAscii(source: string): string {
  return source.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function quote(source: string): string {
  return escapeNonAscii(JSON.stringify(source));
}

function toFunction(body: string): string {
  return `(function () {\n${body}\n})`;
}

/** A directive has no effect in the middle of a file, so a strict script gets a function of its own. */
function readScript(file: string): string {
  const source = readFileSync(file, 'utf8');
  return STRICT_DIRECTIVE.test(source) ? `${toFunction(source)}.call(this)` : source;
}

/** Makes lowered loops and generators use the name under which the library gives arrays their iterators. */
function withoutIteratorSymbol(code: string): string {
  return code
    .replace(/(?<=\S)\[Symbol\.iterator\]\(\)/g, '["@@iterator"]()')
    .replace(/typeof Symbol === "function" && (\w+\(\w+), Symbol\.iterator/g, '$1, "@@iterator"');
}

function prepare(source: string, { hasModernSyntax, missing }: Abilities): string {
  if (hasModernSyntax) return source;
  if (!lowered.has(source)) lowered.set(source, lowerScript(source));
  const code = lowered.get(source)!;
  return missing.includes(SYMBOL) ? withoutIteratorSymbol(code) : code;
}

/** An engine would reject a whole harness file for a BigInt literal, or for the `u` flag of an ASCII pattern. */
function readHarnessFile(file: string, abilities: Abilities): string {
  const source = readFileSync(file, 'utf8').replace(']*$/u;', ']*$/;');
  const parsable = abilities.missing.includes(BIG_INT) ? source.replace(/\b(\d[\d_]*)n\b/g, 'BigInt($1)') : source;
  return escapeNonAscii(prepare(parsable, abilities));
}

/** With `eval`, a test that does not parse is told from one that fails. */
function callTests(tests: readonly Test[], abilities: Abilities): string {
  const functions = tests.map(({ source }) => toFunction(prepare(source, abilities)));
  const [compiled, items] = abilities.hasEval ? ['eval(test)', functions.map(quote)] : ['test', functions];
  return `runBatch(reportToRunner, function (test) { return ${compiled}; }, [${items.join(',\n')}]);`;
}

export function listIncludes(tests: readonly Test[]): string[] {
  return [...new Set(tests.flatMap((test) => test.includes))];
}

/** It reports "loaded", and then "passed", "failed" or "unparsed" for each test. */
export function toProgram(
  scripts: readonly string[],
  tests: readonly Test[],
  abilities: Abilities,
  includes = listIncludes(tests),
): string {
  const script = [
    `var reportToRunner = ${REPORTER}`,
    ...[...scripts, ...HOST_SCRIPTS].map(readScript),
    ...includes.map((file) => readHarnessFile(file, abilities)),
    callTests(tests, abilities),
  ].join('\n;\n');
  if (abilities.runsScripts) return script;
  return abilities.hasEval ? `(0, eval)(${quote(script)});` : `${toFunction(script)}.call(${GLOBAL});`;
}
