/** The text of a module, as ESM and as CommonJS. */
import { rankOf, type SourceStatement } from './statements.ts';

type Binding = readonly [name: string, alias: string];

export interface Module {
  /** Only chunks are imported. A name comes with its place among that chunk's exports. */
  readonly imports: readonly { readonly path: string; readonly names: ReadonlyMap<string, number> }[];
  readonly body: readonly SourceStatement[];
  readonly exports: readonly Binding[];
  /** The names that it mentions in code whose speed counts. */
  readonly oftenUsed: ReadonlySet<string>;
}

/** ES5. */
function printBody(body: readonly SourceStatement[], replacements: ReadonlyMap<string, string> = new Map()): string {
  const print = ({ printWith, isVariable }: SourceStatement): string =>
    isVariable ? `var ${printWith(replacements)};\n` : `${printWith(replacements)}\n`;
  return body
    .toSorted((first, second) => rankOf(first) - rankOf(second))
    .map(print)
    .join('');
}

export function toEsm({ imports, body, exports }: Module): string {
  const list = (bindings: readonly Binding[]): string =>
    bindings.map(([name, alias]) => (name === alias ? name : `${name} as ${alias}`)).join(', ');
  const head = imports.map(({ path, names }) => `import { ${[...names.keys()].join(', ')} } from "${path}";\n`);
  return `${head.join('')}${printBody(body)}export { ${list(exports)} };\n`;
}

/**
 * An app's minifier cannot shorten the names of exports, so a chunk exports an array. An item is copied into a variable,
 * which engines without a JIT read fastest. If only code that seldom runs needs it, it is read in place, which is smaller.
 */
export function toCommonJs({ imports, body, exports, oftenUsed }: Module, isChunk: boolean): string {
  const inPlace = new Map<string, string>();
  const head = imports.map(({ path, names }, chunk) => {
    // Metro's `inlineRequires` would move a bare call to each use, which is larger, slower and puts off the chunk's effects.
    const variables = [`$${chunk} = (0, require("${path}"))`];
    for (const [name, place] of names) {
      if (oftenUsed.has(name)) variables.push(`${name} = $${chunk}[${place}]`);
      else inPlace.set(name, `$${chunk}[${place} /* ${name} */]`);
    }
    return `var ${variables.join(', ')};\n`;
  });
  const valueOf = (name: string): string => inPlace.get(name) ?? name;
  const code = `"use strict";\n${head.join('')}${printBody(body, inPlace)}`;
  if (isChunk) return `${code}module.exports = [${exports.map(([name]) => valueOf(name)).join(', ')}];\n`;
  // Assigning "toString" would throw where Object.prototype is frozen.
  const tail = exports.map(([name, alias]) =>
    alias in Object.prototype
      ? `Object.defineProperty(exports, "${alias}", { value: ${valueOf(name)} });\n`
      : `exports.${alias} = ${valueOf(name)};\n`,
  );
  return code + tail.join('');
}
