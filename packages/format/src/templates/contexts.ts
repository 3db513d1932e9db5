/** What a run of text is. All but the template end at a closing brace. The specifiers come last. */
export const TEMPLATE = 0;
/** A branch of a select. */
export const SELECT = 1;
/** A branch of a plural or an ordinal. */
export const PLURAL = 2;
export const SPECIFIER = 3;
/** The specifier of a plural, which ends at whitespace too. */
export const DIGIT_SPECIFIER = 4;
/** The specifier of a field that is itself in a specifier. */
export const INNER_SPECIFIER = 5;

export type Context = 0 | 1 | 2 | 3 | 4 | 5;
