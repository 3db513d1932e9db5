/** MuJS departs from ES5 in ways of its own: see "MuJS and njs" in docs/numbers-and-locales.md. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SAMPLES_FILE } from '../robustness/samples.ts';
import { bundle } from './bundles.ts';
import { findEngine, REMOVE_INTL, requireEngine, whyAbsent } from './engines.ts';

const LOCALES = ['en', 'fa', 'fr', 'ja', 'he'];
const script = bundle({ locales: LOCALES.join(), force: true });
const mujs = findEngine('mujs');
const options = { skip: !mujs && whyAbsent('mujs') };

/** ES5 expressions, with their values. */
const CASES: Record<string, unknown> = {
  "new Intl.NumberFormat('en').format(-1e21)": '-1,000,000,000,000,000,000,000',
  "new Intl.NumberFormat('en', { notation: 'scientific' }).format(1e-9)": '1E-9',
  "['5e+2', '5e-2', '-5E2', '5.e1', '-Infinity', '5x'].map(new Intl.NumberFormat('en').format).join(' ')":
    '500 0.05 -500 50 -∞ NaN',
  "new Intl.NumberFormat('en').format('\\u00a012\\u2003')": '12',
  "new Intl.NumberFormat('fr', { style: 'unit', unit: 'liter-per-byte', unitDisplay: 'long' }).format(1)":
    '1\u00a0litre par octet',
  "new Intl.PluralRules('fr').select(1e21)": 'many',
  "new Intl.RelativeTimeFormat('en').format('-2', 'day')": '2 days ago',
  "new Intl.DurationFormat('en').format({ hours: '-2' })": '-2 hr',
};

test('MuJS reads signs, exponents and spaces as other engines do', options, async () => {
  const values = await mujs!.evaluate([REMOVE_INTL, script], `[${Object.keys(CASES).join(',\n')}]`);
  assert.deepEqual(values, Object.values(CASES));
});

test('MuJS gives what QuickJS gives in every service', options, async () => {
  // MuJS lists the keys of any object in alphabetical order.
  const expression = `(function (keys) {
    Object.keys = function (object) { return keys(object).sort(); };
    return ${JSON.stringify(LOCALES)}.map(function (locale) { return samples.runAll(Intl, locale).split('\\n'); });
  })(Object.keys)`;
  const files = [REMOVE_INTL, script, SAMPLES_FILE];
  assert.deepEqual(await mujs!.evaluate(files, expression), await requireEngine('quickjs').evaluate(files, expression));
});

test('MuJS builds lists under a setter on an index of Array.prototype', options, async () => {
  const expression = `(Object.defineProperty(Array.prototype, '0', { set: function () {}, configurable: true }),
    (function (result) { delete Array.prototype[0]; return result; })(new Intl.Collator('en').compare('a', 'B')))`;
  assert.equal(await mujs!.evaluate([REMOVE_INTL, script], expression, { timeout: 30_000 }), -1);
});
