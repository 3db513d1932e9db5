/** Random settings and texts, dense in what makes a search hard. */
import { createRequire } from 'node:module';
import fc from 'fast-check';

export const LOCALES = ['en', 'da', 'de', 'sk', 'sr-Latn', 'vi', 'fr-CA'];
const require = createRequire(import.meta.url);
for (const locale of LOCALES) require(`intl402/collator/locale-data/${locale}`);

const CHARACTERS = [...'aaAåäeésSßščhch01 -_ậ\u0301\u030a\u0323\u00ad\u200d😀한ᅡक्ािй\r\n\u0600'];
export const textOf = (maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength, size: 'max' });
export const anyLocale = fc.constantFrom(...LOCALES);
export const collatorOptions = fc.record({
  usage: fc.constantFrom('sort', 'search'),
  sensitivity: fc.constantFrom('base', 'accent', 'case', 'variant'),
  ignorePunctuation: fc.boolean(),
  numeric: fc.boolean(),
});

/** A text with a pattern that is mostly a part of it, at times in another spelling. */
export function textAndPattern(maxLength: number) {
  const respell = fc.constantFrom(
    (part: string) => part,
    (part: string) => part.toUpperCase(),
    (part: string) => part.normalize('NFD').replace(/\p{M}/u, ''),
  );
  return fc
    .tuple(textOf(maxLength), fc.nat(), fc.integer({ min: 1, max: 4 }), respell)
    .map(([text, at, length, as]) => {
      const start = at % (text.length + 1);
      return [text, as(text.slice(start, start + length))];
    });
}

export const anyFlags = fc.record({
  wholeWord: fc.boolean(),
  asymmetric: fc.boolean(),
  foldLetters: fc.boolean(),
  typeAhead: fc.boolean(),
});
