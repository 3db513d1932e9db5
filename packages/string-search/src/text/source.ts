/** A text that is being searched, with what has been learned about the part that was read last. */
import type { Dictionary } from '../../../core/src/es5/records.ts';
import type { BreakRules } from '../../../segmenter/src/scanner.ts';
import type { Cluster, SpellingRules } from './spell.ts';

export interface Range {
  start: number;
  end: number;
}

/** The grapheme that was found last. */
export interface Grapheme extends Range {
  /** Boundaries inside long runs of flags, which can only be told apart by counting. One for each block. */
  checkpoints: Dictionary<number> | undefined;
}

/** A part of the text whose word boundaries are known. */
export interface WordStretch extends Range {
  readonly boundaries: readonly number[];
}

export interface Source {
  readonly text: string;
  /** For `wholeWord`. */
  readonly wordRules: BreakRules | undefined;
  /** The last cluster that was too long to read at once. */
  longCluster: Range | undefined;
  /** The last cluster or piece that was spelled, and is too long for the reader to keep. */
  recent: { readonly rules: SpellingRules; readonly text: string; readonly cluster: Cluster } | undefined;
  grapheme: Grapheme | undefined;
  /** The starts and the ends of matches can be far apart, so two are kept. */
  words: WordStretch | undefined;
  earlierWords: WordStretch | undefined;
}

export function createSource(text: string, wordRules: BreakRules | undefined): Source {
  return {
    text,
    wordRules,
    longCluster: undefined,
    recent: undefined,
    grapheme: undefined,
    words: undefined,
    earlierWords: undefined,
  };
}
