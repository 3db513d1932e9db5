import type { ExplainedKind } from './service.ts';

/** Shared by the services that show the names of currencies or units. */
export const MONTENEGRIN_CYRILLIC: ExplainedKind<{ readonly locale: string }> = {
  kind: 'Latin names in sr-Cyrl-ME',
  why: 'The tag asks for Cyrillic, which CLDR has. ICU takes these names from Latin Serbian.',
  matches: ({ input }) => input.locale.startsWith('sr-Cyrl-ME'),
};
