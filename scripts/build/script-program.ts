/**
 * All the code as one minified ES5 scope, cut into its top-level statements. `intl402 bundle` picks those that
 * the chosen features reach, and so shakes the tree without needing a bundler.
 */
import { minify } from '@swc/core';
import { transform } from 'esbuild';
import type { Program } from '../../packages/cli/src/program.ts';
import { compileProgram } from './compile.ts';
import { scriptEntry } from './entries.ts';
import { cutProgram, FILE_MARK, rankOf, type CutProgram } from './statements.ts';
import type { Files } from './steps.ts';

async function minifyProgram(): Promise<string> {
  const { body, exports } = await compileProgram(scriptEntry(), { minifySyntax: true });
  // esbuild shortens the syntax without inlining functions, which would cost a closure on every call. It would merge
  // the marks with other calls, so they pass as comments.
  const shortened = await transform(body.replace(FILE_MARK, '/*! $& */'), {
    target: 'es5',
    minifySyntax: true,
    legalComments: 'inline',
  });
  // swc's names compress better.
  const { code } = await minify(shortened.code.replace(/\/\*! (startFile.*?) \*\//g, '$1') + exports, {
    ecma: 5,
    module: true,
    compress: false,
    mangle: true,
    format: { asciiOnly: true },
  });
  return code;
}

function toProgram({ statements, exports }: CutProgram): Program {
  const order = [...statements.keys()].sort((first, second) => rankOf(statements[first]) - rankOf(statements[second]));
  const places = new Map(order.map((index, place) => [index, place]));
  return {
    statements: order.map((index) => {
      const { code, isVariable, needs } = statements[index];
      return { code, isVariable, needs: needs.map((needed) => places.get(needed)!) };
    }),
    exports: Object.fromEntries(
      [...exports].map(([name, index]) => [
        name,
        { variable: statements[index].declares!, statement: places.get(index)! },
      ]),
    ),
  };
}

export async function buildScriptProgram(): Promise<Files> {
  const program = toProgram(await cutProgram(await minifyProgram()));
  return new Map([['dist/script-program.json', JSON.stringify(program)]]);
}
