/**
 * Finding the longest match at a character: step S2.1 of https://www.unicode.org/reports/tr10/#Step_2, with the
 * prefixes of https://www.unicode.org/reports/tr35/tr35-collation.html#Context_Sensitive_Mappings
 * The compiler of tailorings uses it too, with elements whose weights are not yet numbers.
 */
import type { Character } from '../../../normalization/src/nfd-text.ts';

/** One of a code point's mappings. All text in it is NFD. */
export interface Mapping<Element> {
  /** What must come before the code point, nearest first. */
  readonly prefix: readonly number[];
  /** The rest of a contraction. */
  readonly suffix: readonly number[];
  readonly elements: readonly Element[];
}

function isAdjacent(character: Character, direction: 'previous' | 'next', codePoints: readonly number[]): boolean {
  let neighbour: Character | null = character;
  for (const codePoint of codePoints) {
    neighbour = neighbour[direction];
    if (!neighbour || neighbour.codePoint !== codePoint) return false;
  }
  return true;
}

function startsWith(list: readonly number[], start: readonly number[]): boolean {
  for (let index = 0; index < start.length; index++) {
    if (list[index] !== start[index]) return false;
  }
  return true;
}

function findExtension<Element>(
  mappings: readonly Mapping<Element>[],
  match: Mapping<Element>,
  codePoint: number,
): Mapping<Element> | undefined {
  const { length } = match.suffix;
  for (const mapping of mappings) {
    const { prefix, suffix } = mapping;
    if (suffix.length !== length + 1 || suffix[length] !== codePoint || prefix.length !== match.prefix.length) continue;
    if (startsWith(suffix, match.suffix) && startsWith(prefix, match.prefix)) return mapping;
  }
  return undefined;
}

/** Takes the character after `previous` out of the text, and adds its source range to that of `first`. */
export function absorbNext(first: Character, previous: Character): void {
  const taken = previous.next!;
  previous.next = taken.next;
  first.start = Math.min(first.start, taken.start);
  first.end = Math.max(first.end, taken.end);
}

/**
 * The elements of the longest match at `first`, which absorbs the other characters of a contraction.
 * `mappings` is sorted by the length of the prefix, then of the suffix, and starts with one that has neither.
 */
export function takeLongestMatch<Element>(first: Character, mappings: readonly Mapping<Element>[]): readonly Element[] {
  let index = mappings.length - 1;
  if (index === 0) return mappings[0].elements;
  while (!isAdjacent(first, 'previous', mappings[index].prefix) || !isAdjacent(first, 'next', mappings[index].suffix)) {
    index--;
  }
  let match = mappings[index];
  for (let count = match.suffix.length; count > 0; count--) absorbNext(first, first);

  // A discontiguous contraction. A mark that does not extend the match blocks the others of its class.
  let previous = first;
  while (previous.next?.group) {
    const extension = findExtension(mappings, match, previous.next.codePoint);
    if (extension) {
      match = extension;
      absorbNext(first, previous);
    } else {
      previous = previous.next.group.last;
    }
  }
  return match.elements;
}
