/**
 * Conjunctions that change with the word after them. CLDR's data has no form for these rules, which are
 * described in https://unicode.org/reports/tr35/tr35-general.html#ListPatterns
 */

export interface ContextualForm {
  readonly language: string;
  /** The text between two elements, as the locale's pattern has it. */
  readonly usual: string;
  readonly replacement: string;
  readonly appliesBefore: (element: string) => boolean;
}

const ASCII_CASE_BIT = 0x20;

function hasLetterAt(text: string, index: number, lowercaseLetter: string): boolean {
  return (text.charCodeAt(index) | ASCII_CASE_BIT) === lowercaseLetter.charCodeAt(0);
}

/** "i" and "hi", but not the diphthongs of "hiato" and "hielo". */
function startsWithSoundOfI(word: string): boolean {
  if (!hasLetterAt(word, 0, 'h')) return hasLetterAt(word, 0, 'i');
  return hasLetterAt(word, 1, 'i') && !hasLetterAt(word, 2, 'a') && !hasLetterAt(word, 2, 'e');
}

/** "o" and "ho", and the numbers that are read "ocho..." and "once". */
function startsWithSoundOfO(word: string): boolean {
  const first = word.charAt(0);
  if (first === '1') return word === '11' || word.slice(0, 3) === '11 ';
  return first === '8' || hasLetterAt(word, hasLetterAt(word, 0, 'h') ? 1 : 0, 'o');
}

function startsOutsideHebrewScript(word: string): boolean {
  const code = word.charCodeAt(0);
  const isHebrew = (code >= 0x591 && code <= 0x5f4) || (code >= 0xfb1d && code <= 0xfb4f);
  return word !== '' && !isHebrew;
}

const CONTEXTUAL_FORMS: readonly ContextualForm[] = [
  { language: 'es', usual: ' y ', replacement: ' e ', appliesBefore: startsWithSoundOfI },
  { language: 'es', usual: ' o ', replacement: ' u ', appliesBefore: startsWithSoundOfO },
  { language: 'he', usual: ' \u05d5', replacement: ' \u05d5-', appliesBefore: startsOutsideHebrewScript },
];

export function findContextualForm(locale: string, infix: string): ContextualForm | undefined {
  const language = locale.split('-')[0];
  for (const form of CONTEXTUAL_FORMS) {
    if (form.language === language && form.usual === infix) return form;
  }
  return undefined;
}
