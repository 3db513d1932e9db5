import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writeScratchFile } from '../../../scripts/lib/processes.ts';
import { bundle } from '../../../tests/engines/bundles.ts';
import { findEngine, HERMES_NAMES, whyAbsent, type EngineName } from '../../../tests/engines/engines.ts';
import { defineFromCldr, SHOW_FACTS, VARIED_LOCALES } from './cldr-definitions.ts';

const ENGINES: EngineName[] = ['node26', ...HERMES_NAMES, 'quickjs', 'duktape', 'node010', 'node6', 'jsc'];

/** They have other scripts, clocks, separators and plural categories, and no language of the list is akin to them. */
const PARENTS = ['am', 'tr', 'ta'];

/** Finnish full dates have the stand-alone form of the weekday, for which a definition has no key. */
const STANDALONE_WEEKDAYS = [
  'fi: maanantaina 1. tammikuuta 2024, not maanantai 1. tammikuuta 2024',
  'fi: sunnuntaina 5. toukokuuta 2024, not sunnuntai 5. toukokuuta 2024',
  'fi: maanantaina 9. syyskuuta 2024, not maanantai 9. syyskuuta 2024',
];

/** The engines besides Node 26 take this many of the locales, unless EVERY_LOCALE is set. */
const FEW = 5;

const tagOf = (index: number): string => `q${'ab'[Math.floor(index / 26)]}${(10 + (index % 26)).toString(36)}`;

const flags = {
  locales: [...VARIED_LOCALES, ...PARENTS].join(),
  features: 'format,defineLocale,matchLocale',
  'time-zones': 'none',
  force: true,
} as const;

const definitions = VARIED_LOCALES.map((locale, index) => [
  tagOf(index),
  locale,
  defineFromCldr(locale, PARENTS[index % PARENTS.length]),
]);
const ascii = JSON.stringify(definitions).replace(
  /[^ -~]/g,
  (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
);
const script = writeScratchFile('definitions.js', `var definitions = ${ascii}, showFacts = ${SHOW_FACTS};`);

for (const name of ENGINES) {
  const engine = findEngine(name);
  const count = name === 'node26' || process.env.EVERY_LOCALE ? VARIED_LOCALES.length : FEW;
  test(
    `on ${name}, definitions from CLDR's facts print as the real locales`,
    { skip: !engine && whyAbsent(name) },
    async () => {
      const [match, ...results] = await engine!.evaluate<[string, ...[string[], string[]][]]>(
        [bundle(flags), script],
        `[intl402.matchLocale('da;q=0.5, es_MX, __proto__', ['es', 'nb', 'es-419'])].concat(definitions.slice(0, ${count}).map(function (entry) {
        intl402.defineLocale(entry[0], entry[2]);
        return [showFacts(entry[0]), showFacts(entry[1])];
      }))`,
      );
      assert.equal(match, 'es-419');
      assert.equal(results.length, count);
      const differences = results.flatMap(([defined, real], index) =>
        real.flatMap((text, place) =>
          text === defined[place] ? [] : `${VARIED_LOCALES[index]}: ${defined[place]}, not ${text}`,
        ),
      );
      assert.deepEqual(differences, count === FEW ? [] : STANDALONE_WEEKDAYS);
    },
  );
}
