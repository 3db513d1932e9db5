import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../../tests/engines/bundles.ts';
import { ENGINE_NAMES, findEngine, REMOVE_INTL, whyAbsent } from '../../../tests/engines/engines.ts';

const script = bundle({ locales: 'en,de', features: 'format' });

/** ES5 expressions, with their values. */
const CASES: Record<string, unknown> = {
  "intl402.format('{name:*^7} {1[0]:#010b} {{}}', { name: '\\ud83d\\ude00' }, [5])": '***😀*** 0b00000101 {}',
  "intl402.format('{:.2f} {:.0f} {:.0f} {:.25f}', 1.005, 0.5, 2.5, 0.1)": '1.00 1 3 0.1000000000000000055511151',
  "intl402.format('{0:,d} {0:x} {1:.2e} {2:.1%}', Math.pow(2, 77), Math.pow(2, -1074), 0.256)":
    '151,115,727,451,828,646,838,272 20000000000000000000 4.94e-324 25.6%',
  "intl402.format('{:o} {:x}', Math.pow(2, 70) + Math.pow(2, 18), Math.pow(2, 70) + Math.pow(2, 18))":
    '200000000000000001000000 400000000000040000',
  "intl402.format('{} {} {}', null, undefined, Object.create(null))": 'null undefined [object Object]',
  "intl402.format('{0:select __proto__{own} other{other}}', '__proto__')": 'own',
  "intl402.format('{0:plural one{# file} other{# files}}', 1200)": '1,200 files',
  "intl402.format('{0:plural =-1{owed} other{#}}', -1)": 'owed',
  "intl402.format('{0:select other{{0:plural other{{1:currency:EUR} #}}}}', 2, 5)": '€5.00 2',
  "intl402.format('__proto__') + intl402.format('programs')": '__proto__programs',
  "intl402.format('{0:,.2f} {1:d} {2:.1%}', 98765432109.876, 99999999999999, -0.00001)":
    '98,765,432,109.88 99999999999999 -0.0%',
  "intl402.fmt(['n=', '{.2f}'], 5.1234)": 'n=5.12',
  "intl402.createFormat({ escape: intl402.escapeHtml })('<b>{}</b>', '&')": '<b>&amp;</b>',
  "intl402.forLocale('de').format('{0:n} {1:long} {1:EEE HH:mm}', 1234.5, new Date(0))":
    '1.234,5 1. Januar 1970 Do. 00:00',
  "intl402.forLocale('de').formatNumber(-1234.5, '#,##0.00;(#)')": '(1.234,50)',
  "intl402.forLocale('de').format('{0:currency:EUR:name}|{1:list:or}|{2:relative:day}|{3:duration:long}', 5, ['a', 'b'], -2, { hours: 2 })":
    '5,00 Euro|a oder b|vor 2 Tagen|2 Stunden',
  "intl402.forLocale('en').format('{0:plural:.1n offset:1 one{a} other{{#}#}} {1:plural:percent one{#} other{b}}', 2, 0.01)":
    '#1.0 1%',
  "intl402.forLocale('en').format('{0:plural:.0e one{#} other{b}} {0:plural:#,##0 one{#} other{b}}', 1)": '1e+00 1',
  "intl402.forLocale('en', { timeZone: 'Asia/Tokyo', hourCycle: 'h23' }).format('{0:time:short}', new Date(0))":
    '09:00',
  "intl402.format('{0:.2f} {0.a.length}', { a: [1 / 3, 2 / 3] })": '{a: [0.33, 0.67]} 2',
  "intl402.createFormat({ escape: intl402.escapeHtml })('{}{}', intl402.raw('<b>'), '<')": '<b>&lt;',
  "intl402.format('{0:10000}{0:10000}{0:10000}.', 1).length": 30001,
  "(function f() { try { intl402.format('{0.prototype}', f); } catch (error) { return error.name; } })()": 'RangeError',
  "intl402.forLocale('de').compare('\\u00e4', 'z')": -1,
  "intl402.forLocale('de').isSupported('NumberFormat')": true,
  "(function () { try { intl402.format('{constructor}', {}); } catch (error) { return error.name; } })()": 'RangeError',
  "[typeof Intl.format, typeof Intl.forLocale, typeof ''.format].join()": 'undefined,undefined,undefined',
};

for (const name of ENGINE_NAMES) {
  const engine = findEngine(name);
  test(`the bundled helpers work on ${name}`, { skip: !engine && whyAbsent(name) }, async () => {
    const values = await engine!.evaluate([REMOVE_INTL, script], `[${Object.keys(CASES).join(',\n')}]`);
    assert.deepEqual(values, Object.values(CASES));
  });
}
