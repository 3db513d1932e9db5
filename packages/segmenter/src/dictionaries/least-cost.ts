/** Chinese and Japanese, divided as ICU divides them: into the sequence of words whose costs have the least sum. */
import { append, join } from '../../../core/src/es5/lists.ts';
import { codePointAt } from '../../../core/src/es5/strings.ts';
import type { Run } from './run.ts';
import { matchWords, type WordList } from './word-list.ts';

/** The run as it is looked up, with the position in the text of each of its code units, and of its end. */
interface FoldedRun {
  readonly text: string;
  readonly origins: readonly number[];
}

/** For each position, the least cost of the text before it, and where the last word on that path starts. */
interface Paths {
  readonly costs: number[];
  readonly starts: number[];
}

const UNREACHED = 0x3fffffff;
const UNKNOWN_CHARACTER_COST = 255;
const LONGEST_WORD = 20;
/** A whole run of katakana counts as a word, at a cost that depends on its length. Longer ones never win. */
const KATAKANA_COSTS = [984, 408, 240, 204, 252, 300, 372, 480];

function isKatakana(text: string, position: number): boolean {
  const code = text.charCodeAt(position);
  return (code >= 0x30a1 && code <= 0x30fe && code !== 0x30fb) || (code >= 0xff66 && code <= 0xff9f);
}

function characterEnd(text: string, position: number): number {
  return position + (codePointAt(text, position) > 0xffff ? 2 : 1);
}

export function isHalfWidthSoundMark(code: number): boolean {
  return code === 0xff9e || code === 0xff9f;
}

/** NFKC, for the characters that a run can hold. Sound marks cannot be parted from the kana before them. */
function fold(run: Run, list: WordList): FoldedRun {
  const origins: number[] = [];
  const pieces: string[] = [];
  let origin = run.start;
  for (let start = run.start; start < run.end;) {
    if (!isHalfWidthSoundMark(run.text.charCodeAt(start))) origin = start;
    let end = characterEnd(run.text, start);
    const mayCompose = end < run.end && isHalfWidthSoundMark(run.text.charCodeAt(end));
    if (mayCompose && list.folds[run.text.slice(start, end + 1)] !== undefined) end++;
    const character = run.text.slice(start, end);
    const piece = list.folds[character] ?? character;
    append(pieces, piece);
    for (let count = piece.length; count > 0; count--) append(origins, origin);
    start = end;
  }
  append(origins, run.end);
  return { text: join(pieces, ''), origins };
}

function addWord(paths: Paths, start: number, end: number, cost: number): void {
  if (paths.costs[start] + cost >= paths.costs[end]) return;
  paths.costs[end] = paths.costs[start] + cost;
  paths.starts[end] = start;
}

function addKatakanaRun(paths: Paths, text: string, start: number): void {
  if (!isKatakana(text, start) || isKatakana(text, start - 1)) return;
  let end = start + 1;
  while (isKatakana(text, end)) end++;
  if (end - start <= KATAKANA_COSTS.length) addWord(paths, start, end, KATAKANA_COSTS[end - start - 1]);
}

function findPaths(text: string, list: WordList): Paths {
  const paths: Paths = { costs: [0], starts: [0] };
  for (let position = 0; position < text.length; position++) {
    append(paths.costs, UNREACHED);
    append(paths.starts, 0);
  }
  for (let start = 0; start < text.length;) {
    const next = characterEnd(text, start);
    const { ends, costs } = matchWords(list, text, start, Math.min(start + LONGEST_WORD, text.length));
    for (let index = 0; index < ends.length; index++) addWord(paths, start, ends[index], costs[index]);
    if (ends.length === 0 || ends[0] !== next) addWord(paths, start, next, UNKNOWN_CHARACTER_COST);
    addKatakanaRun(paths, text, start);
    start = next;
  }
  return paths;
}

/** Appends the boundaries inside `run` to `breaks`. */
export function divideByLeastCost(run: Run, list: WordList, breaks: number[]): void {
  const { text, origins } = fold(run, list);
  const { starts } = findPaths(text, list);
  const reversed: number[] = [];
  for (let start = starts[text.length]; start > 0; start = starts[start]) append(reversed, origins[start]);
  // Words that part one character of the text, such as a square of katakana, have the same origin.
  let previous = run.start;
  for (let index = reversed.length - 1; index >= 0; index--) {
    if (reversed[index] > previous) append(breaks, (previous = reversed[index]));
  }
}

/** Without the dictionary, as in UAX #29: each character is a word, but katakana stay together. */
export function divideIntoCharacters({ text, start, end }: Run, breaks: number[]): void {
  for (let position = characterEnd(text, start); position < end; position = characterEnd(text, position)) {
    const staysTogether = isKatakana(text, position - 1) && isKatakana(text, position);
    if (!staysTogether && !isHalfWidthSoundMark(text.charCodeAt(position))) append(breaks, position);
  }
}
