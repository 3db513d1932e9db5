import { installCaseMapping } from '../../case-mapping/src/to-locale-case.ts';
import type { defineMethod } from '../../core/src/es5/builtins.ts';
import type { Feature } from '../../core/src/host/feature.ts';
import { Collator } from './index.ts';
import { localeCompare } from './locale-compare.ts';
import { shouldPolyfill } from './should-polyfill.ts';
import { exceedsHost, terms } from './host/terms.ts';

function installMethods(define: typeof defineMethod): void {
  define(String.prototype, 'localeCompare', 1, localeCompare);
  installCaseMapping(define);
}

export const feature: Feature = {
  prerequisites: [],
  members: { Collator },
  helpers: {},
  shouldPolyfill,
  installMethods,
  terms,
  exceedsHost,
};
