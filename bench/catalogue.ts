/** Finds the files in workloads/, and joins them into one script for the engines. */
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inRoot } from '../scripts/lib/paths.ts';
import { writeScratchFile } from '../scripts/lib/processes.ts';
import type { EngineName } from '../tests/engines/engines.ts';
import { compileFor } from './compile.ts';
import { installPeers } from './formatjs.ts';
import { workloads as allRaces } from './search/races.ts';
import type { GrowthCase, Workload, WorkloadModule } from './workload.ts';

const FILES = readdirSync(inRoot('bench/workloads'))
  .sort()
  .map((file) => `workloads/${file}`);

const RACES = 'search/races.ts';

export interface Selection {
  readonly workloads: readonly Workload[];
  /** StringSearch on large inputs. */
  readonly races: readonly Workload[];
  readonly growth: readonly GrowthCase[];
}

/** Those for which `matches` holds of "file: name". The charted workloads come first. */
export async function selectWorkloads(matches: (label: string) => boolean): Promise<Selection> {
  installPeers();
  const races = allRaces.filter(({ name }) => matches(`search trick: ${name}`));
  const workloads: Workload[] = [];
  const growth: GrowthCase[] = [];
  for (const file of FILES) {
    const module = (await import(pathToFileURL(inRoot('bench', file)).href)) as WorkloadModule;
    workloads.push(
      ...(module.workloads ?? []).filter(({ name, isCharted }) =>
        matches(`${isCharted ? 'charted ' : ''}${file}: ${name}`),
      ),
    );
    growth.push(...(module.growth ?? []).filter(({ name }) => matches(`growth ${file}: ${name}`)));
  }
  const names = [...workloads, ...races, ...growth].map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new Error(`Two workloads have the name "${repeated}"`);
  return { workloads: workloads.sort((a, b) => Number(!a.isCharted) - Number(!b.isCharted)), races, growth };
}

/** A script that defines the global function `takeTurns(names, way)`. */
export async function writeDriver(engine: EngineName): Promise<string> {
  const files = [...FILES, RACES];
  const contents = [
    `import { takeTurns } from './in-engine/timing.ts';`,
    ...files.map((file, index) => `import * as module${index} from './${file}';`),
    `globalThis.takeTurns = (names, way) => takeTurns([${files.map((_, index) => `module${index}`).join()}], names, way);`,
  ].join('\n');
  return writeScratchFile('driver.js', await compileFor(engine, contents));
}
