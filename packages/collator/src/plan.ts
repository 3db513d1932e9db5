/** What a collator's options and its tailoring's settings come to. */
import { variableLimit } from '../../../data/embedded/collation-root.ts';
import { createCache } from '../../core/src/cache.ts';
import { registry } from '../../core/src/registry.ts';
import { createClusterTable, type ClusterTable } from './clusters.ts';
import { findHanOrder } from './han-order.ts';
import { openTailoring, type TailoringTable } from './tailoring.ts';
import type { CollatorCaseFirst, CollatorSensitivity, CollatorUsage } from './types.ts';
import { CASE, PRIMARY, SECONDARY, TERTIARY, type Level } from './weights.ts';

export interface Plan {
  readonly clusters: ClusterTable;
  /** The levels that are compared, in order. The first is `PRIMARY`. */
  readonly levels: readonly Level[];
  /** The primary weights below it are ignored. It is 0 unless punctuation is. */
  readonly variableLimit: number;
  readonly caseFirst: CollatorCaseFirst;
  readonly hasBackwardAccents: boolean;
}

export interface PlanOptions {
  readonly usage: CollatorUsage;
  readonly sensitivity: CollatorSensitivity;
  readonly ignorePunctuation: boolean;
  readonly numeric: boolean;
  readonly caseFirst: CollatorCaseFirst;
}

const LEVELS: Readonly<Record<CollatorSensitivity, readonly Level[]>> = {
  base: [PRIMARY],
  accent: [PRIMARY, SECONDARY],
  case: [PRIMARY, CASE],
  variant: [PRIMARY, SECONDARY, TERTIARY],
};
const ALL_LEVELS: readonly Level[] = [PRIMARY, SECONDARY, CASE, TERTIARY];

const clusterTables = createCache<ClusterTable>(16, registry);

/** Locales with the same tailoring share a table. */
function getClusterTable(table: TailoringTable, numeric: boolean, needsHanOrder: boolean): ClusterTable {
  const key = `${table('name') ?? ''},${numeric},${needsHanOrder}`;
  const cached = clusterTables.get(key);
  if (cached) return cached;
  const collation = { tailoring: openTailoring(table), numeric, hanOrder: findHanOrder(), needsHanOrder };
  return clusterTables.set(key, createClusterTable(collation));
}

export function compilePlan(table: TailoringTable, options: PlanOptions): Plan {
  const { sensitivity } = options;
  return {
    clusters: getClusterTable(table, options.numeric, options.usage === 'sort'),
    levels: sensitivity === 'variant' && table('caseLevel') === 'on' ? ALL_LEVELS : LEVELS[sensitivity],
    variableLimit: options.ignorePunctuation ? variableLimit : 0,
    caseFirst: options.caseFirst,
    hasBackwardAccents: table('backwards') === '2',
  };
}

/** The same options over the root collation, for searching. The primary weights of the two plans are unrelated. */
export function withRootCollation(plan: Plan): Plan {
  return {
    clusters: getClusterTable(() => undefined, plan.clusters.collation.numeric, false),
    levels: plan.levels,
    variableLimit: plan.variableLimit,
    caseFirst: plan.caseFirst,
    hasBackwardAccents: false,
  };
}
