/**
 * Options that allow a clock without hours. V8 breaks the spec whenever such a clock follows another unit, which
 * is in about half of these cases, so they have a row and a threshold of their own.
 */
import { compareDurations } from '../durations.ts';

export default compareDurations('DurationFormat, clocks without hours', 45, true);
