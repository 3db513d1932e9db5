/** After an unforced install, a field follows its service to the host for a locale that the app has not loaded. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { bundle } from '../../../tests/engines/bundles.ts';

/** Faults in the host's services, which make the polyfill replace them. */
const AGE_THE_HOST = `
  delete Intl.NumberFormat.prototype.formatRange;
  delete Intl.DateTimeFormat.prototype.formatRange;
  delete Intl.PluralRules.prototype.selectRange;
  globalThis.HostNumberFormat = Intl.NumberFormat;`;

test('fields and methods give the text of a locale that only the host has', () => {
  const script = readFileSync(bundle({ locales: 'en', features: 'format' }), 'utf8');
  const result: unknown = runInNewContext(`${AGE_THE_HOST}${script};
    const pl = intl402.forLocale('pl', { timeZone: 'Asia/Tokyo' });
    [
      Intl.NumberFormat !== HostNumberFormat,
      pl.format('{0:plural:.0n one{# plik} few{# pliki} other{# plików}}, {0:currency:EUR}, {1:long}', 2.25, new Date(-1)),
      pl.formatNumber(0.5, { style: 'decimal' }),
      pl.resolvedOptions('NumberFormat').locale,
    ].join('|')`);
  assert.equal(result, 'true|2 pliki, 2,25\u00a0€, 1 stycznia 1970|0,5|pl');
});
