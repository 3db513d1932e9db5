/** What a collator's options and its tailoring's settings come to. */
import { registry } from '../../../core/src/data/registry.ts';
import { createCache } from '../../../core/src/es5/cache.ts';
import { findHanOrder } from '../data/han-order.ts';
import { openTailoring, type TailoringTable } from '../data/tailoring.ts';
import { createClusterTable, type ClusterTable } from '../elements/clusters.ts';
import type { ElementOptions } from '../elements/elements.ts';
import type { CollatorCaseFirst, CollatorSensitivity, CollatorUsage } from '../types.ts';
import { CASE, PRIMARY, SECONDARY, TERTIARY, type Level, type Strength } from './weights.ts';

export interface Plan extends Strength {
  readonly clusters: ClusterTable;
  readonly hasBackwardAccents: boolean;
}

export interface PlanOptions extends ElementOptions {
  readonly usage: CollatorUsage;
  readonly sensitivity: CollatorSensitivity;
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
function getClusterTable(table: TailoringTable, options: ElementOptions, needsHanOrder: boolean): ClusterTable {
  const { numeric, ignorePunctuation } = options;
  const key = `${table('name') ?? ''},${numeric},${ignorePunctuation},${needsHanOrder}`;
  const cached = clusterTables.get(key);
  if (cached) return cached;
  const tailoring = openTailoring(table);
  const collation = { tailoring, numeric, ignorePunctuation, hanOrder: findHanOrder(), needsHanOrder };
  return clusterTables.set(key, createClusterTable(collation));
}

export function compilePlan(table: TailoringTable, options: PlanOptions): Plan {
  const { sensitivity } = options;
  return {
    clusters: getClusterTable(table, options, options.usage === 'sort'),
    levels: sensitivity === 'variant' && table('caseLevel') === 'on' ? ALL_LEVELS : LEVELS[sensitivity],
    caseFirst: options.caseFirst,
    hasBackwardAccents: table('backwards') === '2',
  };
}

/** The same collation, with only the differences between base letters. */
export function withPrimaryLevel(plan: Plan): Plan {
  return { clusters: plan.clusters, levels: LEVELS.base, caseFirst: plan.caseFirst, hasBackwardAccents: false };
}

/** The same options over the root collation, for searching. The primary weights of the two plans are unrelated. */
export function withRootCollation(plan: Plan): Plan {
  return {
    clusters: getClusterTable(() => undefined, plan.clusters.collation, false),
    levels: plan.levels,
    caseFirst: plan.caseFirst,
    hasBackwardAccents: false,
  };
}
