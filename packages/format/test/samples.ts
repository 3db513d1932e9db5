/** Templates and values for the fuzzer, and the calls that released-results.json records. */
import fc from 'fast-check';
import type { FormatFunctions } from 'intl402/format';

const NUMBERS = [
  0,
  -0,
  1,
  2,
  5,
  21,
  -12,
  0.5,
  -1234.567,
  1e21,
  1e-7,
  123456789.125,
  2 ** 77,
  NaN,
  -Infinity,
  10n ** 20n,
  -3n,
];
const OTHERS: unknown[] = ['', 'a', '<é😀>', '.2f', '>', '{0}', true, null, undefined, [1.5, 2], Object.create(null)];

/** Recorded calls name these by their place, so add only at the end. */
export const VALUES: readonly unknown[] = [
  { a: 'x', n: 3, 'a,b': 1.25, list: [1, 2], inner: { a: -7 } },
  { a: 2, n: 1, '#': 'key' },
  ...NUMBERS,
  ...OTHERS,
  new Date(Date.UTC(2024, 2, 5, 14, 7, 9)),
  { toFormat: (specifier: string, locales: unknown) => `(${specifier}|${String(locales)})` },
  Object.defineProperty(() => 0, 'toString', { value: () => 'function' }),
];

export const LOCALES = ['en', 'de', 'ru', 'sv', 'ar-EG'];

/** A list of strings is a tagged template. */
export type Sample = [locale: string, escapes: boolean, template: string | string[], values: number[]];

/** Stands for a value while a tagged template is being put together. */
const VALUE = '\0';

function joined(...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc.tuple(...parts).map((list) => list.join(''));
}

function oneOf(choices: string): fc.Arbitrary<string> {
  return fc.constantFrom(...choices.split('|'));
}

const pythonSpecifier = joined(
  oneOf('||||<|>|^|=|*>|0=|😀^'),
  oneOf('|||||+|-| '),
  oneOf('|||||#'),
  oneOf('|||0'),
  oneOf('||3|12'),
  oneOf('||||,'),
  oneOf('|||.0|.2|.17'),
  oneOf('|||s|d|b|o|x|X|e|E|f|f|g|%|n|n'),
);
const dateSpecifier = oneOf("long|time:short|datetime:medium|yMMMd|jm|d|s|-s|yyyy-MM-dd|pattern:yyMM|EEE 'x' H");
const localizedSpecifier = joined(
  oneOf("currency:EUR|currency|percent|compact|unit:meter|list|relative:day|duration|pattern:|#,##0.0|0'x'|¤0"),
  oneOf('||||:.1|:.0-2|:.3-1|:long|:or|:+|:|:0'),
);
const noise = oneOf(
  "{|}|{{|}}|:|.|[|]|#|{#}|$| |,|0|=|'|\n|\ud800|plural |plural:|select |other{|offset:1 |, plural, ",
);

function templates(isTagged: boolean): fc.Arbitrary<string> {
  const path = oneOf('0|0|1|1|2|2|||a|n|a,b|#|inner.a|0[list][1]|1.length|2.name');
  const field = (rest: fc.Arbitrary<string>): fc.Arbitrary<string> =>
    isTagged
      ? rest.map((text) => (text ? `${VALUE}{${text}}` : VALUE))
      : fc.tuple(path, rest).map(([name, text]) => (text ? `{${name}:${text}}` : `{${name}}`));
  const bare = field(fc.constant(''));
  const specifier = fc.oneof(
    { weight: 8, arbitrary: pythonSpecifier },
    dateSpecifier,
    localizedSpecifier,
    joined(oneOf('|>|.|plural:'), bare, oneOf('|f')),
  );
  return fc.letrec<{ text: string; choice: string }>((tie) => {
    const branch = (selectors: string) => joined(oneOf(selectors), oneOf('{| {'), tie('text'), oneOf('}|} '));
    const literal = oneOf('a|é |#|#|$|{{|}}|{{#}}|{#}| ');
    const piece = fc.oneof({ maxDepth: 2 }, literal, literal, bare, field(specifier), field(specifier), tie('choice'));
    const counted = oneOf('plural |plural | ordinal\n|plural:.1n |plural:d |plural:compact |plural offset:1 ');
    return {
      text: fc.array(piece, { maxLength: 3 }).map((list) => list.join('')),
      choice: fc.oneof(
        field(joined(counted, branch('=0|=1.0|=-12|one|few'), branch('other'))),
        field(joined(fc.constant('select '), branch('a|1|null'), branch('other'))),
      ),
    };
  }).text;
}

/** Mostly well-formed, and some with a piece of noise put in or over a character. */
function mutated(template: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const damaged = fc.tuple(template, fc.nat(), fc.nat(1), noise).map(([text, place, removed, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + removed);
  });
  return fc.oneof({ weight: 4, arbitrary: template }, { weight: 3, arbitrary: damaged }, fc.string({ unit: noise }));
}

const anyValue = fc.nat(VALUES.length - 1);
const likelyValue = fc.oneof(fc.integer({ min: 2, max: 18 }), anyValue);

export const samples: fc.Arbitrary<Sample> = fc.noBias(
  fc.tuple(
    fc.constantFrom(...LOCALES),
    fc.boolean(),
    fc.oneof(
      mutated(templates(false)),
      mutated(templates(true)).map((text) => text.split(VALUE)),
    ),
    fc
      .tuple(fc.oneof(fc.nat(1), likelyValue), fc.array(likelyValue, { minLength: 5, maxLength: 5 }))
      .map(([first, rest]) => [first, ...rest]),
  ),
);

type ForLocale = (locale: string, options?: { escape: (text: string) => string }) => FormatFunctions;

export function runSample(forLocale: ForLocale, [locale, escapes, template, places]: Sample): string {
  const { format, fmt } = forLocale(locale, escapes ? { escape: (text) => `«${text}»` } : undefined);
  const values = places.map((place) => VALUES[place]);
  return typeof template === 'string' ? format(template, ...values) : fmt(template, ...values);
}
