/**
 * A collation as a table, for packages/collator/src/data/tailoring.ts. Its keys are:
 *
 * - the number of a block: the mappings of the block's code points, where they are not the root's
 * - `leaders`, `followers`, `samples`, `marksLead`: where a contraction or a prefix can span two characters
 * - `reordering`, and the settings `alternate`, `backwards`, `caseFirst` and `caseLevel` as the rules give them
 * - `name`: the same for equal tailorings, and absent for the root
 */
import type { Weights } from '../../../packages/collator/src/data/weight-space.ts';
import type { Mapping } from '../../../packages/collator/src/elements/matching.ts';
import type { Table } from '../../lib/tables.ts';
import { encodeVarints } from '../../lib/varints.ts';
import { encodeBlocks, list } from './blocks.ts';
import { applyRelation, applyReset, createBuilder, finishMappings, suppressContractions } from './builder.ts';
import { readRules } from './catalogue.ts';
import { encodeMappings } from './encode-mappings.ts';
import { computeReordering } from './reordering.ts';
import type { Root } from './root.ts';
import { parseSet, type Setting } from './rules.ts';
import { NORMALIZATION } from './unicode-data.ts';

type MappingsByCodePoint = ReadonlyMap<number, readonly Mapping<Weights>[]>;

/** Their contractions stand for places such as the start of a script. */
const SCRIPT_MARKERS = [0xfdd0, 0xfdd1];

function isMark(codePoint: number): boolean {
  return NORMALIZATION.combiningClassOf(codePoint) !== 0;
}

function describeContexts(mappings: MappingsByCodePoint): Table {
  const leaders = new Set<number>();
  const followers = new Set<number>();
  const samples = new Set<number>();
  let marksLead: string | undefined;
  for (const [codePoint, ownMappings] of mappings) {
    for (const { prefix, suffix } of ownMappings) {
      const text = [...prefix.toReversed(), codePoint, ...suffix];
      for (let index = 1; index < text.length; index++) {
        const [leader, follower] = text.slice(index - 1);
        if (!isMark(leader)) leaders.add(leader);
        if (!isMark(follower)) (SCRIPT_MARKERS.includes(leader) ? samples : followers).add(follower);
        if (isMark(leader) && !isMark(follower)) marksLead = 'true';
      }
    }
  }
  const asText = (set: Set<number>): string | undefined =>
    String.fromCodePoint(...[...set].sort((a, b) => a - b)) || undefined;
  return { leaders: asText(leaders), followers: asText(followers), samples: asText(samples), marksLead };
}

export function encodeCollation(mappings: MappingsByCodePoint): Table {
  return { ...encodeBlocks(mappings, encodeMappings), ...describeContexts(mappings) };
}

function encodeSetting(root: Root, { name, value }: Setting): Table {
  switch (name) {
    case 'reorder':
      return { reordering: encodeVarints(list(computeReordering(root, value.split(' ')), 0)) };
    case 'caseFirst':
      return { caseFirst: value === 'off' ? undefined : value };
    case 'alternate':
    case 'backwards':
    case 'caseLevel':
      return { [name]: value };
    // ECMA-402 always normalizes and sets the strength itself, and `optimize` is only a hint.
    case 'normalization':
    case 'strength':
    case 'optimize':
      return {};
    default:
      throw new RangeError(`The collation setting [${name}] is not supported.`);
  }
}

/** Compiles the rules that the file of the locale `source` has for `type`. */
export function compileTailoring(root: Root, source: string, type: string): Table {
  const rules = readRules(source, type);
  const builder = createBuilder(root);
  const settings: Table = rules.length > 0 ? { name: `${source}-${type}` } : {};
  for (const rule of rules) {
    if (rule.kind === 'reset') applyReset(builder, rule);
    else if (rule.kind === 'relation') applyRelation(builder, rule);
    else if (rule.name === 'suppressContractions') suppressContractions(builder, parseSet(rule.value));
    else Object.assign(settings, encodeSetting(root, rule));
  }
  return { ...encodeCollation(finishMappings(builder)), ...settings };
}
