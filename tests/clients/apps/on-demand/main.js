import { loadLocale, NumberFormat, PluralRules, setDataSource } from 'intl402';
import load from './data/loader.mjs';

async function main() {
  setDataSource(load);
  const polish = await loadLocale('pl');
  const portuguese = await loadLocale(['sv', 'pt_PT']);
  setDataSource('/intl');
  const german = await loadLocale('de-AT');
  const results = [
    `${polish} ${new PluralRules(polish).select(22)}`,
    ...[portuguese, german].map((locale) => `${locale} ${new NumberFormat(locale).format(1234.5)}`),
  ];
  console.log(results.join(' / '));
}

void main();
