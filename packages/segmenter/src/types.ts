/// <reference lib="es2015.iterable" preserve="true" />
import type { LocalesArgument } from '../../core/src/locales/locale-list.ts';
import type { LocaleMatcherOptions } from '../../core/src/locales/resolve-locale.ts';

export type Granularity = 'grapheme' | 'word' | 'sentence';

export interface SegmenterOptions extends LocaleMatcherOptions {
  granularity?: Granularity | undefined;
}

export interface ResolvedSegmenterOptions {
  locale: string;
  granularity: Granularity;
}

export interface SegmentData {
  segment: string;
  /** Where it starts, in UTF-16 code units. */
  index: number;
  input: string;
  /** For words only. */
  isWordLike?: boolean;
}

export interface Segments {
  containing(index?: number): SegmentData | undefined;
  /** Typed as an array's iterator is, so that it has the iterator helpers where the app's `lib` does. */
  [Symbol.iterator](): ReturnType<SegmentData[][typeof Symbol.iterator]>;
}

export interface Segmenter {
  segment(text: string): Segments;
  resolvedOptions(): ResolvedSegmenterOptions;
}

export interface SegmenterConstructor {
  new (locales?: LocalesArgument, options?: SegmenterOptions): Segmenter;
  readonly prototype: Segmenter;
  supportedLocalesOf(locales?: LocalesArgument, options?: LocaleMatcherOptions): string[];
}
