/** Runs a service's cases in two realms and sorts out the differences. */
import { isDeepStrictEqual } from 'node:util';
import { createRandom } from '../../scripts/lib/random.ts';
import type { Difference, ParityService, Realm } from './service.ts';

export interface Kind {
  readonly kind: string;
  /** Undefined if it is not explained. */
  readonly why: string | undefined;
  readonly breaksSpec: boolean;
  count: number;
  readonly locales: string[];
  /** The shortest first. */
  examples: Difference<string>[];
}

export interface Report {
  readonly name: string;
  readonly threshold: number;
  readonly locales: number;
  readonly cases: number;
  readonly identical: number;
  /** The identical cases that are the same error. */
  readonly bothThrew: number;
  /** The commonest first. */
  readonly kinds: readonly Kind[];
}

export interface Sampling {
  readonly seed: number;
  readonly cases: number;
  readonly examples: number;
}

export interface Comparison extends Sampling {
  readonly locales: readonly string[];
  readonly ours: Realm;
  readonly native: Realm;
}

function toJson(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, item: unknown) => {
    if (typeof item === 'bigint') return `${item}n`;
    if (Object.is(item, -0)) return '-0';
    return typeof item === 'number' && !Number.isFinite(item) ? String(item) : item;
  });
}

function observe<Case>(service: ParityService<Case>, realm: Realm, input: Case): { value: unknown; threw: boolean } {
  try {
    return { value: JSON.parse(toJson(service.run(realm, input))), threw: false };
  } catch (error) {
    return { value: `throws ${(error as Error).name}`, threw: true };
  }
}

function findKind<Case>(kinds: Map<string, Kind>, service: ParityService<Case>, difference: Difference<Case>): Kind {
  const explained = service.explained.find((candidate) => candidate.matches(difference));
  const kind = explained?.kind ?? `unexplained${service.group ? `: ${service.group(difference)}` : ''}`;
  const breaksSpec = explained?.breaksSpec ?? false;
  if (!kinds.has(kind)) kinds.set(kind, { kind, why: explained?.why, breaksSpec, count: 0, locales: [], examples: [] });
  return kinds.get(kind)!;
}

export function compare<Case>(service: ParityService<Case>, comparison: Comparison): Report {
  const { seed, cases, locales } = comparison;
  const random = createRandom(seed);
  const shuffled = locales.map((locale) => ({ locale, place: random.fraction() })).sort((a, b) => a.place - b.place);
  const kinds = new Map<string, Kind>();
  let identical = 0;
  let bothThrew = 0;
  for (let index = 0; index < cases; index++) {
    const { locale } = shuffled[index % shuffled.length];
    const input = service.generate(random, locale);
    const ours = observe(service, comparison.ours, input);
    const native = observe(service, comparison.native, input);
    if (isDeepStrictEqual(ours, native)) {
      identical++;
      if (ours.threw) bothThrew++;
      continue;
    }
    const difference = { input, ours: ours.value, native: native.value };
    const kind = findKind(kinds, service, difference);
    kind.count++;
    if (!kind.locales.includes(locale)) kind.locales.push(locale);
    kind.examples = [...kind.examples, { ...difference, input: service.describe?.(input) ?? toJson(input) }]
      .sort((a, b) => toJson(a).length - toJson(b).length)
      .slice(0, comparison.examples);
  }
  return {
    name: service.name,
    threshold: service.threshold,
    locales: Math.min(locales.length, cases),
    cases,
    identical,
    bothThrew,
    kinds: [...kinds.values()].sort((a, b) => b.count - a.count),
  };
}

function countWhereNodeFollowsSpec({ cases, kinds }: Report): number {
  return kinds.reduce((rest, kind) => rest - (kind.breaksSpec ? kind.count : 0), cases);
}

export const SHARE_TITLES = ['Identical', 'Identical where Node follows the spec'];

/** In the order of `SHARE_TITLES`. Rounded down, so that they never show a threshold as met when it is not. */
export function formatShares(report: Report): string[] {
  const format = (cases: number): string => `${(Math.floor((report.identical * 10_000) / cases) / 100).toFixed(2)}%`;
  return [report.cases, countWhereNodeFollowsSpec(report)].map(format);
}

export function meetsThreshold(report: Report): boolean {
  return report.identical > 0 && report.identical * 100 >= report.threshold * countWhereNodeFollowsSpec(report);
}
