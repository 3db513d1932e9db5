/** https://tc39.es/ecma402/#sup-String.prototype.localeCompare */
import { registry } from '../../core/src/data/registry.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { askHost, loanOf, withLoans } from '../../core/src/host/loan.ts';
import { compareStrings } from './comparing/compare.ts';
import { terms } from './host/terms.ts';
import { initializeCollator } from './initialize.ts';
import type { CollatorSlots } from './slots.ts';

const initialize = withLoans<CollatorSlots>('Collator', terms, (locales, options) =>
  initializeCollator(locales, options),
);

let recent:
  { readonly locales: string | undefined; readonly revision: number; readonly slots: CollatorSlots } | undefined;

/** A sort passes the same arguments on every call. Reading these ones cannot be observed, so it can be skipped. */
function getSlots(locales: unknown, options: unknown): CollatorSlots {
  if (options !== undefined || (locales !== undefined && typeof locales !== 'string')) {
    return initialize(locales, options);
  }
  if (recent === undefined || recent.locales !== locales || recent.revision !== registry.revision) {
    recent = { locales, revision: registry.revision, slots: initialize(locales, undefined) };
  }
  return recent.slots;
}

export function localeCompare(this: unknown, that: unknown, locales?: unknown, options?: unknown): number {
  if (this === undefined || this === null) throw new TypeError(`localeCompare must not be called on ${String(this)}`);
  const x = toString(this);
  const y = toString(that);
  const slots = getSlots(locales, options);
  const loan = loanOf(slots);
  const lent = loan && askHost(loan, 'compare', x, y);
  return (lent as number | undefined) ?? compareStrings(slots.plan, x, y);
}
