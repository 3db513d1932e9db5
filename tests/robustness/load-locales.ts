/** Loads locales of several scripts, calendars and directions, with every zone and calendar. */
import { createRequire } from 'node:module';
import { supportedValuesOf } from 'intl402';
import 'intl402/time-zones/all';

export const VARIED_LOCALES = ['en', 'de-CH', 'ar-EG', 'fa', 'he', 'hi', 'ja', 'th', 'zh-Hant', 'ff-Adlm', 'ru', 'es'];

const require = createRequire(import.meta.url);
for (const locale of VARIED_LOCALES) require(`intl402/locale-data/${locale}`);
for (const calendar of supportedValuesOf('calendar')) require(`intl402/calendars/${calendar}`);
