import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as intl402 from 'intl402';
import { StringSearch } from 'intl402/string-search';
import './load-locales.ts';
import { samples, type Sample } from './samples.ts';

const {
  Collator,
  DateTimeFormat,
  DisplayNames,
  DurationFormat,
  ListFormat,
  NumberFormat,
  PluralRules,
  RelativeTimeFormat,
} = intl402;

/** Names that objects inherit, the marks of the data's own syntax, and broken UTF-16. */
const HARD_STRINGS = [
  '__proto__',
  'constructor',
  'toString',
  'valueOf',
  'length',
  '',
  '|',
  '=',
  'a|b=',
  '{0}',
  '\0',
  '\ud800',
  'en\udfff',
  'x'.repeat(100_000),
];

const INTERNALS = /undefined|\[object|function|native code/;

/** The call gives a proper result, or a RangeError with a message of moderate length. */
function assertCopes(label: string, call: () => unknown): void {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    assert.ok(error instanceof RangeError && error.message.length < 1000, `${label}: ${String(error).slice(0, 200)}`);
    return;
  }
  assert.equal(typeof result, 'string', label);
  assert.doesNotMatch(result as string, INTERNALS, label);
}

/** Options that call `onRead` before each read. */
function watch(options: Sample['options'], onRead: (name: string) => void): object {
  return new Proxy(options, {
    get(target, name: string) {
      onRead(name);
      return target[name];
    },
  });
}

function optionsReadBy({ service, options }: Sample): string[] {
  const names: string[] = [];
  samples.run(
    intl402,
    service,
    'en',
    watch(options, (name) => names.push(name)),
  );
  assert.ok(names.length > 0);
  return names;
}

test('hard strings as a locale, or in its extensions', () => {
  for (const { service, options } of samples.list) {
    for (const text of HARD_STRINGS) {
      for (const locale of [text, `en-${text}`, `en-u-ca-${text}-co-${text}-nu-${text}`, `en-x-${text}`]) {
        assertCopes(`${service} in ${locale.slice(0, 40)}`, () => samples.run(intl402, service, locale, options));
      }
    }
  }
});

test('hard strings and numbers as the value of every option', () => {
  for (const sample of samples.list) {
    for (const name of optionsReadBy(sample)) {
      for (const value of [...HARD_STRINGS, 1e308, -1, NaN]) {
        const label = `${sample.service} with ${name}: ${String(value).slice(0, 40)}`;
        assertCopes(label, () => {
          try {
            return samples.run(intl402, sample.service, 'en', { ...sample.options, [name]: value });
          } catch (error) {
            // The spec's TypeErrors for options that do not go together.
            if (error instanceof TypeError && error.message.includes(name)) return '';
            throw error;
          }
        });
      }
    }
  }
});

test('hard strings as arguments', () => {
  for (const text of HARD_STRINGS) {
    const label = text.slice(0, 40);
    for (const type of ['language', 'region', 'script', 'currency', 'calendar', 'dateTimeField'] as const) {
      assertCopes(`${type} ${label}`, () => new DisplayNames('en', { type }).of(text));
    }
    assertCopes(label, () => new NumberFormat('en').format(text));
    assertCopes(label, () => new PluralRules('en').select(text));
    assertCopes(label, () => new DateTimeFormat('en').format(text as never));
    assertCopes(label, () => new RelativeTimeFormat('en').format(1, text as never));
    assertCopes(label, () => new DurationFormat('en').format(text));
    assertCopes(label, () => intl402.supportedValuesOf(text as never).join());
    assertCopes(label, () => intl402.getCanonicalLocales([text]).join());
    assert.equal(new ListFormat('en').format([text, text]), `${text} and ${text}`);
  }
});

test('hard strings are in one order under every collator', () => {
  for (const { options } of samples.list.filter(({ service }) => service === 'Collator')) {
    const { compare } = new Collator('ja', options);
    const sorted = [...HARD_STRINGS, '\udc00\ud800', '\ud800\u0301'].sort(compare);
    for (const [index, first] of sorted.entries()) {
      for (const second of sorted.slice(index)) assert.ok(compare(first, second) <= 0 && compare(second, first) >= 0);
    }
  }
});

