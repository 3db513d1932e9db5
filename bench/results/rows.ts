/** What a run measured, as plain rows. Tables, targets, comparisons and the docs are all made from these. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { UsageError } from '../../scripts/lib/command-line.ts';
import type { EngineName } from '../../tests/engines/engines.ts';
import type { Job } from '../workload.ts';

export const OURS = 'intl402';

/** The release that sizes and some speeds are held to, when `--earlier` names it. */
export const BASELINE = '3648cc3';

export const ENGINE_TITLES = {
  node26: 'Node 26',
  'hermes-next': 'Hermes (RN 0.89)',
  hermes: 'Hermes 0.12',
  quickjs: 'QuickJS',
} satisfies Partial<Record<EngineName, string>>;

export type TimedEngine = keyof typeof ENGINE_TITLES;

export type Section = 'speed' | 'search' | 'first calls' | 'memory' | 'growth' | 'size';

/** Less is better in every unit. */
export interface Measured {
  readonly name: string;
  readonly unit: 'µs' | 'bytes' | 'units';
  /** Ours under `OURS`, and those of whatever it is compared with under their names. */
  readonly figures: Readonly<Record<string, number>>;
  /** What each figure was taken from, round by round. */
  readonly samples?: Readonly<Record<string, readonly number[]>>;
  readonly job?: Job;
  readonly isCharted?: boolean;
}

export interface Row extends Measured {
  readonly section: Section;
  /** Sizes have none. */
  readonly engine?: TimedEngine;
}

export interface Run {
  readonly machine: string;
  readonly rounds: number;
  /** Whether it had no filter, and every engine and peer. */
  readonly isWhole: boolean;
  readonly rows: readonly Row[];
}

/** How many times as fast as `other` this package is. */
export function speedUp({ figures }: Measured, other: string): number | undefined {
  return other in figures ? figures[other] / figures[OURS] : undefined;
}

/** This package's figure as a multiple of `other`'s. */
export function shareOf({ figures }: Measured, other: string): number | undefined {
  return other in figures ? figures[OURS] / figures[other] : undefined;
}

export function labelOf({ name, engine }: Row): string {
  return engine ? `${name}, on ${ENGINE_TITLES[engine]}` : name;
}

export function saveRun(file: string, run: Run): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(run, undefined, 1)}\n`);
}

export function readRun(file: string): Run {
  try {
    const run = JSON.parse(readFileSync(file, 'utf8')) as Run;
    if (!Array.isArray(run.rows)) throw new Error('it has no rows');
    return run;
  } catch (error) {
    throw new UsageError(`${file} is not a run that \`npm run bench\` saved: ${(error as Error).message}`);
  }
}

/** Node 20 has no `Map.groupBy`. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}
