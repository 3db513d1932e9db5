import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { CaseMapper, Locale } from 'icu';
import { bundle } from '../../../tests/engines/bundles.ts';
import { findEngine, whyAbsent } from '../../../tests/engines/engines.ts';
import { setDefaultLocale } from '../../core/src/locales/set-default-locale.ts';
import { installCaseMapping } from '../src/to-locale-case.ts';

installCaseMapping();

function assertLikeIcu(text: string, language: string): void {
  const locale = Locale.fromString(language);
  assert.equal(text.toLocaleLowerCase(language), CaseMapper.lowercaseWithCompiledData(text, locale));
  assert.equal(text.toLocaleUpperCase(language), CaseMapper.uppercaseWithCompiledData(text, locale));
}

test('every character maps as in Unicode 17', () => {
  for (let first = 0; first < 0x20000; first += 0x800) {
    const characters = Array.from({ length: 0x800 }, (_, offset) => String.fromCodePoint(first + offset));
    if (first !== 0xd800) assertLikeIcu(characters.join(' '), 'en');
  }
  assert.equal('\ua7ce\u{16ea0}'.toLocaleLowerCase('en'), '\ua7cf\u{16ebb}');
});

test("the conditional mappings and the fast path for ASCII equal ICU4X's", () => {
  const characters = fc.constantFrom(..."IiJjĮįÌĨİıΣσaA .'𐐀ß\u0301\u0307\u0323");
  const property = fc.property(fc.string({ unit: characters }), fc.constantFrom('en', 'tr', 'az', 'lt'), assertLikeIcu);
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test('Greek capitals drop their accents, as in Node 26', () => {
  const cases = {
    'άδικος, κείμενο, ίριδα': 'ΑΔΙΚΟΣ, ΚΕΙΜΕΝΟ, ΙΡΙΔΑ',
    'Μάιος άυλος': 'ΜΑΪΟΣ ΑΫΛΟΣ',
    'Μα\u0301ιος': 'ΜΑΙ\u0308ΟΣ',
    'ταΐζω ῥῆμα ᾠδή': 'ΤΑΪΖΩ ΡΗΜΑ ΩΙΔΗ',
    'ναι ή όχι, η\u0301 é': 'ΝΑΙ Ή ΟΧΙ, Η\u0301 É',
  };
  for (const [text, expected] of Object.entries(cases)) assert.equal(text.toLocaleUpperCase('el-GR'), expected);
  assert.equal('ά'.toLocaleUpperCase('en'), 'Ά');
});

test('Greek capitals do not use the methods of Array.prototype', () => {
  const { slice } = Array.prototype;
  Reflect.set(Array.prototype, 'slice', () => []);
  const capitals = 'Μάιος'.toLocaleUpperCase('el');
  Reflect.set(Array.prototype, 'slice', slice);
  assert.equal(capitals, 'ΜΑΪΟΣ');
});

test('the first locale decides, or else the default one', () => {
  assert.equal('KI\u0323\u0307Z KIZ'.toLocaleLowerCase(['tr-u-co-search', 'en']), 'ki\u0323z kız');
  assert.equal('bin'.toLocaleUpperCase(['trv', 'tr']), 'BIN');
  setDefaultLocale('az_AZ');
  assert.equal('bin'.toLocaleUpperCase(), 'BİN');
  setDefaultLocale();
});

test('lone surrogates stay, and bad arguments are refused', () => {
  for (const locale of ['en', 'el', 'tr']) assert.equal('\udc00a\ud801'.toLocaleUpperCase(locale), '\udc00A\ud801');
  assert.throws(() => 'a'.toLocaleUpperCase(['en', '__proto__']), RangeError);
  assert.throws(() => String.prototype.toLocaleLowerCase.call(null), /toLocaleLowerCase must not be called on null/);
});

for (const name of ['hermes', 'quickjs', 'duktape', 'node010'] as const) {
  const engine = findEngine(name);
  test(
    `newer and astral letters, and the conditions, hold on ${name}`,
    { skip: !engine && whyAbsent(name) },
    async () => {
      const expression = String.raw`[
      '\ud801\udc00 \u1c90 ΟΔΟΣ'.toLocaleLowerCase('en'),
      '\ud801\udc28 \ua7cf ß'.toLocaleUpperCase(),
      'KI\u0323\u0307Z KIZ'.toLocaleLowerCase('tr'),
      'Μάιος'.toLocaleUpperCase('el')
    ]`;
      const actual = await engine!.evaluate([bundle({ locales: 'en', features: 'Collator' })], expression);
      assert.deepEqual(actual, ['𐐨 \u10d0 οδος', '𐐀 \ua7ce SS', 'ki\u0323z kız', 'ΜΑΪΟΣ']);
    },
  );
}
