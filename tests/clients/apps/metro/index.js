import 'intl402/polyfill';
import 'intl402/locale-data/de-AT';
import 'intl402/list-format/locale-data/de-all';
import 'intl402/time-zones/Europe/Vienna';
import { loadLocale, setDataSource, setDefaultLocale, setDefaultTimeZone } from 'intl402';
import { shouldPolyfill } from 'intl402/collator/should-polyfill.js';
import load from './data/loader.cjs';

setDefaultLocale('de_AT');
setDefaultTimeZone('Europe/Vienna');
setDataSource(load);
void loadLocale('pt-BR').then(() => {
  const results = [
    new Date(0).toLocaleString(undefined, { dateStyle: 'long', timeStyle: 'short' }),
    (1234.5).toLocaleString('pt-BR'),
    ['z', 'ä', 'B'].sort(new Intl.Collator().compare).join(''),
    shouldPolyfill(),
  ];
  print(results.join(' / '));
});
