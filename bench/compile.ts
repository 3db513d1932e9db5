import { build, transform } from 'esbuild';
import { lowerScript } from '../scripts/lib/lower-script.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import { outputOf, scratchPath } from '../scripts/lib/processes.ts';
import type { Engine, EngineName } from '../tests/engines/engines.ts';

export function isHermes(engine: EngineName): boolean {
  return engine.startsWith('hermes');
}

/** Bundles a module, whose imports start from this folder, into a minified script. Only Hermes needs it lowered. */
export async function compileFor(engine: EngineName, contents: string): Promise<string> {
  const stdin = { contents, resolveDir: inRoot('bench') };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, ignoreAnnotations: true, write: false });
  const { text } = outputFiles[0];
  if (!isHermes(engine)) return text;
  const lowered = `(function () {\n${lowerScript(text)}})();`;
  return (await transform(lowered, { minifyWhitespace: true })).code;
}

/** The scripts as one file of optimised bytecode, which is how apps ship for Hermes. */
export async function compileToBytecode(hermes: Engine, scripts: readonly string[]): Promise<string> {
  const bytecode = scratchPath('program.hbc');
  outputOf(hermes.title, await hermes.run(scripts, { flags: ['-O', '-emit-binary', `-out=${bytecode}`] }));
  return bytecode;
}
