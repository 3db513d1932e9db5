import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import fc from 'fast-check';
import { ListFormat, type ListFormatStyle, type ListFormatType } from 'intl402/list-format';
import { isOfferedFor } from '../../../scripts/lib/coverage.ts';
import { LOCALES } from '../../../scripts/lib/locales.ts';
import { readMain } from '../../../scripts/lib/sources.ts';

const require = createRequire(import.meta.url);
for (const locale of LOCALES) require(`intl402/list-format/locale-data/${locale}`);

const CLDR_TYPES: Record<ListFormatType, string> = { conjunction: 'standard', disjunction: 'or', unit: 'unit' };
const TYPES = Object.keys(CLDR_TYPES) as ListFormatType[];
const STYLES: ListFormatStyle[] = ['long', 'short', 'narrow'];

/** The spec's algorithm, from right to left on CLDR's own patterns. */
function applyPatterns(patterns: Record<string, string>, list: string[]): string {
  return list.reduceRight((tail, head, index) => {
    const position = index === 0 ? 'start' : index < list.length - 2 ? 'middle' : 'end';
    return patterns[list.length === 2 ? '2' : position].replace('{0}', head).replace('{1}', tail);
  });
}

test("every locale, type and style gives what CLDR's patterns give", () => {
  // Hebrew letters take the usual conjunction in every language.
  const elements = ['א', 'ב', 'ג', 'ד', 'ה'];
  for (const locale of LOCALES.filter((tag) => tag !== 'und' && isOfferedFor('list-format', tag))) {
    const { listPatterns } = readMain('misc', locale, 'listPatterns');
    for (const type of TYPES) {
      for (const style of STYLES) {
        const patterns = listPatterns[`listPattern-type-${CLDR_TYPES[type]}${style === 'long' ? '' : `-${style}`}`];
        const format = new ListFormat(locale, { type, style });
        for (const list of [1, 2, 3, 5].map((size) => elements.slice(0, size))) {
          assert.equal(format.format(list), applyPatterns(patterns, list), `${locale} ${type} ${style}`);
        }
      }
    }
  }
});

test('the Spanish conjunction follows the sound of the next word', () => {
  const and = new ListFormat('es-MX');
  for (const word of ['hilo', 'Isabel', 'HI', 'i']) assert.equal(and.format(['a', word]), `a e ${word}`);
  for (const word of ['hielo', 'hiato', 'humo', 'yo', '']) assert.equal(and.format(['a', word]), `a y ${word}`);
  assert.equal(and.format(['a', 'iglesia', 'hilo']), 'a, iglesia e hilo');

  const or = new ListFormat('es', { type: 'disjunction' });
  for (const word of ['oro', 'Hoja', '80', '11', '11 km']) assert.equal(or.format(['a', word]), `a u ${word}`);
  for (const word of ['plata', 'hilo', '110', '1']) assert.equal(or.format(['a', word]), `a o ${word}`);
});

test('the Hebrew conjunction takes a hyphen before another script', () => {
  const format = new ListFormat('he');
  assert.equal(format.format(['א', 'ב']), 'א וב');
  assert.equal(format.format(['א', 'ב', 'C']), 'א, ב ו-C');
  assert.equal(format.format(['א', '3']), 'א ו-3');
});

test('the parts hold each element, empty ones too, and join to the string', () => {
  const locales = fc.constantFrom('en', 'es', 'he', 'mi', 'mn', 'ti', 'zh');
  const options = fc.record({ type: fc.constantFrom(...TYPES), style: fc.constantFrom(...STYLES) });
  const lists = fc.array(fc.oneof(fc.string(), fc.constantFrom('{0}', '{1}', '$&', 'hi', '\ud800')));
  const property = fc.property(locales, options, lists, (locale, chosen, list) => {
    const format = new ListFormat(locale, chosen);
    const parts = format.formatToParts(list);
    const elements = parts.filter((part) => part.type === 'element').map((part) => part.value);
    assert.deepEqual(elements, list);
    assert.equal(parts.map((part) => part.value).join(''), format.format(list));
    // An array is read by index, and any other iterable by the protocol.
    assert.equal(format.format(list.values()), format.format(list));
  });
  fc.assert(property, { seed: 402 });
});

test('an array with an iterator of its own is read through it', () => {
  const list = Object.assign(['a', 'b'], { [Symbol.iterator]: () => ['c', 'd'].values() });
  assert.equal(new ListFormat('en').format(list), 'c and d');
});

test('an array is read as its iterator would read it: each element once, up to its length at the time', () => {
  for (const method of ['format', 'formatToParts'] as const) {
    const list = ['a'];
    Object.defineProperty(list, 1, { get: () => (list.push('c'), 'b') });
    const format = new ListFormat('en');
    assert.deepEqual(format[method](list), format[method](new Set(['a', 'b', 'c'])));
    assert.throws(() => format[method](['a', 1 as never]), /only strings, not 1/);
  }
});

test('errors name the value', () => {
  const format = new ListFormat('en');
  assert.throws(() => format.format(['a', 5] as never), { name: 'TypeError', message: /only strings, not 5/ });
  assert.throws(() => format.format(null as never), { name: 'TypeError', message: /iterable of strings, not null/ });
});
