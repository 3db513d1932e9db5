/**
 * The order of weights while a tailoring is compiled. Under each primary weight hang its secondary weights, and under
 * those the tertiary ones. Tailored weights are linked after a weight of the root, and get their numbers at the end.
 */
import {
  COMMON_WEIGHT,
  FIRST_HAN_RANK,
  LOWER_GAP,
  PRIMARY_GAP,
} from '../../../packages/collator/src/data/weight-space.ts';
import { findLastAtMost } from '../../../packages/core/src/es5/binary-search.ts';
import type { Root } from './root.ts';

export interface WeightNode {
  /** NaN for a tailored weight, until `assignWeights`. */
  weight: number;
  /** Set for tailored weights only. */
  previous: WeightNode | undefined;
  next: WeightNode | undefined;
  /** The root's weights of the next level that are in use here. */
  readonly children: Map<number, WeightNode>;
}

/** A node for each of the three levels. */
export type Path = readonly WeightNode[];

export function createNode(weight: number, previous?: WeightNode): WeightNode {
  return { weight, previous, next: previous?.next, children: new Map() };
}

export function childOf(parent: WeightNode, weight: number): WeightNode {
  if (!parent.children.has(weight)) parent.children.set(weight, createNode(weight));
  return parent.children.get(weight)!;
}

/** Fills in the levels after those of `start` with the common weight. */
export function completePath(start: Path): Path {
  return start.length === 3 ? start : completePath([...start, childOf(start.at(-1)!, COMMON_WEIGHT)]);
}

export function insertAfter(node: WeightNode): WeightNode {
  const inserted = createNode(NaN, node);
  if (node.next) node.next.previous = inserted;
  node.next = inserted;
  return inserted;
}

/** The last of the weights that have been tailored after `node`, or else `node`. */
export function lastAfter(node: WeightNode): WeightNode {
  let last = node;
  while (last.next) last = last.next;
  return last;
}

/** The weight just before `node`, which is one of `parent`'s at `level`. */
export function nodeBefore(root: Root, parent: WeightNode, node: WeightNode, level: number): WeightNode {
  if (node.previous) return node.previous;
  if (node.weight === 0 || node.weight >= FIRST_HAN_RANK * PRIMARY_GAP) {
    throw new RangeError('Nothing can be tailored before an ignorable or an implicit weight.');
  }
  const below = level === 0 ? root.primaries[findLastAtMost(root.primaries, node.weight - 1)] : node.weight - LOWER_GAP;
  return lastAfter(childOf(parent, below));
}

function limitAfter(root: Root, weight: number, level: number): number {
  const firstHanPrimary = FIRST_HAN_RANK * PRIMARY_GAP;
  if (level > 0) return weight + LOWER_GAP;
  if (weight >= firstHanPrimary) return weight + PRIMARY_GAP;
  return Math.min(root.primaries[findLastAtMost(root.primaries, weight) + 1], firstHanPrimary);
}

export function assignWeights(root: Root, parent: WeightNode, level = 0): void {
  for (const anchor of parent.children.values()) {
    const limit = limitAfter(root, anchor.weight, level);
    for (let node: WeightNode | undefined = anchor; node; node = node.next) {
      if (node.previous) node.weight = node.previous.weight + 1;
      if (node.weight >= limit) throw new RangeError(`Too many weights follow ${anchor.weight} at level ${level + 1}.`);
      assignWeights(root, node, level + 1);
    }
  }
}
