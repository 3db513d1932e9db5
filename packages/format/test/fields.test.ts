/** The localised fields, each against the service that it stands for. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { DurationFormat, ListFormat, NumberFormat, PluralRules, RelativeTimeFormat } from 'intl402';
import { escapeHtml, forLocale } from 'intl402/format';

const LOCALES = ['en', 'de', 'de-CH', 'fr', 'ru', 'cy', 'lv', 'ar-EG', 'he', 'fa', 'hi', 'ja'];
await Promise.all(LOCALES.map((locale) => import(`intl402/locale-data/${locale}`)));

const en = forLocale('en');
const RUNS = { seed: 402, numRuns: 600 };

/** The end of a specifier, and the options that it stands for. */
type Words = [text: string, options: object];

function words(option: string, ...values: string[]): fc.Arbitrary<Words> {
  return fc.constantFrom<Words>(['', {}], ...values.map((value): Words => [`:${value}`, { [option]: value }]));
}

function specifier(head: Words, ...rest: fc.Arbitrary<Words>[]): fc.Arbitrary<Words> {
  return fc
    .tuple(...rest)
    .chain((chosen) => fc.shuffledSubarray(chosen, { minLength: chosen.length }))
    .map((chosen) => [head, ...chosen])
    .map((all) => [all.map(([text]) => text).join(''), Object.assign({}, ...all.map(([, options]) => options))]);
}

const precision = fc.constantFrom<Words>(
  ['', {}],
  [':.0', { minimumFractionDigits: 0, maximumFractionDigits: 0 }],
  [':.1', { minimumFractionDigits: 1, maximumFractionDigits: 1 }],
  [':.0-2', { minimumFractionDigits: 0, maximumFractionDigits: 2 }],
);
const sign = fc.oneof(
  words('signDisplay', 'exceptZero', 'never'),
  fc.constant<Words>([':+', { signDisplay: 'always' }]),
);
const style = words('style', 'long', 'short', 'narrow');

const numberField = fc.oneof(
  ...['EUR', 'JPY', 'KWD'].map((currency) =>
    specifier(
      [`currency:${currency}`, { style: 'currency', currency }],
      words('currencyDisplay', 'narrowSymbol', 'code', 'name'),
      words('currencySign', 'accounting'),
      words('notation', 'compact'),
      precision,
      sign,
    ),
  ),
  specifier(['percent', { style: 'percent' }], precision, sign),
  specifier(['compact', { notation: 'compact' }], words('compactDisplay', 'long', 'short'), precision, sign),
  ...['kilometer', 'liter-per-hour'].map((unit) =>
    specifier([`unit:${unit}`, { style: 'unit', unit }], words('unitDisplay', 'long', 'narrow'), precision, sign),
  ),
);

const finite = fc.oneof(
  fc.integer({ min: -3, max: 22 }),
  fc.tuple(fc.integer({ min: -2200, max: 2200 }), fc.integer({ min: -4, max: 4 })).map(([n, e]) => Number(`${n}e${e}`)),
);
const numeric = fc.oneof(finite, fc.double(), fc.bigInt());
const locale = fc.constantFrom(...LOCALES);
const numberingSystem = fc.constantFrom(undefined, undefined, 'thai');

/** The text of a field, with and without an escaper, against that of its service. */
function assertEqualsService<Value>(
  field: fc.Arbitrary<Words>,
  values: fc.Arbitrary<Value>,
  service: (tag: string, options: object, value: Value) => string,
): void {
  const property = fc.property(locale, numberingSystem, field, values, (tag, digits, [text, options], value) => {
    const expected = service(tag, { ...options, numberingSystem: digits }, value);
    assert.equal(forLocale(tag, { numberingSystem: digits }).format(`{0:${text}}`, value), expected);
    const escaping = forLocale(tag, { numberingSystem: digits, escape: (raw) => `[${raw}]` });
    assert.equal(escaping.fmt`<${value}{${text}}>`, `<[${expected}]>`);
  });
  fc.assert(property, RUNS);
}

test('currency, percent, compact and unit are NumberFormat', () => {
  assertEqualsService(numberField, numeric, (tag, options, value) => new NumberFormat(tag, options).format(value));
});

