/** Minified ES5 parts, which `intl402 bundle` joins into a script without needing a bundler. */
import { posix } from 'node:path';
import { minify } from '@swc/core';
import type { ScriptPart } from '../../packages/cli/src/script.ts';
import { lowerToEs5, splitIntoChunks } from './compile.ts';
import { scriptEntries } from './entries.ts';
import type { Files } from './steps.ts';

// esbuild writes a chunk's imports and exports in these forms only, each at the start of a line.
const IMPORT = /^import (?:\{([^}]*)\} from )?"([^"]+)";$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;

/** "a, b as c" gives [["a", "a"], ["b", "c"]]. */
function parseBindings(list = ''): [string, string][] {
  const bindings = list.split(',').map((binding) => binding.trim().split(' as '));
  return bindings.filter(([name]) => name).map(([name, alias = name]) => [name, alias]);
}

function exportsOf(code: string): [local: string, exported: string][] {
  return parseBindings(EXPORT.exec(code)?.[1]);
}

/** A part stores the list of its exports in the array `parts`, and copies its imports out of it. */
async function toPart(name: string, chunks: Files): Promise<ScriptPart> {
  const names = [...chunks.keys()];
  const code = chunks.get(name)!;
  const needs: number[] = [];
  const body = code.replace(EXPORT, '').replace(IMPORT, (_match, list: string | undefined, path: string) => {
    const source = posix.join(posix.dirname(name), path);
    const index = names.indexOf(source);
    const exported = exportsOf(chunks.get(source)!).map(([, alias]) => alias);
    needs.push(index);
    const copies = parseBindings(list).map(
      ([from, to]) => `const ${to} = $parts[${index}][${exported.indexOf(from)}];`,
    );
    return copies.join('');
  });
  const locals = exportsOf(code).map(([local]) => local);
  const lowered = await lowerToEs5(`${body}\n$parts[${names.indexOf(name)}] = [${locals.join(',')}];`, { type: 'es6' });
  const minified = await minify(`(function($parts){"use strict";${lowered}})(parts);`, {
    ecma: 5,
    // Inlined functions would be created anew on each call, which engines without a JIT pay for.
    compress: { passes: 2, reduce_funcs: false, inline: 0 },
    mangle: true,
    format: { asciiOnly: true },
  });
  return { name: name.slice(0, -'.js'.length), needs, code: minified.code };
}

export async function buildScriptParts(): Promise<Files> {
  const chunks = await splitIntoChunks(scriptEntries());
  const parts = await Promise.all([...chunks.keys()].map((name) => toPart(name, chunks)));
  return new Map([['dist/script-parts.json', JSON.stringify(parts)]]);
}
