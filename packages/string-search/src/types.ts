/// <reference lib="es2015.iterable" preserve="true" />
import type { CollatorOptions, ResolvedCollatorOptions } from '../../collator/src/types.ts';
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';

export interface MatchOptions {
  /** A match begins and ends on word boundaries. */
  wholeWord: boolean;
  /** `findAll` and cursors also give matches that begin inside the one before. */
  overlapping: boolean;
  /** A letter of the pattern without an accent matches any accent, and one in lower case any case. */
  asymmetric: boolean;
  /** A letter that the locale treats as its own also matches its plain base. */
  foldLetters: boolean;
  /** The pattern is unfinished: it may end inside a letter or a syllable, and with `wholeWord` inside a word. */
  typeAhead: boolean;
}

export interface StringSearchOptions extends CollatorOptions {
  wholeWord?: boolean | undefined;
  overlapping?: boolean | undefined;
  asymmetric?: boolean | undefined;
  foldLetters?: boolean | undefined;
  typeAhead?: boolean | undefined;
}

export interface ResolvedStringSearchOptions extends ResolvedCollatorOptions, MatchOptions {}

/** An Intl.Collator of this package or of the host. */
export interface CollatorLike {
  compare(x: string, y: string): number;
  resolvedOptions(): { readonly locale: string };
}

/** A range of UTF-16 code units, without its end. */
export interface Match {
  start: number;
  end: number;
}

/** The first match in one text of a list. */
export interface IndexMatch extends Match {
  /** Where the text is in the list. */
  index: number;
}

export interface SearchIndex {
  /** What `find` gives for each text that has a match, in the list's order. An empty pattern gives every text. */
  filter(pattern: string): IndexMatch[];
}

export interface SearchCursor {
  /** The length of the current match, or 0 when there is none. */
  readonly matchLength: number;
  first(): Match | undefined;
  next(): Match | undefined;
  previous(): Match | undefined;
  last(): Match | undefined;
  /** `next` then finds the first match after `position`, and `previous` the last one before it. */
  setPosition(position: number): void;
  reset(): void;
  /** Gives what `findAll` gives, and does not move the cursor. */
  [Symbol.iterator](): IterableIterator<Match>;
}

export interface StringSearch {
  /** The first match that starts at or after `from`. */
  find(text: string, pattern: string, from?: number): Match | undefined;
  /** The last match that starts at or before `from`. */
  findLast(text: string, pattern: string, from?: number): Match | undefined;
  findAll(text: string, pattern: string, from?: number): Match[];
  includes(text: string, pattern: string, from?: number): boolean;
  startsWith(text: string, pattern: string): boolean;
  endsWith(text: string, pattern: string): boolean;
  cursor(text: string, pattern: string): SearchCursor;
  /** Prepares a list once, to be filtered by many patterns. Later changes to the list are not seen. */
  index(texts: ArrayLike<string> | Iterable<string>): SearchIndex;
  resolvedOptions(): ResolvedStringSearchOptions;
}

export interface StringSearchConstructor {
  new (localesOrCollator?: LocalesArgument | CollatorLike, options?: StringSearchOptions): StringSearch;
  readonly prototype: StringSearch;
}