test('list is ListFormat', () => {
  const type = fc.oneof(
    words('type', 'conjunction', 'disjunction', 'unit'),
    fc.constantFrom<Words>([':or', { type: 'disjunction' }], [':and', { type: 'conjunction' }]),
  );
  assertEqualsService(specifier(['list', {}], type, style), fc.array(fc.string()), (tag, options, value) =>
    new ListFormat(tag, options).format(value),
  );
});

test('relative is RelativeTimeFormat', () => {
  for (const unit of ['day', 'quarters'] as const) {
    const field = specifier([`relative:${unit}`, {}], style, words('numeric', 'auto', 'always'));
    assertEqualsService(field, fc.oneof(finite, fc.constant(-0)), (tag, options, value) =>
      new RelativeTimeFormat(tag, options).format(value, unit),
    );
  }
});

test('duration is DurationFormat', () => {
  const decimals = fc.constantFrom<Words>(['', {}], [':.2', { fractionalDigits: 2 }]);
  const field = specifier(['duration', {}], words('style', 'long', 'narrow', 'digital'), decimals);
  const duration = fc.record({ days: fc.nat(3), hours: fc.nat(30), seconds: fc.nat(70), milliseconds: fc.nat(2000) });
  assertEqualsService(field, duration, (tag, options, value) => new DurationFormat(tag, options).format(value));
});

test('a number pattern is formatNumber', () => {
  const bare = ['#,##0.00', '@@#', '0.00E+00', '#,##0.0 km', "0.0' km'", '#,##0.00;(#)', '#,##0.05'];
  const patterns = [
    ...bare.map((text) => [text, text]),
    ...['0.00', '000', '0%'].map((text) => [`pattern:${text}`, text]),
  ];
  const field = fc.constantFrom(...patterns.map(([text, pattern]): Words => [text, { pattern }]));
  assertEqualsService(field, numeric, (tag, options, value) =>
    forLocale(tag).formatNumber(value, (options as { pattern: string }).pattern, options),
  );
  assert.equal(en.format('{0:currency:EUR:pattern:¤¤ #,##0.0}', 1234.56), 'EUR 1,234.6');
  assert.equal(en.format('{0:0.00}', 1234.5), '1e+03', "Python's syntax comes first");
});

test('a field may hold placeholders, and takes what its service does', () => {
  assert.equal(en.format('{price:currency:{code}:.{1}}', { price: 5.5, code: 'EUR' }, 0), '€6');
  assert.equal(
    en.format('{0:list} {1:list:or}', new Set(['a', 'b']), [1, 2n, { toFormat: () => 'c' }]),
    'a and b 1, 2, or c',
  );
  assert.equal(en.format('{0:relative:day} {1:percent}', -2n, { a: [0.5] }), '2 days ago {a: [50%]}');
  assert.equal(forLocale('en', { escape: escapeHtml }).format('{0:list:short}', ['<', 'b']), '&lt; &amp; b');
});

