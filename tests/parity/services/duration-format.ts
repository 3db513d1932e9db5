/** All options but those of duration-format-clocks.ts. */
import { compareDurations } from '../durations.ts';

export default compareDurations('DurationFormat', 99.5, false);
