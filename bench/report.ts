/** The tables of a run, for the terminal and the docs alike. */
import { formatTable } from '../scripts/lib/text-tables.ts';
import type { EngineName } from '../tests/engines/engines.ts';
import type { HeapFigures } from './heap.ts';
import { PEERS, type Comparison, type Figures, type Implementation } from './implementations.ts';
import type { Growth } from './speed.ts';
import { targetsOf } from './targets.ts';
import { GROWTH_FACTOR } from './workload.ts';

export interface EngineResults {
  readonly engine: EngineName;
  readonly title: string;
  readonly comparisons: readonly Comparison[];
}

const numbers = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const ratios = new Intl.NumberFormat('en', { maximumSignificantDigits: 2, roundingMode: 'floor' });

/** Rounded down. */
export function formatRatio(ratio: number | undefined): string {
  return ratio === undefined ? '' : `${ratios.format(ratio)}×`;
}

function formatMegabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(2)} MB`;
}

/** How many times as fast as `other` this package is. */
export function speedUp(figures: Figures, other: Implementation): number | undefined {
  const theirs = figures[other];
  return theirs === undefined ? undefined : theirs / figures.intl402!;
}

function formatSpeedUp(engine: EngineName, comparison: Comparison, other: Implementation): string {
  const ratio = speedUp(comparison.figures, other);
  const target = targetsOf(engine, comparison)[other];
  const isMissed = ratio !== undefined && target !== undefined && ratio < target;
  return formatRatio(ratio) + (isMissed ? ` (target ${target}×)` : '');
}

export function formatSpeed({ engine, comparisons }: EngineResults): string {
  const others = PEERS.filter((peer) => comparisons.some(({ figures }) => peer in figures));
  const all: Implementation[] = ['intl402', ...others];
  const rows = comparisons.map((comparison) => [
    comparison.name,
    ...all.map((name) => (name in comparison.figures ? numbers.format(comparison.figures[name]!) : '–')),
    ...others.map((other) => formatSpeedUp(engine, comparison, other)),
  ]);
  const header = ['Workload', ...all.map((name) => `${name}, µs`), ...others.map((name) => `Against ${name}`)];
  return formatTable([header, ...rows]);
}

export function formatHeap({ afterStartUp, withAllLocales, constructions }: HeapFigures): string {
  const share = ((100 * afterStartUp.intl402) / afterStartUp.FormatJS).toFixed(0);
  return formatTable([
    ['Heap', 'Size'],
    ['FormatJS after start-up', formatMegabytes(afterStartUp.FormatJS)],
    [`intl402 after start-up (${share}% of that)`, formatMegabytes(afterStartUp.intl402)],
    ['With all locales, once loaded', formatMegabytes(withAllLocales.loaded)],
    ['With all locales, after the first number and date (at most 14 MB)', formatMegabytes(withAllLocales.used)],
    ...constructions.map(({ count, bytes }) => [
      `After ${numbers.format(count)} constructions`,
      formatMegabytes(bytes),
    ]),
  ]);
}

export function formatGrowth(growth: readonly Growth[]): string {
  const formatFactor = (small: number, large: number): string => `${(large / small).toFixed(1)}×`;
  const rows = growth.map(({ name, size, small, large }) => [
    name,
    numbers.format(size),
    numbers.format(small.microseconds),
    numbers.format(large.microseconds),
    formatFactor(small.microseconds, large.microseconds),
    formatFactor(small.allocatedBytes!, large.allocatedBytes!),
  ]);
  return formatTable([['Input', 'n', 'At n, µs', `At ${GROWTH_FACTOR} n, µs`, 'Time', 'Bytes allocated'], ...rows]);
}
