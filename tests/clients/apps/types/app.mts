import 'intl402/polyfill';
import 'intl402/locale-data/de-AT';
import 'intl402/number-format/locale-data/fr.js';
import 'intl402/time-zones/Europe/Berlin';
import { isSupported, loadLocale, Locale, NumberFormat, onMissingData, type NumberFormatOptions } from 'intl402';
import { shouldPolyfill } from 'intl402/collator/should-polyfill.js';
import { DateTimeFormat } from 'intl402/date-time-format';
import { StringSearch } from 'intl402/string-search';

const options: NumberFormatOptions = { style: 'currency', currency: 'EUR' };
const format: NumberFormat = new NumberFormat(new Locale('de'), options);

export const texts: string[] = [format.format(1), new DateTimeFormat('de').format(new Date())];
export const answers: boolean[] = [isSupported(NumberFormat, 'de', options), shouldPolyfill(['de'])];
export const start: number | undefined = new StringSearch('da').find('gård', 'gaard')?.start;
export const loading: Promise<string> = loadLocale(['pt-BR', 'en']);

onMissingData((report) => texts.push(report.importPath));

// @ts-expect-error -- the types are not `any`
new NumberFormat('de', { style: 'money' }).format(1);
