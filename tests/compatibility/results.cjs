// Prints what the package in the current folder gives with the data of a sliced folder, by its path or its loader.
const [folder, way] = process.argv.slice(2);
const intl = require('node:module').createRequire(`${process.cwd()}/`)('intl402');

const SOURCES = {
  path: async () => folder,
  'loader.cjs': async () => require(`${folder}/loader.cjs`),
};

async function main() {
  const reports = [];
  intl.onMissingData((report) => reports.push(report.importPath));
  intl.setDataSource(await SOURCES[way]());
  const loaded = await intl.loadLocale('de-AT');
  await Promise.all([intl.loadTimeZone('Europe/Vienna'), intl.loadCalendar('hebrew'), intl.loadCollation('phonebk')]);
  const timeZone = 'Europe/Vienna';
  const results = ['de-AT', 'de'].flatMap((locale) => [
    new intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' }).format(-1234.5),
    new intl.NumberFormat(locale, { style: 'currency', currency: 'USD', currencyDisplay: 'name' }).format(2),
    new intl.NumberFormat(locale, { style: 'unit', unit: 'mile-per-hour', unitDisplay: 'long' }).format(1),
    new intl.NumberFormat(locale, { notation: 'compact', compactDisplay: 'long' }).formatRange(1e6, 25e8),
    new intl.PluralRules(locale).select(1),
    new intl.DateTimeFormat(locale, { dateStyle: 'full', timeStyle: 'full', timeZone }).format(1e12),
    new intl.DateTimeFormat(locale, { dateStyle: 'long', calendar: 'hebrew', timeZone }).format(1e12),
    new intl.DateTimeFormat(locale, { month: 'long', day: 'numeric', timeZone }).formatRange(0, 4e9),
    ['Af', 'Äb', 'Ad'].sort(new intl.Collator(locale, { collation: 'phonebk' }).compare).join(),
    new intl.ListFormat(locale, { type: 'disjunction' }).format(['a', 'b', 'c']),
    new intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(-2, 'day'),
    new intl.RelativeTimeFormat(locale).format(12345.5, 'week'),
    new intl.DisplayNames(locale, { type: 'language' }).of('zh-Hant-TW'),
    new intl.DurationFormat(locale, { style: 'long' }).format({ hours: 1, minutes: 30 }),
  ]);
  console.log(JSON.stringify({ loaded, results, reports }));
}

void main();
