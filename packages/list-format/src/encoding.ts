/** What the decoder shares with scripts/slicers/list-format.ts, which describes the data. */

export const TEMPLATE_SEPARATOR = ';';
