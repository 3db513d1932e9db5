/** What the code shares with scripts/slicers/relative-time-format.ts, which describes the data. */

export const UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'quarter', 'year'] as const;

/** As in ICU, phrases such as "yesterday" reach no further than this. */
export const MAX_PHRASE_OFFSET = 2;
