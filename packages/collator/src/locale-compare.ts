/** https://tc39.es/ecma402/#sup-String.prototype.localeCompare */
import { registry } from '../../core/src/data/registry.ts';
import { toString } from '../../core/src/es5/conversions.ts';
import { askHost, loanOf, withLoans, type Loan } from '../../core/src/host/loan.ts';
import { noticeDeviceChange } from '../../core/src/locales/device-locale.ts';
import { compareStrings } from './comparing/compare.ts';
import type { Plan } from './comparing/plan.ts';
import { terms } from './host/terms.ts';
import { initializeCollator } from './initialize.ts';
import type { CollatorSlots } from './slots.ts';

const initialize = withLoans<CollatorSlots>('Collator', terms, (locales, options) =>
  initializeCollator(locales, options),
);

interface Choice {
  readonly locales: unknown;
  readonly revision: number;
  readonly plan: Plan;
  readonly loan: Loan | undefined;
}

let recent: Choice | undefined;

function choose(locales: unknown, options: unknown): Choice {
  const slots = initialize(locales, options);
  const choice = { locales, revision: registry.revision, plan: slots.plan, loan: loanOf(slots) };
  // A sort passes the same arguments on every call. Reading these ones cannot be observed, so it can be skipped.
  if (options === undefined && (locales === undefined || typeof locales === 'string')) recent = choice;
  return choice;
}

export function localeCompare(this: unknown, that: unknown, locales?: unknown, options?: unknown): number {
  if (this === undefined || this === null) throw new TypeError(`localeCompare must not be called on ${String(this)}`);
  const x = toString(this);
  const y = toString(that);
  if (locales === undefined) noticeDeviceChange();
  const { plan, loan } =
    recent && options === undefined && recent.locales === locales && recent.revision === registry.revision
      ? recent
      : choose(locales, options);
  const lent = loan && askHost(loan, 'compare', x, y);
  return (lent as number | undefined) ?? compareStrings(plan, x, y);
}
