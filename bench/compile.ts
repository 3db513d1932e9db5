import { build, transform } from 'esbuild';
import { lowerScript } from '../scripts/lib/lower-script.ts';
import { inRoot } from '../scripts/lib/paths.ts';
import type { EngineName } from '../tests/engines/engines.ts';

/** Bundles a module, whose imports start from this folder, into a minified script. Only Hermes needs it lowered. */
export async function compileFor(engine: EngineName, contents: string): Promise<string> {
  const stdin = { contents, resolveDir: inRoot('bench') };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, ignoreAnnotations: true, write: false });
  const { text } = outputFiles[0];
  if (engine !== 'hermes') return text;
  const lowered = `(function () {\n${lowerScript(text)}})();`;
  return (await transform(lowered, { minifyWhitespace: true })).code;
}
