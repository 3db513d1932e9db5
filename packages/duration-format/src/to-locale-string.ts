/** https://tc39.es/proposal-temporal/#sup-temporal.duration.prototype.tolocalestring */
import { defineMethod } from '../../core/src/es5/builtins.ts';
import { describe } from '../../core/src/es5/conversions.ts';
import { formatDuration } from './format.ts';
import { initializeDurationFormat } from './initialize.ts';
import { durationPrototype, readTemporalDuration } from './temporal.ts';

function toLocaleString(this: unknown, locales: unknown, options: unknown): string {
  const duration = readTemporalDuration(this);
  if (!duration) throw new TypeError(`toLocaleString must be called on a Temporal.Duration, not on ${describe(this)}`);
  return formatDuration(initializeDurationFormat(locales, options).plan, duration);
}

export function installToLocaleString(): void {
  if (durationPrototype) defineMethod(durationPrototype, 'toLocaleString', 0, toLocaleString);
}
