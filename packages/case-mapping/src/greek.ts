/** Greek in capitals, which drops its accents and breathings, as ICU writes it. */
import { append, join, slice } from '../../core/src/es5/lists.ts';
import { codePointAt, fromCodePoint, repeat } from '../../core/src/es5/strings.ts';
import { decompose } from '../../normalization/src/normalization.ts';
import { BACKWARD, FORWARD, hasCasedNeighbour, isCased, upperCaseOf } from './characters.ts';

/** A Greek letter with the marks that it has, both within its character and after it. */
interface Letter {
  readonly capital: string;
  readonly start: number;
  readonly end: number;
  readonly ownMarks: string;
  readonly marks: string;
}

const VOWELS = 'ΑΕΗΙΟΥΩ';
const TONOS = '\u0301';
const DIALYTIKA = '\u0308';
const YPOGEGRAMMENI = '\u0345';
/** With the circumflex, the tilde and the inverted breve, which are typed for a perispomeni. */
const ACCENTS = '\u0300\u0301\u0302\u0303\u0311\u0342\u0344';
const DIALYTIKAS = '\u0308\u0344';
const MARKS = `${ACCENTS}${DIALYTIKA}${YPOGEGRAMMENI}\u0304\u0306\u0313\u0314\u0343`;

function hasAny(text: string, characters: string): boolean {
  for (let index = 0; index < characters.length; index++) {
    if (text.indexOf(characters.charAt(index)) >= 0) return true;
  }
  return false;
}

function readLetter(text: string, start: number): Letter | undefined {
  const decomposition = decompose(text.charCodeAt(start));
  const [base] = decomposition;
  const isCoptic = base >= 0x3e2 && base <= 0x3ef;
  if (base < 0x370 || base > 0x3ff || isCoptic || !isCased(base)) return undefined;
  let end = start + 1;
  while (end < text.length && hasAny(MARKS, text.charAt(end))) end++;
  const ownMarks = String.fromCharCode.apply(null, slice(decomposition, 1));
  return { capital: upperCaseOf(base), start, end, ownMarks, marks: ownMarks + text.slice(start + 1, end) };
}

function isAccentedVowel(letter: Letter): boolean {
  return hasAny(VOWELS, letter.capital) && hasAny(letter.marks, ACCENTS);
}

/** The word for "or" keeps its accent. */
function isDisjunction(text: string, letter: Letter): boolean {
  if (letter.capital !== 'Η' || !hasAny(letter.marks, ACCENTS) || hasAny(letter.marks, YPOGEGRAMMENI)) return false;
  return !hasCasedNeighbour(text, letter.start, BACKWARD) && !hasCasedNeighbour(text, letter.end, FORWARD);
}

/** The accent on a vowel shows that an iota or upsilon after it is a syllable. A dialytika takes over that job. */
function writeWithDialytika(letter: Letter, previous: Letter | undefined): string {
  const { capital } = letter;
  const canCompose = capital === 'Ι' || capital === 'Υ';
  const gainsOne = canCompose && previous !== undefined;
  if (canCompose && (hasAny(letter.ownMarks, DIALYTIKA) || (gainsOne && hasAny(previous.ownMarks, ACCENTS)))) {
    return capital === 'Ι' ? 'Ϊ' : 'Ϋ';
  }
  return gainsOne || hasAny(letter.marks, DIALYTIKAS) ? capital + DIALYTIKA : capital;
}

/** `accented` is the letter just before, if it is a vowel that has lost its accent. */
function writeLetter(text: string, letter: Letter, accented: Letter | undefined): string {
  if (isDisjunction(text, letter)) {
    const isComposed = hasAny(letter.ownMarks, ACCENTS);
    return (isComposed ? 'Ή' : 'Η') + (hasAny(letter.marks, DIALYTIKAS) ? DIALYTIKA : '') + (isComposed ? '' : TONOS);
  }
  return writeWithDialytika(letter, accented) + repeat('Ι', letter.marks.split(YPOGEGRAMMENI).length - 1);
}

export function toGreekUpperCase(text: string): string {
  const pieces: string[] = [];
  let accented: Letter | undefined;
  for (let index = 0; index < text.length;) {
    const letter = readLetter(text, index);
    const codePoint = codePointAt(text, index);
    const piece = letter ? writeLetter(text, letter, accented) : upperCaseOf(codePoint);
    append(pieces, piece);
    accented = letter && isAccentedVowel(letter) && !hasAny(piece, 'ΪΫ') ? letter : undefined;
    index = letter ? letter.end : index + fromCodePoint(codePoint).length;
  }
  return join(pieces, '');
}
