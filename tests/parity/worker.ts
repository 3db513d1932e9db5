/** Runs on Node 26: compares one service with the native Intl, and writes the report as JSON. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createContext, constants, runInContext } from 'node:vm';
import { LOCALES } from '../../scripts/lib/locales.ts';
import { bundle } from '../engines/bundles.ts';
import { REMOVE_INTL } from '../engines/engines.ts';
import { compare, type Sampling } from './compare.ts';
import type { ParityService, Realm } from './service.ts';

export interface Task extends Sampling {
  readonly serviceUrl: string;
  readonly reportFile: string;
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

/** `supportedLocalesOf` would also accept a locale for which Node has only a parent. */
function nodeHas(locale: string): boolean {
  return new Intl.NumberFormat(locale).resolvedOptions().locale === locale;
}

const task = JSON.parse(process.argv[2]) as Task;
const service = ((await import(task.serviceUrl)) as { default: ParityService }).default;
const locales = task.locales ?? LOCALES.filter((locale) => nodeHas(locale) && (service.hasLocale?.(locale) ?? true));
const ours = createPolyfilledRealm(service.features ?? service.name);
writeFileSync(task.reportFile, JSON.stringify(compare(service, { ...task, locales, ours, native: globalThis })));
