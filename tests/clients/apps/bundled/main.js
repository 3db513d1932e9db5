// The data comes before the polyfill here and after it there, since the order must not matter.
import 'intl402/locale-data/de-AT';
import 'intl402/polyfill-force';
import 'intl402/list-format/locale-data/de-all.js';
import 'intl402/time-zones/Europe/Vienna.js';
import { loadLocale, setDataSource } from 'intl402';
import { StringSearch } from 'intl402/string-search';
import load from './data/loader.mjs';

setDataSource(load);
void loadLocale(['pt-BR']).then(() => {
  const date = { dateStyle: 'long', timeStyle: 'short', timeZone: 'Europe/Vienna' };
  const results = [
    new Date(0).toLocaleString('de-AT', date),
    (1234.5).toLocaleString('pt-BR'),
    new StringSearch('de-AT').find('Straße', 'asse').start,
  ];
  console.log(results.join(' / '));
});
