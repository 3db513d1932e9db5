import { defineMethod } from '../../core/src/builtins.ts';
import type { Feature } from '../../core/src/feature.ts';
import { installCaseMapping } from './case-mapping/index.ts';
import { Collator } from './index.ts';
import { localeCompare } from './locale-compare.ts';
import { shouldPolyfill } from './should-polyfill.ts';

function installMethods(): void {
  defineMethod(String.prototype, 'localeCompare', 1, localeCompare);
  installCaseMapping();
}

export const feature: Feature = {
  prerequisites: [],
  members: { Collator },
  helpers: {},
  shouldPolyfill,
  installMethods,
};
