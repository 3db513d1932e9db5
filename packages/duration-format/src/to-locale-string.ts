/** https://tc39.es/proposal-temporal/#sup-temporal.duration.prototype.tolocalestring */
import type { defineMethod } from '../../core/src/es5/builtins.ts';
import { describe } from '../../core/src/es5/conversions.ts';
import { askHost, loanOf, withLoans } from '../../core/src/host/loan.ts';
import { formatDuration } from './format.ts';
import { terms } from './host/terms.ts';
import { initializeDurationFormat } from './initialize.ts';
import { durationPrototype, readTemporalDuration } from './temporal.ts';

const initialize = withLoans('DurationFormat', terms, initializeDurationFormat);

function toLocaleString(this: unknown, locales: unknown, options: unknown): string {
  const duration = readTemporalDuration(this);
  if (!duration) throw new TypeError(`toLocaleString must be called on a Temporal.Duration, not on ${describe(this)}`);
  const slots = initialize(locales, options);
  const loan = loanOf(slots);
  const lent = loan && askHost(loan, 'format', this, undefined);
  return (lent as string | undefined) ?? formatDuration(slots.plan, duration);
}

export function installToLocaleString(define: typeof defineMethod): void {
  if (durationPrototype) define(durationPrototype, 'toLocaleString', 0, toLocaleString);
}
