/** https://tc39.es/ecma402/#sup-String.prototype.localeCompare */
import { registry } from '../../core/src/data/registry.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { compareStrings } from './comparing/compare.ts';
import type { Plan } from './comparing/plan.ts';
import { initializeCollator } from './initialize.ts';

let recent: { readonly locales: string | undefined; readonly revision: number; readonly plan: Plan } | undefined;

/** A sort passes the same arguments on every call. Reading these ones cannot be observed, so it can be skipped. */
function getPlan(locales: unknown, options: unknown): Plan {
  if (options !== undefined || (locales !== undefined && typeof locales !== 'string')) {
    return initializeCollator(locales, options).plan;
  }
  if (recent === undefined || recent.locales !== locales || recent.revision !== registry.revision) {
    recent = { locales, revision: registry.revision, plan: initializeCollator(locales, undefined).plan };
  }
  return recent.plan;
}

export function localeCompare(this: unknown, that: unknown, locales?: unknown, options?: unknown): number {
  if (this === undefined || this === null) throw new TypeError(`localeCompare must not be called on ${String(this)}`);
  const x = toString(this);
  const y = toString(that);
  return compareStrings(getPlan(locales, options), x, y);
}
