import { toIntegerOrInfinity } from '../../core/src/es5/conversions.ts';

/** An index into `text`, converted and clamped as the methods of strings do it. */
export function toPosition(value: unknown, text: string): number {
  return Math.min(Math.max(toIntegerOrInfinity(value), 0), text.length);
}
