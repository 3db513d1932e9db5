/** A compiled tailoring: the mappings and settings that a locale's collation puts on top of the root's. */
import * as root from '../../../../data/embedded/collation-root.ts';
import { createBlockLookup } from '../../../core/src/data/blocks.ts';
import { readList } from '../../../core/src/data/number-lists.ts';
import { findInTable } from '../../../core/src/data/tables.ts';
import { decodeMappings, type Mappings } from './mappings.ts';
import { implicitRank, primaryOnly, PRIMARY_GAP } from './weight-space.ts';

/** Looks up an entry of a tailoring's table. scripts/slicers/collation/encode-collation.ts lists the keys. */
export type TailoringTable = (key: string) => string | undefined;

export interface Tailoring {
  readonly findMappings: (codePoint: number) => Mappings | undefined;
  /** Pairs of a primary weight and what to add to the weights from there on, in ascending order. */
  readonly reordering: readonly number[];
  /** The starters that something follows in a contraction or a prefix, and those that follow something there. */
  readonly leaders: string;
  readonly followers: string;
  /** The letters that follow a script marker. They are common, and it is not, so they are kept apart. */
  readonly samples: string;
  /** Whether a starter follows a combining mark in one. */
  readonly marksLead: boolean;
}

const rootTable: TailoringTable = (key) => findInTable(root.table, key);
const findRootMappings = createBlockLookup(rootTable, decodeMappings);

export function openTailoring(table: TailoringTable): Tailoring {
  const reordering = table('reordering');
  const withRoot = (key: string): string => (table(key) ?? '') + (rootTable(key) ?? '');
  return {
    findMappings: createBlockLookup(table, decodeMappings),
    reordering: reordering === undefined ? [] : readList({ text: reordering, position: 0 }, 0),
    leaders: withRoot('leaders'),
    followers: withRoot('followers'),
    samples: withRoot('samples'),
    marksLead: withRoot('marksLead') !== '',
  };
}

export function mappingsOf(tailoring: Tailoring, codePoint: number): Mappings {
  const explicit = tailoring.findMappings(codePoint) ?? findRootMappings(codePoint);
  if (explicit) return explicit;
  return [{ prefix: [], suffix: [], elements: [primaryOnly(implicitRank(codePoint, root.ideographs) * PRIMARY_GAP)] }];
}

/** https://www.unicode.org/reports/tr35/tr35-collation.html#Script_Reordering */
export function reorder(tailoring: Tailoring, primary: number): number {
  const { reordering } = tailoring;
  let shift = 0;
  for (let index = 0; index < reordering.length && reordering[index] <= primary; index += 2) {
    shift = reordering[index + 1];
  }
  return primary + shift;
}
