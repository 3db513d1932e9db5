/** CLDR's root collation, with its weights renumbered as packages/collator/src/data/weight-space.ts says. */
import * as space from '../../../packages/collator/src/data/weight-space.ts';
import type { Mapping } from '../../../packages/collator/src/elements/matching.ts';
import {
  readFractionalUca,
  type FractionalElement,
  type FractionalEntry,
  type FractionalUca,
} from './fractional-uca.ts';
import { withMapping } from './mapping-lists.ts';
import { toNfd } from './unicode-data.ts';

const { COMMON_WEIGHT, LOWER_GAP, PRIMARY_GAP } = space;

/** A script, or one of the groups before the scripts, which reordering moves as a whole. */
export interface Group {
  /** A character that stands for it. */
  readonly sample: string;
  readonly firstPrimary: number;
}

export interface Root {
  readonly source: FractionalUca;
  /** For NFD text only. */
  readonly mappings: Map<number, Mapping<space.Weights>[]>;
  /** The explicit primary weights, ascending. */
  readonly primaries: number[];
  /** Ascending. The last is that of the unassigned code points. */
  readonly groups: Group[];
  readonly numericPrimary: number;
  /** The lowest weights that an element may have when it is ignorable at the levels before. */
  readonly firstIgnorableSecondary: number;
  readonly firstIgnorableTertiary: number;
  /** The elements that have no primary weight but are not completely ignorable, ascending. */
  readonly ignorables: space.Weights[];
}

/** Contractions with these two mark a group's first weight, and weights that no text has. */
const GROUP_MARK = 0xfdd1;
const WEIGHT_MARK = 0xfdd0;

/** The samples of the groups that the compiler names. */
export const SYMBOL_SAMPLE = '\u263a';
export const CURRENCY_SAMPLE = '\u20ac';
export const DIGIT_SAMPLE = '4';
export const HAN_SAMPLE = '\u5b57';
const UNASSIGNED_SAMPLE = '\ufdd0';

/** Ranks left free before the currency signs, where the emoji order goes. The Han group's start has ample room. */
const SPARE_RANKS = 16;

type Numbering = Map<string, number>;

function primaryAfterMark(source: FractionalUca, mark: number, sample: string): string {
  const isWanted = ({ codePoints }: FractionalEntry): boolean =>
    codePoints[0] === mark && codePoints[1] === sample.codePointAt(0);
  return source.entries.find(isWanted)!.elements[0].primary as string;
}

function numberPrimaries(source: FractionalUca, elements: FractionalElement[]): Numbering {
  const explicit = elements.map(({ primary }) => primary).filter((primary) => typeof primary === 'string');
  const firstCurrency = primaryAfterMark(source, GROUP_MARK, CURRENCY_SAMPLE);
  const firstUnassigned = primaryAfterMark(source, GROUP_MARK, UNASSIGNED_SAMPLE);
  const numeric = primaryAfterMark(source, WEIGHT_MARK, DIGIT_SAMPLE);
  const numbering: Numbering = new Map();
  let rank = 0;
  for (const primary of [...new Set(explicit)].sort()) {
    if (primary === firstCurrency) rank += SPARE_RANKS;
    if (primary === firstUnassigned) rank = space.FIRST_UNASSIGNED_RANK;
    if (primary > firstUnassigned) rank = Math.max(rank, space.FIRST_TRAILING_RANK);
    numbering.set(primary, rank++ * PRIMARY_GAP);
    if (primary === numeric) rank += Math.ceil(space.SMALL_NUMBER_LIMIT / PRIMARY_GAP);
  }
  return numbering;
}

function numberLowerWeights(weights: string[], common: string): Numbering {
  const sorted = [...new Set(weights)].sort();
  const commonIndex = sorted.indexOf(common);
  return new Map(
    sorted.map((weight, index) => [weight, weight ? COMMON_WEIGHT + (index - commonIndex) * LOWER_GAP : 0]),
  );
}

export function implicitMapping(source: FractionalUca, codePoint: number): Mapping<space.Weights> {
  const primary = space.implicitRank(codePoint, source.ideographs) * PRIMARY_GAP;
  return { prefix: [], suffix: [], elements: [space.primaryOnly(primary)] };
}

function collectMappings(
  source: FractionalUca,
  convert: (element: FractionalElement) => space.Weights,
): Root['mappings'] {
  const mappings: Root['mappings'] = new Map();
  for (const entry of source.entries) {
    const [codePoint, ...suffix] = entry.codePoints;
    const text = String.fromCodePoint(...entry.prefix, ...entry.codePoints);
    if (codePoint === WEIGHT_MARK || toNfd(text) !== text) continue;
    const elements = entry.elements.map(convert).filter(({ tertiary }) => tertiary !== 0);
    const others = mappings.get(codePoint) ?? [implicitMapping(source, codePoint)];
    mappings.set(codePoint, withMapping(others, { prefix: entry.prefix.toReversed(), suffix, elements }));
  }
  return mappings;
}

export function readRoot(): Root {
  const source = readFractionalUca();
  const all = source.entries.flatMap((entry) => entry.elements);
  const secondaryBound = source.fixedByte('first ignorable secondary');
  const tertiaryBound = source.fixedByte('first ignorable tertiary');
  const primaries = numberPrimaries(source, all);
  const secondaries = numberLowerWeights(
    [secondaryBound, ...all.map(({ secondary }) => secondary)],
    source.fixedByte('secondary common'),
  );
  const tertiaries = numberLowerWeights(
    [tertiaryBound, ...all.map(({ tertiary }) => tertiary)],
    source.fixedByte('tertiary common'),
  );
  const convert = ({ primary, secondary, tertiary, letterCase }: FractionalElement): space.Weights => ({
    primary:
      typeof primary === 'string'
        ? primaries.get(primary)!
        : space.implicitRank(primary, source.ideographs) * PRIMARY_GAP,
    secondary: secondaries.get(secondary)!,
    tertiary: tertiaries.get(tertiary)!,
    letterCase,
  });
  const groups = source.entries
    .filter(({ codePoints }) => codePoints[0] === GROUP_MARK)
    .map(({ codePoints, elements }) => ({
      sample: String.fromCodePoint(codePoints[1]),
      firstPrimary: convert(elements[0]).primary,
    }));
  const ignorables = all.filter(({ primary, tertiary }) => primary === '' && tertiary !== '').map(convert);
  return {
    source,
    mappings: collectMappings(source, convert),
    primaries: [...primaries.values()],
    groups,
    numericPrimary: primaries.get(primaryAfterMark(source, WEIGHT_MARK, DIGIT_SAMPLE))!,
    firstIgnorableSecondary: secondaries.get(secondaryBound)!,
    firstIgnorableTertiary: tertiaries.get(tertiaryBound)!,
    ignorables: ignorables.sort((a, b) => a.secondary - b.secondary || a.tertiary - b.tertiary),
  };
}

export function firstPrimaryOf(root: Root, sample: string): number {
  return root.groups.find((group) => group.sample === sample)!.firstPrimary;
}
