import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { escapeHtml, fmt, forLocale, format } from 'intl402/format';
import 'intl402/locale-data/ar-EG';
import 'intl402/locale-data/cy';
import 'intl402/locale-data/de';
import 'intl402/locale-data/en';
import 'intl402/locale-data/fa';
import 'intl402/locale-data/he';
import 'intl402/locale-data/ru';
import 'intl402/locale-data/sv';
import 'intl402/time-zones/Asia/Tokyo';

process.env.TZ = 'UTC';

const en = forLocale('en');
const de = forLocale('de');
const DATE = new Date(Date.UTC(2024, 2, 5, 14, 7, 9));

test('the type n is a localised number', () => {
  assert.equal(
    de.format('{0:n} {0:.1n} {0:+.0n} {0:*>12n} {0}', 1234.567),
    '1.234,567 1.234,6 +1.235 ***1.234,567 1234.567',
  );
  assert.equal(forLocale('sv').format('{:06n}|{: n}', -1.5, 2), '\u2212001,5| 2');
  assert.equal(en.fmt`${10n ** 21n}{n}`, '1,000,000,000,000,000,000,000');
});

test("zeros go after the sign, in the locale's digits", () => {
  assert.equal(forLocale('he').format('{0:08n}', -12), '\u200e-000012');
  assert.equal(forLocale('fa').format('{0:08n} {1:04n} {1:*>4n}', -12, 12), '\u200e\u2212۰۰۰۰۱۲ ۰۰۱۲ **۱۲');
  assert.equal(forLocale('ar-EG').format('{0:+06n} {0:*=+6n}', 12), '\u061c+٠٠١٢ \u061c+**١٢');
  assert.equal(forLocale('en-u-nu-adlm').format('{0:03n}', 1), '𞥐𞥐𞥑');
});

test('a negative number keeps its sign when it rounds to zero, and -0 has none', () => {
  const template = '{0:.1f} {0:.1n} {0:+.1f} {0:+.1n} {0: .1f} {0: .1n}';
  assert.equal(en.format(template, -0.04), '-0.0 -0.0 -0.0 -0.0 -0.0 -0.0');
  assert.equal(en.format(template, -0), '0.0 0.0 +0.0 +0.0  0.0  0.0');
});

test('plain format has the services too, for the default locale', () => {
  assert.equal(format('{0:n} {0:plural other{#}}', 1234.5), forLocale().format('{0:n} {0:n}', 1234.5));
  assert.equal(fmt`${DATE}{yyyy-MM-dd}`, '2024-03-05');
});

test('plurals, ordinals and selects', () => {
  const files = '{n:plural =0{no files} one{# file} other{# files in {dir}}}';
  assert.deepEqual(
    [0, 1, 1200, 1n].map((n) => en.format(files, { n, dir: '#' })),
    ['no files', '1 file', '1,200 files in #', '1 file'],
  );
  assert.equal(en.format('{0:ordinal one{#st} two{#nd} few{#rd} other{#th}}', 22), '22nd');
  assert.equal(en.format('{g:select female{her} other{their}}', { g: 'female' }), 'her');
  assert.equal(en.format('{0:plural\n  other {{{#}} {0:select other{#}}}\n}', 2), '{2} #');
  assert.equal(en.fmt`${2}{plural one{a ${'cat'}} other{# ${'cat'}s}}`, '2 cats');
});

/** One message, in this package's syntax and in ICU's. */
type Message = [ours: string, icu: string];

function joinMessages(messages: Message[], separator = ''): Message {
  return [0, 1].map((syntax) => messages.map((message) => message[syntax]).join(separator)) as Message;
}

const { message } = fc.letrec<{ message: Message; choice: Message }>((tie) => {
  const choice = (head: Message, selectors: string[]): fc.Arbitrary<Message> =>
    fc
      .tuple(fc.shuffledSubarray(selectors), fc.array(tie('message'), { minLength: 8, maxLength: 8 }))
      .map(([chosen, bodies]) => {
        const branches = [...chosen, 'other'].map(
          (selector, index) => bodies[index].map((body) => `${selector}{${body}}`) as Message,
        );
        return joinMessages([head, joinMessages(branches, ' '), ['}', '}']]);
      });
  const counts = ['=0', '=2', 'zero', 'one', 'two', 'few', 'many'];
  const leaf = fc.constantFrom<Message>(
    ['#', '#'],
    ['a ', 'a '],
    ['b', 'b'],
    ['{name}', '{name}'],
    ['{n:n}', '{n, number}'],
  );
  return {
    message: fc
      .array(fc.oneof({ maxDepth: 2 }, leaf, tie('choice')), { minLength: 1, maxLength: 2 })
      .map((list) => joinMessages(list)),
    choice: fc.oneof(
      choice(['{n:plural ', '{n, plural, '], counts),
      choice(['{place:ordinal ', '{place, selectordinal, '], counts),
      choice(['{gender:select ', '{gender, select, '], ['female', 'male']),
    ),
  };
});

