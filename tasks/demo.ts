/** `npm start`: bundles a few locales and runs the script on an engine that has no Intl. */
import { statSync } from 'node:fs';
import { runCommand } from '../scripts/lib/command-line.ts';
import { bundle } from '../tests/engines/bundles.ts';
import { findEngine, requireEngine } from '../tests/engines/engines.ts';

const LOCALES = ['en', 'de', 'sv', 'hi', 'ja', 'ar-EG'];

/** ES5 expressions, in which `locale` is each locale in turn. */
const EXAMPLES = [
  `new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format(1234567.891)`,
  `(2500000).toLocaleString(locale, { notation: 'compact', compactDisplay: 'long' })`,
  `new Date(1.8e12).toLocaleString(locale, { dateStyle: 'full', timeStyle: 'short', timeZone: 'Asia/Tokyo' })`,
  `new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(-2, 'day')`,
  `new Intl.DurationFormat(locale, { style: 'long' }).format({ hours: 1, minutes: 45 })`,
  `new Intl.DisplayNames(locale, { type: 'region' }).of('CH')`,
  `new Intl.ListFormat(locale).format(['Zon', 'Öl', 'Ost'].sort(new Intl.Collator(locale).compare))`,
];

await runCommand(async () => {
  const engine = findEngine('hermes') ?? requireEngine('quickjs');
  console.log(`\nOn ${engine.title}, typeof Intl is "${await engine.evaluate<string>([], 'typeof Intl')}".`);

  const script = bundle({ locales: LOCALES.join(',') });
  const kilobytes = Math.round(statSync(script).size / 1000);
  console.log(`With the script from \`intl402 bundle --locales ${LOCALES.join(',')}\` (${kilobytes} KB):`);

  const expression = `${JSON.stringify(LOCALES)}.map(function (locale) { return [${EXAMPLES.join(',')}]; })`;
  const results = await engine.evaluate<string[][]>([script], expression);
  for (const [index, example] of EXAMPLES.entries()) {
    console.log(`\n${example}`);
    LOCALES.forEach((locale, place) => console.log(`  ${locale.padEnd(7)}${results[place][index]}`));
  }
  return true;
});
