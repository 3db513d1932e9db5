/** Finds the services' case generators, and runs each in a Node 26 process of its own. */
import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { inRoot } from '../../scripts/lib/paths.ts';
import { execute, mapConcurrently, outputOf, scratchPath } from '../../scripts/lib/processes.ts';
import { ENGINE_ENVIRONMENT, requireEngine } from '../engines/engines.ts';
import type { Report, Sampling } from './compare.ts';
import type { SpoilReport } from './spoil.ts';
import type { Task } from './worker.ts';

const FOLDER = inRoot('tests/parity/services');

/** The names of the files, such as "number-format". */
export function listServices(): string[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -'.ts'.length))
    .sort();
}

async function runWorker<Result>(service: string, task: Omit<Task, 'serviceUrl' | 'reportFile'>): Promise<Result> {
  const { program } = requireEngine('node26');
  const serviceUrl = pathToFileURL(`${FOLDER}/${service}.ts`).href;
  const reportFile = scratchPath('report.json');
  const args = [inRoot('tests/parity/worker.ts'), JSON.stringify({ ...task, serviceUrl, reportFile } satisfies Task)];
  outputOf(`The comparison of ${service}`, await execute(program, args, { env: ENGINE_ENVIRONMENT }));
  return JSON.parse(readFileSync(reportFile, 'utf8')) as Result;
}

export function measureParity(services: readonly string[], sampling: Sampling, locales?: string[]): Promise<Report[]> {
  return mapConcurrently(services, (service) => runWorker(service, { ...sampling, locales, spoils: false }));
}

export function measureSpoiling(service: string, sampling: Sampling): Promise<SpoilReport> {
  return runWorker(service, { ...sampling, locales: undefined, spoils: true });
}