test('plural and select agree with intl-messageformat', () => {
  const values = fc.record({
    n: fc.oneof(
      fc.nat(12),
      fc.integer({ min: -20, max: 30000 }),
      fc.nat(300).map((tenths) => tenths / 10),
    ),
    place: fc.nat(25),
    gender: fc.constantFrom('female', 'male', 'unknown'),
    name: fc.constantFrom('Ada', '#', '{n}'),
  });
  const property = fc.property(
    fc.constantFrom('en', 'de', 'ru', 'cy', 'sv', 'ar-EG'),
    message,
    values,
    (locale, [ours, icu], args) => {
      assert.equal(forLocale(locale).format(ours, args), new IntlMessageFormat(icu, locale).format(args));
    },
  );
  fc.assert(property, { seed: 402, numRuns: 500 });
});

test('dates take a style name, a skeleton or a pattern', () => {
  const expected = {
    long: '5. März 2024',
    'time:short': '14:07',
    'datetime:medium': '05.03.2024, 14:07:09',
    yMMMd: '5. März 2024',
    d: '5',
    jm: '14:07',
    "EEEE, 'den' d.M. HH:mm": 'Dienstag, den 5.3. 14:07',
    'pattern:yyyyMMdd': '20240305',
  };
  for (const [specifier, text] of Object.entries(expected)) {
    assert.equal(de.format(`{0:${specifier}}`, DATE), text);
    assert.equal(de.formatDate(DATE, specifier), text);
  }
  assert.equal(en.formatDate(DATE), '3/5/2024');
  assert.equal(en.formatDate(DATE.getTime(), { month: 'long' }), 'March');
  assert.equal(en.formatDate(DATE, 'HH:mm zzzz', { timeZone: 'Asia/Tokyo' }), '23:07 Japan Standard Time');
  assert.equal(en.formatDate(DATE, 'time:short', { timeZone: 'Asia/Tokyo', hourCycle: 'h23' }), '23:07');
  for (const [specifier, date] of [
    ["yyyy 'at", DATE],
    ['lang', DATE],
    ['long', new Date(NaN)],
  ] as const) {
    assert.throws(() => en.format(`on {0:${specifier}}`, date), {
      name: 'RangeError',
      message: /at position 3 of the template/,
    });
  }
});

test("a date pattern follows the host's zone when that changes", () => {
  assert.equal(en.formatDate(DATE, 'HH:mm'), '14:07');
  process.env.TZ = 'Asia/Tokyo';
  assert.equal(en.formatDate(DATE, 'HH:mm'), '23:07');
  process.env.TZ = 'UTC';
});

test('forLocale binds the services, the escaper and toFormat to its locales', () => {
  assert.equal(de.formatNumber('1234.5', { style: 'currency', currency: 'EUR' }), '1.234,50\u00a0€');
  assert.deepEqual(['z', 'ä', 'a'].sort(de.compare), ['a', 'ä', 'z']);
  assert.deepEqual(['z', 'ä', 'a'].sort(forLocale('sv').compare), ['a', 'z', 'ä']);
  assert.equal(en.compare('a', 'A', { sensitivity: 'base' }), 0);
  assert.equal(de.isSupported('NumberFormat', { notation: 'compact' }), true);
  assert.equal(de.isSupported('DateTimeFormat', { calendar: 'hebrew' }), false);
  assert.equal(forLocale('ja').isSupported('NumberFormat'), false);
  assert.equal(forLocale('de', { escape: escapeHtml }).format('<b>{:n} {}</b>', 0.5, '<'), '<b>0,5 &lt;</b>');
  assert.equal(de.format('{0:x}', { toFormat: (...args: unknown[]) => JSON.stringify(args) }), '["x","de"]');
  assert.throws(() => forLocale('not a tag'), RangeError);
});

test('only the install entry adds String.prototype.format', async () => {
  assert.equal('format' in String.prototype, false);
  await import('intl402/format/install');
  assert.equal('{0}{1:>3} {2:plural other{#}}'.format(['a'], 'b', 1), 'a  b 1');
  assert.equal(Object.getOwnPropertyDescriptor(String.prototype, 'format')?.enumerable, false);
});