test('a wrong field says what is wrong, and where', () => {
  const cases: [string, unknown, string, RegExp][] = [
    ['currency', 1, 'SyntaxError', /currency:EUR/],
    ['currency:EURO', 1, 'RangeError', /three-letter/],
    ['currency:EUR', '1', 'TypeError', /needs a number/],
    ['percent:long', 1, 'SyntaxError', /does not take "long".*precision/],
    ['percent:.1:.2', 1, 'SyntaxError', /second time/],
    ['percent:.101', 1, 'RangeError', /101/],
    ['unit:parsec', 1, 'RangeError', /parsec/],
    ['relative:fortnight', 1, 'RangeError', /fortnight/],
    ['relative:day', new Date(0), 'TypeError', /needs a number/],
    ['list', 'abc', 'TypeError', /needs an array/],
    ['list', Object.defineProperty([], 0, { get: () => assert.fail() }), 'RangeError', /own data property/],
    ['duration', 5, 'TypeError', /duration/],
    ['duration', { hours: 1.5 }, 'RangeError', /hours/],
    ['¤#,##0', 1, 'RangeError', /currency:EUR:pattern:/],
    ['.2ff', 1, 'SyntaxError', /Invalid specifier.*currency, percent/],
    ['plural:list other{#}', 1, 'SyntaxError', /number's specifier/],
    ['plural:s other{#}', 1, 'SyntaxError', /number's specifier/],
    ['plural offset:x other{#}', 1, 'SyntaxError', /Expected a number/],
  ];
  for (const [text, value, name, message] of cases) {
    assert.throws(() => en.format(`a{0:${text}}`, value), { name, message }, text);
    assert.throws(() => en.format(`a{0:${text}}`, value), /at position \d+/, text);
  }
});

const ALL_FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'].map((form) => `${form}{${form}|#}`).join(' ');

test('the form of a plural follows the digits that are shown', () => {
  const shown = ['n', '.0n', '.1n', '.2f', 'd', '.1%', '.3g', 'percent', 'percent:.1', 'currency:KWD', '##0.0#', '@@'];
  const property = fc.property(locale, fc.constantFrom(...shown), finite, (tag, text, value) => {
    const digits = /[\d.]+(e.\d+)?/.exec(en.format(`{0:${text}}`, value).replaceAll(',', ''))![0];
    fc.pre(!digits.includes('e'));
    const decimals = digits.split('.')[1]?.length ?? 0;
    const rules = new PluralRules(tag, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
    const { format } = forLocale(tag);
    const expected = `${rules.select(Number(digits))}|${format(`{0:${text}}`, value)}`;
    assert.equal(format(`{0:plural:${text} ${ALL_FORMS}}`, value), expected);
  });
  fc.assert(property, { seed: 402, numRuns: 3000 });
  assert.equal(en.format('{0:plural:.1n one{# star} other{# stars}}', 1), '1.0 stars');
  assert.equal(en.fmt`${1.2}{plural:.${0}n one{# star} other{# stars}}`, '1 star');
  assert.equal(en.format('{0:ordinal:d one{#st} two{#nd} other{#th}}', 1.6), '2nd');
  assert.equal(forLocale('fr').format(`{0:plural:compact:long ${ALL_FORMS}}`, 1234567), 'many|1,2 million');
  assert.equal(
    forLocale('ru')
      .format(`{0:plural:n ${ALL_FORMS}}`, 10n ** 20n + 1n)
      .slice(0, 3),
    'one',
  );
  assert.equal(en.format('{0:plural:short}', { toFormat: (text: string) => text }), 'plural:short');
});

test('an offset counts for the form and for "#", but not for an exact branch', () => {
  const template = '{0:plural offset:1 =0{nobody} =1{Ada} one{Ada and # other} other{Ada and # others}}';
  assert.deepEqual(
    [0, 1, 2, 3, 2n].map((count) => en.format(template, count)),
    ['nobody', 'Ada', 'Ada and 1 other', 'Ada and 2 others', 'Ada and 1 other'],
  );
  assert.equal(en.format('{0:plural:.1n offset:2 one{a} other{#}}', 3), '1.0');
});

test('"{#}" is a literal "#" in a plural', () => {
  const { format, fmt } = forLocale('en', { escape: (text) => `[${text}]` });
  assert.equal(format('{0:plural other{# in {#}general}}', 2), '[2] in #general');
  assert.equal(format('{n:plural other{{#}}}', { n: 2, '#': 'own' }), '[own]');
  assert.equal(fmt`${2}{plural other{# in ${'#'}general}}`, '[2] in [#]general');
});

test('a field takes no option from Object.prototype', () => {
  const { format } = forLocale('en-US');
  const pollution = { style: 'nonsense', notation: 'nonsense', roundingMode: 'floor' };
  Object.assign(Object.prototype, pollution);
  try {
    assert.equal(format('{0:.0n} {0:percent} {1:plural one{#} other{b}}', 0.999, 0.9999), '1 100% 1');
  } finally {
    for (const name of Object.keys(pollution)) Reflect.deleteProperty(Object.prototype, name);
  }
});

test('automatic fields are numbered alike in every branch', () => {
  const files = '{:plural one{# file in {}} other{# files in {}}}';
  assert.deepEqual([en.format(files, 1, 'a'), en.format(files, 2, 'a')], ['1 file in a', '2 files in a']);
  const uneven = '{:select x{{}{}} other{{:select other{-}}}} {}';
  assert.deepEqual([en.format(uneven, 'x', 'a', 'b', 'c'), en.format(uneven, 'y', 'a', 'b', 'c')], ['ab c', '- c']);
});
