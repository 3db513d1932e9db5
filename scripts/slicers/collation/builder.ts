/** Applying resets and relations to the root: https://www.unicode.org/reports/tr35/tr35-collation.html#Orderings */
import {
  IGNORABLE,
  LOWER_CASE,
  MIXED_CASE,
  primaryOnly,
  UPPER_CASE,
  type Weights,
} from '../../../packages/collator/src/data/weight-space.ts';
import { takeLongestMatch, type Mapping } from '../../../packages/collator/src/elements/matching.ts';
import { toNfdText } from '../../../packages/normalization/src/nfd-text.ts';
import { mapElements, withMapping } from './mapping-lists.ts';
import { firstPrimaryOf, HAN_SAMPLE, implicitMapping, type Root } from './root.ts';
import type { Relation, Reset, RuleLevel } from './rules.ts';
import { codePointsOf, NORMALIZATION, toNfd } from './unicode-data.ts';
import * as tree from './weight-tree.ts';

/** A collation element whose weights have their places, but perhaps not yet their numbers. */
interface Draft {
  readonly path: tree.Path;
  readonly letterCase: number;
}

export interface Builder {
  readonly root: Root;
  /** The parent of the primary weights. */
  readonly top: tree.WeightNode;
  /** For each code point that the rules have touched, all its mappings. */
  readonly mappings: Map<number, Mapping<Draft>[]>;
  /** The elements that the next relation starts from. */
  position: Draft[];
}

export function createBuilder(root: Root): Builder {
  return { root, top: tree.createNode(0), mappings: new Map(), position: [] };
}

function toDraft(builder: Builder, weights: Weights): Draft {
  const primary = tree.childOf(builder.top, weights.primary);
  const secondary = tree.childOf(primary, weights.secondary);
  return { path: [primary, secondary, tree.childOf(secondary, weights.tertiary)], letterCase: weights.letterCase };
}

/** The first level at which an element is not ignorable, or 3. */
function levelOf({ path }: Draft): number {
  return path.filter((node) => node.weight === 0).length;
}

function rootMappings(root: Root, codePoint: number): Mapping<Weights>[] {
  return root.mappings.get(codePoint) ?? [implicitMapping(root.source, codePoint)];
}

function currentMappings(builder: Builder, codePoint: number): Mapping<Draft>[] {
  const tailored = builder.mappings.get(codePoint);
  return tailored ?? mapElements(rootMappings(builder.root, codePoint), (weights) => toDraft(builder, weights));
}

/** The elements of `text` where it follows `prefix`. */
function elementsOf<Element>(
  prefix: string,
  text: string,
  mappingsOf: (codePoint: number) => Mapping<Element>[],
): Element[] {
  const elements: Element[] = [];
  for (let character = toNfdText(prefix + text, NORMALIZATION); character; character = character.next) {
    if (character.start >= prefix.length)
      elements.push(...takeLongestMatch(character, mappingsOf(character.codePoint)));
  }
  return elements;
}

function currentElements(builder: Builder, prefix: string, text: string): Draft[] {
  return elementsOf(prefix, text, (codePoint) => currentMappings(builder, codePoint));
}

/** The last element that has been tailored after `weights` at `level` or a weaker one, or else `weights`. */
function lastTailoredAfter(builder: Builder, weights: Weights, level: RuleLevel): Draft {
  const path = [...toDraft(builder, weights).path];
  for (let index = level; index < path.length; index++) {
    const last = tree.lastAfter(path[index]);
    if (last !== path[index]) path.splice(0, 3, ...tree.completePath([...path.slice(0, index), last]));
  }
  return { path, letterCase: LOWER_CASE };
}

/** https://www.unicode.org/reports/tr35/tr35-collation.html#Logical_Reset_Positions, as far as CLDR uses them. */
function logicalPosition(builder: Builder, name: string): Draft {
  const { root } = builder;
  const firstWithSecondary = root.ignorables.findIndex(({ secondary }) => secondary !== 0);
  switch (name) {
    case 'last tertiary ignorable':
      return toDraft(builder, IGNORABLE);
    case 'first secondary ignorable':
      return toDraft(builder, root.ignorables[0]);
    case 'last secondary ignorable':
      return lastTailoredAfter(builder, root.ignorables[firstWithSecondary - 1], 2);
    case 'first primary ignorable':
      return toDraft(builder, root.ignorables[firstWithSecondary]);
    case 'last primary ignorable':
      return lastTailoredAfter(builder, root.ignorables.at(-1)!, 1);
    case 'last regular':
      // What is tailored here is Han, and must be reordered with it.
      return lastTailoredAfter(builder, primaryOnly(firstPrimaryOf(root, HAN_SAMPLE)), 0);
    default:
      throw new RangeError(`The reset position [${name}] is not supported.`);
  }
}

