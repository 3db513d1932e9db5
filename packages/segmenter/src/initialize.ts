/** https://tc39.es/ecma402/#sec-intl.segmenter */
import { getOptionsObject, getStringOption } from '../../core/src/es5/options.ts';
import { canonicalizeLocaleList } from '../../core/src/locales/locale-list.ts';
import { getLocaleMatcher, resolveLocale } from '../../core/src/locales/resolve-locale.ts';
import { defineService } from '../../core/src/locales/service.ts';
import { graphemeRules } from './graphemes.ts';
import type { BreakRules } from './scanner.ts';
import { createSentenceRules } from './sentences.ts';
import type { Granularity } from './types.ts';
import { createWordRules } from './words.ts';

export interface SegmenterSlots {
  readonly locale: string;
  readonly granularity: Granularity;
  readonly rules: BreakRules;
}

const GRANULARITIES = ['grapheme', 'word', 'sentence'] as const;

export const service = defineService('Segmenter', 'segmenter', {}, undefined, true);

function createRules(locale: string, granularity: Granularity): BreakRules {
  if (granularity === 'grapheme') return graphemeRules;
  const language = locale.split('-')[0];
  return granularity === 'word' ? createWordRules({ service: service.name, language }) : createSentenceRules(language);
}

export function initializeSegmenter(locales: unknown, optionsArgument: unknown): SegmenterSlots {
  const requestedLocales = canonicalizeLocaleList(locales);
  const options = getOptionsObject(optionsArgument);
  const { locale } = resolveLocale(service, requestedLocales, getLocaleMatcher(options), []);
  const granularity = getStringOption(options.granularity, 'granularity', GRANULARITIES, 'grapheme');
  return { locale, granularity, rules: createRules(locale, granularity) };
}
