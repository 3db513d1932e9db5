/**
 * Thai, Lao, Khmer and Burmese, divided as ICU divides them: take the longest word that two more words can
 * follow, and pass over unknown text to the next place where a word may begin.
 */
import { append } from '../../../core/src/es5/lists.ts';
import type { Run } from './run.ts';
import { matchWords, type WordList } from './word-list.ts';

/** A script's spelling, which its slice gives. Each is a string of characters. */
export interface Spelling {
  /** What a word may begin with. */
  readonly initials: string;
  /** What a word may not end with. */
  readonly nonFinals: string;
  readonly marks: string;
  /** The signs that stay with the word before them, for abbreviation and for repetition. Thai has them. */
  readonly abbreviationSign: string;
  readonly repetitionSign: string;
}

interface Context extends Run {
  readonly list: WordList;
  readonly spelling: Spelling;
}

/** A word shorter than this takes in the unknown text after it, unless that begins like a word. */
const SHORT_WORD = 3;
/** Unknown text begins like a word when it has this much in common with one, and goes on. */
const WORD_LIKE_PREFIX = 2;

function wordEndsAt(run: Context, position: number): readonly number[] {
  return matchWords(run.list, run.text, position, run.end).ends;
}

function hasWordAt(run: Context, position: number): boolean {
  return wordEndsAt(run, position).length > 0;
}

/** The end of the best word at `position`, or `position` if there is none. */
function chooseWord(run: Context, position: number): number {
  const ends = wordEndsAt(run, position);
  let chosen = ends.length > 0 ? ends[ends.length - 1] : position;
  if (ends.length < 2 || chosen === run.end) return chosen;
  for (let index = ends.length - 1; index >= 0; index--) {
    const secondEnds = wordEndsAt(run, ends[index]);
    if (secondEnds.length > 0) chosen = ends[index];
    for (const secondEnd of secondEnds) {
      if (secondEnd === run.end || hasWordAt(run, secondEnd)) return chosen;
    }
  }
  return chosen;
}

function isAmong(characters: string, text: string, position: number): boolean {
  return characters.indexOf(text.charAt(position)) >= 0;
}

function skipUnknown(run: Context, start: number): number {
  const { text, spelling } = run;
  for (let position = start + 1; position < run.end; position++) {
    const mayBreak = isAmong(spelling.initials, text, position) && !isAmong(spelling.nonFinals, text, position - 1);
    if (mayBreak && hasWordAt(run, position)) return position;
  }
  return run.end;
}

function takesInUnknown(run: Context, start: number, end: number): boolean {
  if (end === run.end || end - start >= SHORT_WORD) return false;
  if (end === start) return true;
  const { ends, prefixLength } = matchWords(run.list, run.text, end, run.end);
  return ends.length === 0 && (prefixLength < WORD_LIKE_PREFIX || end + WORD_LIKE_PREFIX === run.end);
}

function skipSigns(run: Context, start: number): number {
  const { text } = run;
  const { abbreviationSign, repetitionSign } = run.spelling;
  const signs = abbreviationSign + repetitionSign;
  if (start === run.end || !isAmong(signs, text, start) || hasWordAt(run, start)) return start;
  let end = start;
  if (text.charAt(end) === abbreviationSign && !isAmong(signs, text, end - 1)) end++;
  if (end < run.end && text.charAt(end) === repetitionSign && text.charAt(end - 1) !== repetitionSign) end++;
  return end;
}

function findWordEnd(run: Context, start: number): number {
  let end = chooseWord(run, start);
  if (takesInUnknown(run, start, end)) end = skipUnknown(run, end);
  while (end < run.end && isAmong(run.spelling.marks, run.text, end)) end++;
  return skipSigns(run, end);
}

/** Appends the boundaries inside `run` to `breaks`. */
export function divideByLookahead(run: Run, list: WordList, spelling: Spelling, breaks: number[]): void {
  const context: Context = { text: run.text, start: run.start, end: run.end, list, spelling };
  for (let end = findWordEnd(context, run.start); end < run.end; end = findWordEnd(context, end)) append(breaks, end);
}