/** Replaces the weight at `level` of the position's last element that has one, and drops the elements after it. */
function movePosition(
  builder: Builder,
  level: RuleLevel,
  move: (parent: tree.WeightNode, node: tree.WeightNode) => tree.WeightNode,
): void {
  const index = builder.position.findLastIndex((element) => levelOf(element) <= level);
  const { path } = builder.position[index] ?? toDraft(builder, IGNORABLE);
  const moved = tree.completePath([...path.slice(0, level), move(path[level - 1] ?? builder.top, path[level])]);
  builder.position = [...builder.position.slice(0, Math.max(index, 0)), { path: moved, letterCase: LOWER_CASE }];
}

export function applyReset(builder: Builder, { before, position, text }: Reset): void {
  builder.position = position ? [logicalPosition(builder, position)] : currentElements(builder, '', text);
  if (before !== undefined) {
    movePosition(builder, before, (parent, node) => tree.nodeBefore(builder.root, parent, node, before));
  }
}

/** An element that is ignorable before `level` must weigh more there than any element that is not. */
function insertWeight(root: Root, parent: tree.WeightNode, node: tree.WeightNode, level: RuleLevel): tree.WeightNode {
  if (node.weight !== 0) return tree.insertAfter(node);
  if (level === 0) throw new RangeError('A primary weight cannot be tailored after an ignorable.');
  return tree.insertAfter(
    tree.childOf(parent, level === 1 ? root.firstIgnorableSecondary : root.firstIgnorableTertiary),
  );
}

/** https://www.unicode.org/reports/tr35/tr35-collation.html#Case_Tailored */
function withCaseOf(root: Root, text: string, elements: Draft[]): Draft[] {
  const rootElements = elementsOf('', text, (codePoint) => rootMappings(root, codePoint));
  const cases = rootElements.filter(({ primary }) => primary !== 0).map(({ letterCase }) => letterCase);
  const lastPrimary = elements.findLastIndex((element) => levelOf(element) === 0);
  return elements.map((element, index) => {
    const level = levelOf(element);
    if (level > 0) return { ...element, letterCase: level === 2 ? UPPER_CASE : LOWER_CASE };
    const own = new Set(cases.splice(0, index === lastPrimary ? cases.length : 1));
    return { ...element, letterCase: own.size > 1 ? MIXED_CASE : ([...own][0] ?? LOWER_CASE) };
  });
}

export function applyRelation(builder: Builder, { level, prefix, text, extension }: Relation): void {
  const { root } = builder;
  if (level !== undefined) movePosition(builder, level, (parent, node) => insertWeight(root, parent, node, level));
  const elements = [...withCaseOf(root, text, builder.position), ...currentElements(builder, prefix, extension)];
  const [codePoint, ...suffix] = codePointsOf(toNfd(text));
  const mapping = {
    prefix: codePointsOf(toNfd(prefix)).reverse(),
    suffix,
    elements: elements.filter((element) => levelOf(element) < 3),
  };
  builder.mappings.set(codePoint, withMapping(currentMappings(builder, codePoint), mapping));
}

export function suppressContractions(builder: Builder, codePoints: number[]): void {
  for (const codePoint of codePoints) builder.mappings.set(codePoint, currentMappings(builder, codePoint).slice(0, 1));
}

export function finishMappings(builder: Builder): Map<number, Mapping<Weights>[]> {
  tree.assignWeights(builder.root, builder.top);
  const toWeights = ({ path: [primary, secondary, tertiary], letterCase }: Draft): Weights => ({
    primary: primary.weight,
    secondary: secondary.weight,
    tertiary: tertiary.weight,
    letterCase,
  });
  return new Map([...builder.mappings].map(([codePoint, mappings]) => [codePoint, mapElements(mappings, toWeights)]));
}
