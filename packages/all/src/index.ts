/** `intl402`: every constructor with its types, and the helpers. Importing it changes no built-in. */
export * from '../../collator/src/index.ts';
export * from '../../date-time-format/src/index.ts';
export * from '../../display-names/src/index.ts';
export * from '../../duration-format/src/index.ts';
export * from '../../list-format/src/index.ts';
export * from '../../locale/src/index.ts';
export * from '../../number-format/src/index.ts';
export * from '../../plural-rules/src/index.ts';
export * from '../../relative-time-format/src/index.ts';
export * from '../../segmenter/src/index.ts';
export * from '../../supported-values-of/src/index.ts';

export * from '../../define-locale/src/index.ts';
export * from '../../match-locale/src/index.ts';

export * from './helpers.ts';
export { setDefaultTimeZone } from '../../date-time-format/src/time-zones/index.ts';
export { loadCalendar, loadCollation, loadDictionary, loadTimeZone } from './opt-in.ts';
