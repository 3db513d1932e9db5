/** From TypeScript to ES5: esbuild bundles the code, and swc lowers it. */
import { resolve } from 'node:path';
import { transform, type EnvConfig } from '@swc/core';
import { build, type BuildOptions, type BuildResult, type Plugin } from 'esbuild';
import { ROOT } from '../lib/paths.ts';
import { internalNames } from './internal-names.ts';
import { FILE_MARK, markFiles } from './statements.ts';

/** The package's `sideEffects` field speaks of dist/, so it must not make esbuild drop files of the source. */
const keepSourceFiles: Plugin = {
  name: 'keep-source-files',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      sideEffects: true,
    }));
  },
};

/** Bundles source files to modern ES modules. */
export function bundleSource(options: BuildOptions): Promise<BuildResult<{ write: false; metafile: true }>> {
  return build({
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    plugins: [keepSourceFiles],
    ...options,
    write: false,
    metafile: true,
  });
}

/** swc's own functions have names in snake case, which the source never uses. */
const SWC_HELPER = /^function (_[a-z]+_[a-z_]+)\(/m;

async function lower(code: string, env: EnvConfig): Promise<string> {
  const assumptions = { iterableIsArray: true, ignoreToPrimitiveHint: true, noDocumentAll: true, noClassCalls: true };
  const exclude = ['transform-typeof-symbol', 'transform-function-name', 'transform-instanceof'];
  const jsc = { parser: { syntax: 'ecmascript' }, assumptions } as const;
  return (await transform(code, { swcrc: false, env: { ...env, exclude }, jsc })).code;
}

/** Lowers code to ES5. `for...of`, spread and destructuring may be used on arrays only. */
export async function lowerToEs5(code: string): Promise<string> {
  // Only the loose mode lowers these without helpers, and only the strict one does so for `for...of`.
  const include = ['destructuring', 'parameters', 'spread', 'computed-properties'].map((name) => `transform-${name}`);
  const indexed = await lower(code, { targets: { chrome: '120' }, include, loose: true });
  return lower(indexed, { targets: { ie: '9' } });
}

/** Lowers code that ships. swc's helpers are large and slow, and use built-ins that ES5 lacks. */
async function lowerWithoutHelpers(code: string): Promise<string> {
  const lowered = await lowerToEs5(code);
  const helper = SWC_HELPER.exec(lowered)?.[1];
  if (helper) {
    const before = lowered.slice(0, lowered.lastIndexOf(`${helper}(`));
    const file = [...before.matchAll(FILE_MARK)].at(-1)?.[1];
    throw new Error(`swc needs its helper ${helper} for syntax that docs/architecture.md rules out, in ${file}`);
  }
  return lowered;
}

/** All that the module `entry` reaches, as one ES5 scope with its files marked, and then its export statement. */
export async function compileProgram(
  entry: string,
  options: BuildOptions = {},
): Promise<{ body: string; exports: string }> {
  const mangleProps = new RegExp(`^(${internalNames().join('|')})$`);
  const { outputFiles } = await bundleSource({ stdin: { contents: entry, resolveDir: ROOT }, mangleProps, ...options });
  const [{ text }] = outputFiles;
  const exportsAt = text.lastIndexOf('\nexport {');
  return { body: await lowerWithoutHelpers(markFiles(text.slice(0, exportsAt))), exports: text.slice(exportsAt) };
}
