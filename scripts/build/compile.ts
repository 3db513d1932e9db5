/** From TypeScript to ES5: esbuild bundles the code, and swc lowers it. Each pass carries the source map on. */
import { transform as transformWithSwc, type EnvConfig } from '@swc/core';
import { build, transform, type BuildOptions, type BuildResult, type TransformOptions } from 'esbuild';
import { ROOT } from '../lib/paths.ts';
import { recordBundlerReads } from './inputs.ts';
import { internalNames } from './internal-names.ts';
import { FILE_MARK, markFiles } from './statements.ts';

export interface Compiled {
  readonly code: string;
  /** JSON. Its sources are paths from the project's root. */
  readonly map: string;
}

/** Bundles source files to modern ES modules. */
export function bundleSource(options: BuildOptions): Promise<BuildResult<{ write: false; metafile: true }>> {
  return build({
    absWorkingDir: ROOT,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
    plugins: [recordBundlerReads],
    ...options,
    write: false,
    metafile: true,
  });
}

const NAMED_NUMBER = /^var ([A-Z][A-Z\d_]*) = (-?\d[\d.e-]*);$/gm;

/** Shortens the syntax without inlining functions, which would cost a closure on every call. */
export async function shorten(code: string, options: TransformOptions): Promise<Compiled> {
  // esbuild would merge the marks with other calls, so they pass as comments.
  const settings = { minifySyntax: true, legalComments: 'inline', ...options } as const;
  const shortened = await transform(code.replace(FILE_MARK, '/*! $& */'), settings);
  return { code: shortened.code.replace(/\/\*! (startFile.*?) \*\//g, '$1'), map: shortened.map };
}

/** Written where they are used, the named numbers are shorter, and faster on engines without a JIT. */
function inlineNumbers({ code, map }: Compiled): Promise<Compiled> {
  const define = Object.fromEntries([...code.matchAll(NAMED_NUMBER)].map(([, name, value]) => [name, value]));
  const mapComment = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  return shorten(`${code.replace(NAMED_NUMBER, '')}\n${mapComment}`, {
    define,
    sourcemap: 'external',
    sourcesContent: false,
    logOverride: { 'assign-to-define': 'error' },
  });
}

async function lower({ code, map }: Compiled, env: EnvConfig): Promise<Compiled> {
  const assumptions = { iterableIsArray: true, ignoreToPrimitiveHint: true, noDocumentAll: true, noClassCalls: true };
  const exclude = ['transform-typeof-symbol', 'transform-function-name', 'transform-instanceof'];
  const jsc = { parser: { syntax: 'ecmascript' }, assumptions } as const;
  const maps = { sourceMaps: true, inputSourceMap: map, inlineSourcesContent: false };
  return (await transformWithSwc(code, { swcrc: false, env: { ...env, exclude }, jsc, ...maps })) as Compiled;
}

/** `for...of`, spread and destructuring may be used on arrays only. */
async function lowerToEs5(modern: Compiled): Promise<Compiled> {
  // Only the loose mode lowers these without helpers, and only the strict one does so for `for...of`.
  const include = ['destructuring', 'parameters', 'spread', 'computed-properties'].map((name) => `transform-${name}`);
  const indexed = await lower(modern, { targets: { chrome: '120' }, include, loose: true });
  return lower(indexed, { targets: { ie: '9' } });
}

/** swc's own functions have names in snake case, which the source never uses. */
const SWC_HELPER = /^function (_[a-z]+_[a-z_]+)\(/m;

/** swc's helpers are large and slow, and use built-ins that ES5 lacks. */
function rejectHelpers(lowered: string): void {
  const helper = SWC_HELPER.exec(lowered)?.[1];
  if (!helper) return;
  const file = [...lowered.slice(0, lowered.lastIndexOf(`${helper}(`)).matchAll(FILE_MARK)].at(-1)?.[1];
  throw new Error(`swc needs its helper ${helper} for syntax that docs/architecture.md rules out, in ${file}`);
}

/** All that the module `entry` reaches, as one ES5 scope with its files marked, and then its export statement. */
export async function compileProgram(entry: string): Promise<Compiled> {
  const { outputFiles } = await bundleSource({
    stdin: { contents: entry, resolveDir: ROOT },
    outfile: 'program.js',
    sourcemap: 'external',
    sourcesContent: false,
    mangleProps: new RegExp(`^(${internalNames().join('|')})$`),
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  const program = await lowerToEs5(await inlineNumbers({ code: markFiles(code), map }));
  rejectHelpers(program.code);
  return program;
}
