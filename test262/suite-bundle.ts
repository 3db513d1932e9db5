/** The script under test. Every test loads it anew, so it has only the locales that the suite can ask for. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findAliases, LOCALES, truncate } from '../scripts/lib/locales.ts';
import { bundle } from '../tests/engines/bundles.ts';
import { SUITE_FOLDER } from './checkout.ts';
import { listFiles, TESTS_PATH } from './suite.ts';

/** The languages from which harness/testIntl.js makes up tags. */
const HARNESS_LANGUAGES = ['zh', 'es', 'en', 'hi', 'ur', 'ar', 'ja', 'pa'];

/** These name hundreds of tags, and need no locale's data. */
const TAG_SYNTAX_TESTS = /^(Locale|Intl\/getCanonicalLocales)\//;

const QUOTED_TAG = /(?<=["'`])[a-z]{2,3}(-[A-Za-z0-9]+)*(?=["'`-])/g;

export function findNamedLocales(): string[] {
  const aliases = findAliases();
  const nearest = (tag: string): string => (LOCALES.includes(tag) ? tag : nearest(aliases.get(tag) ?? truncate(tag)));
  const tags = listFiles()
    .filter((file) => !TAG_SYNTAX_TESTS.test(file))
    .flatMap((file) => readFileSync(join(SUITE_FOLDER, TESTS_PATH, file), 'utf8').match(QUOTED_TAG) ?? []);
  // The first locale is the default on an engine that has none.
  return [...new Set(['en', ...HARNESS_LANGUAGES, ...tags.map(nearest)])].filter((locale) => locale !== 'und');
}

export function bundleForSuite({ force } = { force: true }): string {
  const data = { locales: findNamedLocales().join(','), calendars: 'all', collations: 'all' };
  return bundle(force ? { ...data, force } : data);
}