test('hard strings find themselves, in a text and in an index', () => {
  const searchable = HARD_STRINGS.filter((text) => text !== '' && text !== '\0');
  for (const options of [
    {},
    { typeAhead: true, foldLetters: true, wholeWord: true, sensitivity: 'variant' },
  ] as const) {
    const search = new StringSearch('en', options);
    const index = search.index(HARD_STRINGS);
    for (const text of searchable) {
      const whole = { start: 0, end: text.length };
      const row = HARD_STRINGS.indexOf(text);
      assert.deepEqual(search.find(text, text), whole);
      assert.deepEqual(
        index.filter(text).find((match) => match.index === row),
        { index: row, ...whole },
      );
    }
  }
});

test('1e308, and the ends of the Date range', () => {
  const digits = `100${',000'.repeat(102)}`;
  assert.equal(new NumberFormat('en').format(1e308), digits);
  assert.equal(new NumberFormat('en', { style: 'percent' }).format(1e308), `10${',000'.repeat(103)}%`);
  assert.equal(new RelativeTimeFormat('en').format(-1e308, 'day'), `${digits} days ago`);
  assert.equal(new PluralRules('ru').select(1e308), 'many');
  assert.throws(() => new DurationFormat('en').format({ nanoseconds: 1e308 }), RangeError);

  const dates = new DateTimeFormat('en', { timeZone: 'UTC', era: 'short' });
  assert.equal(dates.format(8.64e15), '9/13/275760 AD');
  assert.equal(dates.format(-8.64e15), '4/20/271822 BC');
  for (const time of [8.64e15 + 1, -8.64e15 - 1, 1e308]) assert.throws(() => dates.format(time), RangeError);
});

test('an error from an option getter comes out, and leaves nothing behind', () => {
  for (const sample of samples.list) {
    const { service, options } = sample;
    const expected = samples.run(intl402, service, 'de-CH', options);
    for (const failing of optionsReadBy(sample)) {
      const error = new Error(failing);
      const throwing = watch(options, (name) => {
        if (name === failing) throw error;
      });
      assert.throws(
        () => samples.run(intl402, service, 'de-CH', throwing),
        (thrown) => thrown === error,
      );
      assert.equal(samples.run(intl402, service, 'de-CH', options), expected);
    }
  }
});

test('an option getter may use the same service with other settings', () => {
  for (const { service, options } of samples.list) {
    const others = samples.list.filter((sample) => sample.service === service);
    const reentering = watch(options, () => {
      for (const other of others) samples.run(intl402, service, 'ar-EG', other.options);
    });
    assert.equal(samples.run(intl402, service, 'ru', reentering), samples.run(intl402, service, 'ru', options));
  }
});

test('the conversion of an argument may use the same formatter', () => {
  function reentering<Value>(value: Value, use: () => unknown): Value {
    return { [Symbol.toPrimitive]: () => (use(), value) } as Value;
  }
  const numbers = new NumberFormat('en');
  assert.equal(
    numbers.formatRange(
      1,
      reentering(2, () => numbers.formatRange(8, 9)),
    ),
    '1–2',
  );
  const dates = new DateTimeFormat('en', { timeZone: 'UTC', year: 'numeric' });
  assert.equal(
    dates.formatRange(
      0,
      reentering(4e10, () => dates.formatRange(1e12, 2e12)),
    ),
    dates.formatRange(0, 4e10),
  );
  const { compare } = new Collator('en');
  assert.equal(
    compare(
      'ä',
      reentering('ö', () => compare('ž', 'č')),
    ),
    -1,
  );
  const times = new RelativeTimeFormat('en');
  assert.equal(
    times.format(
      2,
      reentering('day', () => times.format(-1, 'year')),
    ),
    'in 2 days',
  );
  const durations = new DurationFormat('en');
  assert.equal(durations.format({ days: 1, hours: reentering(2, () => durations.format({ days: 9 })) }), '1 day, 2 hr');
});
