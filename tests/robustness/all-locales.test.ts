import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import * as intl402 from 'intl402';
import 'intl402/time-zones/all';
import { registerSlices } from '../../packages/core/src/data/available.ts';
import { registry } from '../../packages/core/src/data/registry.ts';
import type { Slice } from '../../packages/core/src/data/slice.ts';
import { isOffered } from '../../packages/core/src/locales/matchers.ts';
import { LOCALES } from '../../scripts/lib/locales.ts';
import { LEAK, samples } from './samples.ts';

const require = createRequire(import.meta.url);

/** Takes every slice but the zones out of the registry, which is far quicker than a new realm for each locale. */
function unloadLocales(): Slice[] {
  const unloaded: Slice[] = [];
  for (const [name, slice] of Object.entries(registry.slices)) {
    if (!slice || slice.kind === 'time-zones') continue;
    unloaded.push(slice);
    delete registry.slices[name];
    delete registry.firstLoaded[slice.kind];
  }
  registry.revision++;
  return unloaded;
}

const reports: string[] = [];
let current = '';
// A service that does not offer a locale falls to the device's, and rightly reports that.
intl402.onMissingData(({ service, message }) => isOfferedIn(service, current) && reports.push(message));

// "und" names no locale, so it resolves to the default, which depends on what is loaded.
const TAGS = LOCALES.filter((locale) => locale !== 'und');

/** Whether the service that a line starts with offers `locale`. If not, it falls to whatever else is loaded. */
function isOfferedIn(line: string, locale: string): boolean {
  const service = registry.services[line.split(' ')[0]];
  return service !== undefined && isOffered(service, locale);
}

const everySlice: Slice[] = [];
const resultsAlone = new Map<string, string[]>();

for (const locale of TAGS) {
  current = locale;
  require(`intl402/locale-data/${locale}`);
  resultsAlone.set(locale, samples.runAll(intl402, locale).trimEnd().split('\n'));
  everySlice.push(...unloadLocales());
}

test("one locale's import brings all that every service needs", () => {
  assert.deepEqual(reports, []);
  for (const [locale, lines] of resultsAlone) {
    for (const line of lines.filter((each) => isOfferedIn(each, locale))) {
      assert.ok(line.includes(` locale:${locale} `), `${locale}: ${line}`);
    }
  }
});

test('no locale shows an absent value or a raw placeholder', () => {
  const leaks = [...resultsAlone.values()].flat().filter((line) => LEAK.test(line));
  assert.deepEqual(leaks.slice(0, 10), []);
});

test('each locale gives the same with all the others as alone', () => {
  registerSlices(everySlice);
  for (const [locale, lines] of resultsAlone) {
    const offered = (all: string[]): string[] => all.filter((line) => isOfferedIn(line, locale));
    assert.deepEqual(offered(samples.runAll(intl402, locale).trimEnd().split('\n')), offered(lines));
  }
});

test('the root locale, loaded alone, serves every service', () => {
  unloadLocales();
  require('intl402/locale-data/und');
  assert.doesNotMatch(samples.runAll(intl402, 'und'), LEAK);
});
