/** The locales at CLDR's modern level of coverage, for `--locales modern`. */
import { LOCALES } from '../lib/locales.ts';
import type { SlicerOutput } from '../lib/slicer.ts';
import { readJson } from '../lib/sources.ts';

export function slice(): SlicerOutput {
  const levels = readJson('cldr-core/coverageLevels.json').effectiveCoverageLevels;
  return { embedded: { coverage: { modernLocales: LOCALES.filter((locale) => levels[locale] === 'modern') } } };
}
