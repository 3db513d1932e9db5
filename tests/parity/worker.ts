/** Runs on Node 26: compares one service with the native Intl, and writes the report as JSON. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createContext, constants, runInContext } from 'node:vm';
import { isOfferedFor } from '../../scripts/lib/coverage.ts';
import { LOCALES } from '../../scripts/lib/locales.ts';
import { bundle } from '../engines/bundles.ts';
import { REMOVE_INTL } from '../engines/engines.ts';
import { compare, type Sampling } from './compare.ts';
import type { ParityService, Realm } from './service.ts';
import { trySpoiling } from './spoil.ts';
import { nodeHas } from './tags.ts';

export interface Task extends Sampling {
  readonly serviceUrl: string;
  readonly reportFile: string;
  /** Whether to check the explained kinds, in place of the package. */
  readonly spoils: boolean;
  /** In place of all the locales. */
  readonly locales: readonly string[] | undefined;
}

function createPolyfilledRealm(features: string): Realm {
  const data = { locales: 'all', calendars: 'all', collations: 'all', dictionaries: 'all' };
  const realm = createContext(constants.DONT_CONTEXTIFY);
  for (const file of [REMOVE_INTL, bundle({ ...data, features, force: true })]) {
    runInContext(readFileSync(file, 'utf8'), realm, file);
  }
  return realm;
}

const task = JSON.parse(process.argv[2]) as Task;
const service = ((await import(task.serviceUrl)) as { default: ParityService }).default;
const bothHave = (locale: string): boolean =>
  nodeHas(locale) && (service.hasLocale?.(locale) ?? true) && (!service.slices || isOfferedFor(service.slices, locale));
const locales = task.locales ?? LOCALES.filter(bothHave);
const ours = createPolyfilledRealm(service.features ?? service.name);
const report = (task.spoils ? trySpoiling : compare)(service, { ...task, locales, ours, native: globalThis });
writeFileSync(task.reportFile, JSON.stringify(report));
