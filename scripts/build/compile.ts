/** From TypeScript to chunks with ES5 bodies: esbuild splits the code, and swc lowers it. */
import { relative } from 'node:path';
import { transform, type Options } from '@swc/core';
import { build } from 'esbuild';
import { inRoot, ROOT } from '../lib/paths.ts';
import type { Files } from './steps.ts';

/** Modern ES modules by file name: one for each entry, and chunks for what entries share. */
export async function splitIntoChunks(entries: Record<string, string>): Promise<Files> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: entries,
    outdir: 'dist',
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    // The package's `sideEffects` field speaks of dist/, not of the source.
    ignoreAnnotations: true,
    write: false,
  });
  return new Map(outputFiles.map((file) => [relative(inRoot('dist'), file.path).replaceAll('\\', '/'), file.text]));
}

/** Lowers a module's body to ES5. `for...of`, spread and destructuring may be used on arrays only. */
export async function lowerToEs5(code: string, module: Options['module']): Promise<string> {
  const lowered = await transform(code, {
    swcrc: false,
    module,
    env: {
      targets: { ie: '9' },
      exclude: ['transform-typeof-symbol', 'transform-function-name', 'transform-instanceof'],
    },
    jsc: {
      parser: { syntax: 'ecmascript' },
      assumptions: { iterableIsArray: true, ignoreToPrimitiveHint: true, noDocumentAll: true, noClassCalls: true },
    },
  });
  return lowered.code;
}
