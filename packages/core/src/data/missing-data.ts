/** Reports of data that exists but has not been loaded. */
import { describe } from '../es5/conversions.ts';
import { globalObject } from '../es5/global-object.ts';
import { append } from '../es5/lists.ts';
import { createDictionary, defineHidden } from '../es5/records.ts';
import { registry, sharedState } from './registry.ts';

type DataKind = 'locale' | 'calendar' | 'collation' | 'dictionary' | 'time-zone';

/** "install" stands for services that a frozen host keeps from being installed. */
export type MissingDataKind = DataKind | 'install';

export interface MissingData {
  readonly kind: MissingDataKind;
  /** Such as "fr-CA" or "hebrew". */
  readonly id: string;
  /** The constructor that needed it. */
  readonly service: string;
  /** The import that brings it. */
  readonly importPath: string;
  /** The flag of `intl402 bundle` that brings it. */
  readonly flag: string;
  readonly message: string;
}

export type MissingDataHandler = (report: MissingData) => void;

/** Data that a formatter lacks. The id is "" for a locale that CLDR lacks too, and that only a host can have. */
export interface Gap {
  readonly kind: DataKind;
  readonly id: string;
  readonly service: string;
  /** The subpath that brings it, if that is not the usual one for its kind and id. */
  readonly cure?: string | undefined;
}

/** Beyond this many services, an app is better off with the one import that serves them all. */
const FEW_SERVICES = 4;

export const NO_GAPS: readonly Gap[] = [];

const state = sharedState('missing-data', {
  handler: undefined as MissingDataHandler | undefined,
  reported: createDictionary<boolean>(),
});

/** `gaps` is undefined unless they are being collected. */
export const collector = sharedState('gaps', { gaps: undefined as readonly Gap[] | undefined });

/** Sends the reports to `handler` instead of `console.warn`; without a handler, to the console again. */
export function onMissingData(handler?: MissingDataHandler | null): void {
  if (handler !== undefined && handler !== null && typeof handler !== 'function') {
    throw new TypeError(`onMissingData takes a function, not ${describe(handler)}`);
  }
  state.handler = handler ?? undefined;
}

/** Hands a report to the handler, unless one with its key has been. */
export function deliver(report: MissingData, key = report.importPath): void {
  if (state.reported[key]) return;
  state.reported[key] = true;
  defineHidden(report, 'toString', () => report.message);
  if (state.handler) state.handler(report);
  else (globalObject.console as { warn?: (message: string) => void } | undefined)?.warn?.(report.message);
}

/** Reports once per import. The id must come from a list in the data, never straight from the caller. */
export function reportMissingData(kind: DataKind, id: string, service: string, cure?: string): void {
  if (collector.gaps) {
    if (collector.gaps === NO_GAPS) collector.gaps = [];
    append(collector.gaps as Gap[], { kind, id, service, cure });
  } else if (id) {
    const plural = kind === 'dictionary' ? 'dictionaries' : `${kind}s`;
    const forAll = cure || `${kind === 'locale' ? 'locale-data' : plural}/${id}`;
    const isNarrow = kind === 'locale' && Object.keys(registry.services).length <= FEW_SERVICES;
    const importPath = `intl402/${isNarrow ? `${registry.services[service]!.kind}/` : ''}${forAll}`;
    const flag = `--${plural} ${id}`;
    // A zone that cannot be named is among all of them.
    const message =
      `intl402: ${service} has no data for the ${kind}${id === 'all' ? '' : ` "${id}"`} and falls back. ` +
      `Import "${importPath}"${isNarrow ? ` (for all services, "intl402/${forAll}")` : ''}, or bundle with ${flag}.`;
    deliver({ kind, id, service, importPath, flag, message }, cure && cure + id);
  }
}

/** Tells whether the handler loaded anything, in which case the caller starts again. */
export function reportGaps(gaps: readonly Gap[]): boolean {
  const { revision } = registry;
  for (const { kind, id, service, cure } of gaps) reportMissingData(kind, id, service, cure);
  return revision !== registry.revision;
}

/** Runs `action`, and gives the gaps that it met in place of reporting them. */
export function collectGaps(action: () => void): readonly Gap[] {
  const outer = collector.gaps;
  collector.gaps = NO_GAPS;
  try {
    action();
    return collector.gaps;
  } finally {
    collector.gaps = outer;
  }
}
