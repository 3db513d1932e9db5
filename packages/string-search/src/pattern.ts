/** A pattern, compiled for each of a search's readings. */
import { append, slice } from '../../core/src/es5/lists.ts';
import { createDictionary, type Dictionary } from '../../core/src/es5/records.ts';
import type { Matcher } from './matchers/matcher.ts';
import { createNeedle, type Needle } from './matchers/occurrences.ts';
import { clusterAt, type Reader } from './text/reader.ts';
import type { Reading } from './text/readings.ts';
import { hashLetter } from './text/skipping.ts';
import { createSource } from './text/source.ts';
import type { TextElement } from './text/spell.ts';

/** The pattern in one reading. */
export interface Spelled {
  readonly reading: Reading;
  /** What has been read of the pattern. */
  readonly text: string;
  readonly asymmetric: boolean;
  /** At least one. */
  readonly elements: readonly TextElement[];
  /** Its primary weights. */
  readonly letters: Needle;
  /** Of its first two letters, or 0 for one that it lacks. */
  readonly firstHash: number;
  readonly secondHash: number;
  /** The matchers for parts of it, by their range. The general path adds them as it needs them. */
  readonly matchers: Dictionary<readonly Matcher[]>;
  /** Room for the fast path: for the last letters read, where each starts and where the one before it ends. */
  readonly starts: number[];
  readonly previousEnds: number[];
}

export interface Pattern {
  readonly text: string;
  /** None if it is wholly ignorable. */
  readonly spellings: readonly Spelled[];
}

/** Whether matching the letters is all there is to do. */
export function hasOnlyLetters({ reading }: Spelled): boolean {
  return reading.letters === reading.elements;
}

export function beginsWithLetter(pattern: Spelled): boolean {
  return pattern.elements[0].primary !== 0;
}

function readAll(reader: Reader, text: string): TextElement[] {
  const source = createSource(text, undefined);
  const elements: TextElement[] = [];
  for (let start = 0; start < text.length;) {
    const cluster = clusterAt(reader, source, start);
    for (let element = cluster.first; element !== null; element = element.next) append(elements, element);
    start += cluster.length;
  }
  return elements;
}

/** Half a character tells nothing about its weights. */
function withoutHalfCharacter(text: string): string {
  return text.length > 1 && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800 ? text.slice(0, -1) : text;
}

export function compilePattern(readings: readonly Reading[], text: string, asymmetric: boolean): Pattern {
  const spellings: Spelled[] = [];
  for (const reading of readings) {
    const reader = reading.elements;
    const read = reader.rules.typeAhead ? withoutHalfCharacter(text) : text;
    const elements = readAll(reader, read);
    if (elements.length === 0) break;
    const primaries: number[] = [];
    for (const { primary } of elements) {
      if (primary !== 0) append(primaries, primary);
    }
    const letters = createNeedle(primaries);
    const matchers = createDictionary<readonly Matcher[]>();
    const [starts, previousEnds] = [slice(primaries), slice(primaries)];
    const firstHash = primaries.length > 0 ? hashLetter(primaries[0]) : 0;
    const secondHash = primaries.length > 1 ? hashLetter(primaries[1]) : 0;
    append(spellings, {
      reading,
      text: read,
      asymmetric,
      elements,
      letters,
      firstHash,
      secondHash,
      matchers,
      starts,
      previousEnds,
    });
  }
  return { text, spellings };
}
