// Metro shakes nothing out, so the root brings the code of every service, while the folder has the data of one.
import 'intl402/plural-rules/polyfill';
import { loadLocale, setDataSource } from 'intl402';
import load from './plurals/loader.cjs';

setDataSource(load);
void loadLocale(['sv', 'pl_PL']).then((locale) => print(`${locale} ${new Intl.PluralRules(locale).select(22)}`));
