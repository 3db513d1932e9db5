import { transformSync } from '@swc/core';

/**
 * Lowers any script to ES5 syntax with its meaning kept, for code that is not this package's. The build's own
 * lowering is leaner, but holds only for code that keeps to the rules of packages/.
 */
export function lowerScript(source: string): string {
  return transformSync(source, {
    swcrc: false,
    isModule: false,
    env: { targets: { ie: '9' }, exclude: ['transform-typeof-symbol', 'transform-instanceof'] },
    // Under this assumption, `for...of` also takes the arrays of Duktape, which are not iterable.
    jsc: {
      assumptions: { skipForOfIteratorClosing: true },
      parser: { syntax: 'ecmascript' },
      output: { charset: 'ascii' },
    },
  }).code;
}
