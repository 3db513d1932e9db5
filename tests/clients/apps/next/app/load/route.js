// Loads the locale of the query from its source, and answers with a number or with the error.
import { loadLocale, setDataSource } from 'intl402/helpers';
import { NumberFormat } from 'intl402/number-format';
import load from '../../intl/loader.mjs';

export async function GET(request) {
  const { locale, source, sync } = Object.fromEntries(new URL(request.url).searchParams);
  try {
    setDataSource(source === 'loader.mjs' ? load : source, { sync: Boolean(sync) });
    if (!sync) await loadLocale(locale);
    return new Response(new NumberFormat(locale).format(1234567.5));
  } catch (error) {
    return new Response(error.message, { status: 500 });
  }
}
