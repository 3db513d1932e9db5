/** StringSearch against the usual trick, and against an earlier version of itself. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { COMMAND_FILE } from '../../scripts/build/command.ts';
import { UsageError } from '../../scripts/lib/command-line.ts';
import { outputOf, writeScratchFile } from '../../scripts/lib/processes.ts';
import { formatTable } from '../../scripts/lib/text-tables.ts';
import type { Engine, EngineName } from '../../tests/engines/engines.ts';
import { bundleOurs, type RunOptions } from '../implementations.ts';
import { formatRatio } from '../report.ts';
import { races, type Race } from './races.ts';
import { localesOf, measureAlone } from '../speed.ts';

/** In milliseconds for one search. */
export interface SearchRow {
  readonly engine: Engine;
  readonly race: Race;
  readonly ours: number;
  readonly trick: number;
  readonly earlier: number | undefined;
}

const ENGINES: readonly EngineName[] = ['node26', 'hermes'];
const numbers = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const shares = new Intl.NumberFormat('en', { maximumSignificantDigits: 2, roundingMode: 'ceil' });

export function selectRaces(matches: (label: string) => boolean): Race[] {
  return races.filter(({ name }) => matches(`search trick: ${name}`));
}

/** A script for the races from `folder`, which is a built checkout of another version. */
export function bundleEarlier(folder: string): string {
  const command = resolve(folder, COMMAND_FILE);
  if (!existsSync(command)) throw new UsageError(`${command} is missing. Run \`npm ci\` in ${folder}`);
  const script = writeScratchFile('earlier.js', '');
  const locales = localesOf(races.map(({ ours }) => ours)).join(',');
  const args = [command, 'bundle', '--locales', locales, '--features', 'StringSearch', '--force', '--out', script];
  outputOf('intl402 bundle', spawnSync(process.execPath, args, { encoding: 'utf8' }));
  return script;
}

export async function measureSearch(
  engine: Engine,
  selected: readonly Race[],
  earlierScript: string | undefined,
  options: RunOptions,
): Promise<SearchRow[]> {
  if (selected.length === 0 || !ENGINES.includes(engine.name)) return [];
  const workloads = selected.flatMap(({ ours, trick }) => [ours, trick]);
  const timings = await measureAlone(engine, bundleOurs(localesOf(workloads)), workloads, options);
  const unindexed = selected.flatMap(({ withoutIndex }) => withoutIndex ?? []);
  const earlier = earlierScript ? await measureAlone(engine, earlierScript, unindexed, options) : [];
  return selected.map((race, index) => {
    const before = race.withoutIndex && earlier.at(unindexed.indexOf(race.withoutIndex));
    return {
      engine,
      race,
      ours: timings[2 * index].microseconds / race.searches / 1000,
      trick: timings[2 * index + 1].microseconds / race.searches / 1000,
      earlier: before && before.microseconds / 1000,
    };
  });
}

export function formatSearch(rows: readonly SearchRow[]): string {
  const hasEarlier = rows.some(({ earlier }) => earlier !== undefined);
  const header = ['Search', 'Engine', 'intl402, ms', 'The trick, ms', "Time, as a share of the trick's"];
  const cells = rows.map(({ engine, race: { name, target }, ours, trick, earlier }) => {
    const isMissed = engine.name === 'node26' && target !== undefined && ours / trick > target;
    const share = `${shares.format(ours / trick)}×${isMissed ? ` (target ${target}×)` : ''}`;
    const row = [name, engine.title, numbers.format(ours), numbers.format(trick), share];
    if (!hasEarlier) return row;
    return earlier === undefined ? [...row, '', ''] : [...row, numbers.format(earlier), formatRatio(earlier / ours)];
  });
  return formatTable([hasEarlier ? [...header, 'Earlier `find` on each name, ms', 'Against that'] : header, ...cells]);
}
