/**
 * All the code as one minified ES5 scope, cut into its top-level statements. `intl402 bundle` picks those that
 * the chosen features reach, and so shakes the tree without needing a bundler.
 */
import { minify } from '@swc/core';
import type { Program } from '../../packages/cli/src/program.ts';
import { compileProgram, shorten } from './compile.ts';
import { scriptEntry } from './entries.ts';
import { cutProgram } from './statements.ts';
import type { Files } from './steps.ts';

async function minifyProgram(): Promise<string> {
  const program = (await compileProgram(scriptEntry())).code;
  const exportsAt = program.lastIndexOf('\nexport {');
  const shortened = await shorten(program.slice(0, exportsAt), { target: 'es5' });
  // swc's names compress better.
  const options = { ecma: 5, module: true, compress: false, mangle: true, format: { asciiOnly: true } } as const;
  return (await minify(shortened.code + program.slice(exportsAt), options)).code;
}

export async function buildScriptProgram(): Promise<Files> {
  const { statements, exports } = await cutProgram(await minifyProgram());
  const program: Program = {
    statements: statements.map(({ code, isVariable, needs }) => ({ code, isVariable, needs })),
    exports: Object.fromEntries(
      [...exports].map(([name, statement]) => [name, { variable: statements[statement].declares!, statement }]),
    ),
  };
  return new Map([['dist/script-program.json', JSON.stringify(program)]]);
}
